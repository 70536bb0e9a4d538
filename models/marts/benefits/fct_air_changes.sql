{{ config(materialized='view') }}

select
    scenario,
    air.region_code,
    year,
    terms.pm25_change_ug_m3 * air.kept_share as pm25_change_ug_m3,
    if({{ has_ozone() }}, terms.ozone_change_ppb, null) as ozone_change_ppb,
    terms.source_region_code,
    terms.pollutant,
    terms.change_t as emission_change_t,
    terms.source_areas,
    terms.receptor_areas,
    {{ status_of('terms.weakness') }} as status
from {{ ref('int_air_contributions') }} as terms
inner join {{ ref('int_regional_air') }} as air using (scenario, country_code, year)
