{{ config(materialized='view') }}

select
    dataset,
    method,
    region_code,
    year,
    sector_code,
    subsector_code,
    ipcc_code,
    fuel_code,
    pollutant,
    emission_t,
    emission_before_control_t,
    control_status,
    status,
    factor_t_per_unit,
    {{ base_unit('dimension') }} as activity_unit,
    factor_id,
    sulphur_id,
    retention_id,
    control_id
from {{ ref('int_emissions') }}
where emission_t is not null and memo_item is null
