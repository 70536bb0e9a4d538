{# The emissions that a measure changes directly. Those of the household model change there. #}
{% macro outside_household_model(emissions) -%}
select emissions.*
from {{ emissions }} as emissions
anti join (
    select
        region_code,
        year,
        area as subsector_code,
        fuel_code,
        pollutant
    from {{ ref('int_household_emissions') }}
    where scenario = 'baseline' and emission_t > 0
) as homes using (region_code, year, subsector_code, fuel_code, pollutant)
where emissions.emission_t <> 0
{%- endmacro %}
