-- One row per scenario and place with an exposure: its outdoor air, after what the scenario's
-- emissions do to that of its country.
select
    results.scenario,
    results.place_id,
    places.batch_id,
    coalesce(air.change_ug_m3, 0) as linear_change_ug_m3,
    greatest(linear_change_ug_m3, -results.value) as change_ug_m3,
    results.value + greatest(linear_change_ug_m3, -results.value) as outdoor_ug_m3,
    coalesce(air.error_factor, 1) as error_factor,
    air.status
from {{ ref('int_room_concentrations') }} as results
inner join {{ ref('int_household_drivers') }} as places using (place_id)
left join {{ ref('int_air_changes') }} as air using (scenario, country_code, year)
where results.quantity = 'outdoor_ug_m3' and places.has_exposure
