select
    exposures.scenario,
    places.region_code,
    places.area,
    places.year,
    exposures.group_code,
    exposures.microenvironment,
    exposures.time_share,
    exposures.concentration_ug_m3,
    exposures.exposure_ug_m3,
    exposures.exposure_ug_m3 / nullif(sum(exposures.exposure_ug_m3::decimal(38, 18)) over (
        partition by exposures.scenario, exposures.place_id, exposures.group_code
    ), 0) as exposure_share,
    exposures.population,
    exposures.status,
    exposures.population * exposures.time_share as person_days,
    exposures.population * exposures.exposure_ug_m3 as person_exposure_ug_m3
from {{ ref('int_exposures') }} as exposures
inner join {{ ref('int_household_places') }} as places on exposures.place_id = places.place_id
