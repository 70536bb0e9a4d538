{{ config(materialized='view') }}

with unestimated as (
    select
        estimates.*,
        fuels.dimension as fuel_dimension
    from {{ ref('int_emissions') }} as estimates
    inner join {{ ref('fuels') }} as fuels using (fuel_code)
    where estimates.emission_t is null and estimates.is_used
)

select
    dataset,
    method,
    region_code,
    year,
    sector_code,
    subsector_code,
    fuel_code,
    pollutant,
    case
        when factor_t_per_unit is not null then 'no heating value'
        when fuel_kind = 'non_energy' then 'not burnt as fuel'
        else 'no emission factor'
    end as reason,
    physical_quantity,
    nullif({{ base_unit('fuel_dimension') }}, 'TJ') as physical_unit,
    energy_tj,
    memo_item,
    status
from unestimated
