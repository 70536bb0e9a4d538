-- One row per region, year, subsector, fuel and pollutant of fct_emissions that is not zero, with
-- the energy and the parameters behind it.
{{ config(materialized='view') }}

select
    terms.* replace (
        terms.emission_t * coalesce(scaling.ratio, 1) as emission_t,
        {{ scaled_status('terms', 'scaling') }} as status
    ),
    scaling.ratio as scale_ratio
from {{ ref('int_unscaled_terms') }} as terms
left join {{ ref('int_row_ratios') }} as scaling
    using (region_code, year, subsector_code, fuel_code, pollutant)
