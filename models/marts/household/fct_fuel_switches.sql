select
    switches.scenario,
    places.region_code,
    places.area,
    places.year,
    switches.end_use,
    switches.from_fuel,
    switches.to_fuel,
    switches.switched_share,
    {{ row_origin('switches') }}
from {{ ref('int_fuel_switches') }} as switches
inner join {{ ref('int_household_places') }} as places on switches.place_id = places.place_id
