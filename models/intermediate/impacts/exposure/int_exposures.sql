-- One row per scenario, place, group and microenvironment: equation 1's terms. A room's air is
-- linear in the outdoor air, so a change of that is added here.
with results as (
    select
        scenario,
        place_id,
        item as setting,
        max(value) filter (quantity = 'concentration_ug_m3') as unchanged_ug_m3,
        max(value) filter (quantity = 'outdoor_ratio') as outdoor_ratio
    from {{ ref('int_room_concentrations') }}
    where quantity in ('concentration_ug_m3', 'outdoor_ratio')
    group by all
),

rooms as (
    select
        results.*,
        greatest(results.unchanged_ug_m3 + results.outdoor_ratio * air.change_ug_m3, 0) as ug_m3,
        air.status
    from results
    inner join {{ ref('int_household_outdoor_air') }} as air using (scenario, place_id)
),

exposures as (
    select
        rooms.scenario,
        shares.place_id,
        shares.group_code,
        replace(shares.setting, 'B_lit', 'B') as microenvironment,
        -- At most two terms, whose order cannot change their sum.
        sum(shares.time_share) as time_share,
        sum(shares.time_share * rooms.ug_m3) as exposure_ug_m3,
        if(
            count(*) = 2 and sum(shares.time_share) > 0,
            sum(shares.time_share * rooms.ug_m3) / sum(shares.time_share), min(rooms.ug_m3)
        ) as concentration_ug_m3,
        sum(shares.time_share * rooms.outdoor_ratio) as outdoor_ratio,
        rooms.status as air_status
    from {{ ref('int_time_shares') }} as shares
    inner join rooms on shares.place_id = rooms.place_id and shares.setting = rooms.setting
    group by all
)

select
    exposures.*,
    people.sex,
    people.population_share * places.population as population,
    {{ weaker('places.status, scenarios.status, people.status, exposures.air_status') }} as status
from exposures
inner join {{ ref('int_household_drivers') }} as places using (place_id)
inner join {{ ref('int_exposure_scenarios') }} as scenarios using (scenario, batch_id)
inner join {{ ref('int_population_groups') }} as people using (place_id, group_code)
