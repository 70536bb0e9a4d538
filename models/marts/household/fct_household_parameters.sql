select
    choices.scenario,
    places.region_code,
    places.area,
    places.year,
    choices.parameter,
    choices.end_use,
    choices.item,
    choices.value,
    choices.change,
    choices.parameter_id,
    choices.status
from {{ ref('int_exposure_parameters') }} as choices
inner join {{ ref('int_household_places') }} as places on choices.place_id = places.place_id
