-- One row per unit, scenario and group of people that it changes, and per group for the baseline.
-- Those whom the household model lacks breathe the unit's outdoor level. `by_air` is the change
-- of outdoor air that the scenario's emissions give, and `smoke` what does not come from outdoors.
with units as (
    select * from {{ ref('int_health_units') }}
),

places as (
    select
        place_id,
        year,
        population,
        unnest(lineage) as region_code
    from {{ ref('int_household_drivers') }}
    where has_exposure
),

members as (
    select
        units.unit_id,
        places.place_id,
        units.homes_share * places.population
        / sum(places.population::decimal(38, 9)) over (partition by units.unit_id) as people_share
    from units
    inner join places using (region_code, year)
),

days as (
    select
        exposures.scenario,
        exposures.place_id,
        exposures.group_code,
        air.outdoor_ug_m3,
        air.linear_change_ug_m3,
        {{ exact_sum('exposures.exposure_ug_m3') }} as exposure_ug_m3,
        {{ exact_sum('exposures.outdoor_ratio') }} as outdoor_ratio,
        {{ weakest('exposures.air_status') }} as status
    from {{ ref('int_exposures') }} as exposures
    semi join members using (place_id)
    inner join {{ ref('int_household_outdoor_air') }} as air using (scenario, place_id)
    group by all
),

-- The ends of the Monte Carlo's intervals, as ratios to its country's best estimate.
intervals as (
    select
        scenario,
        region_code as country_code,
        year,
        exposure_low_ug_m3 / nullif(exposure_ug_m3, 0) as level_low,
        exposure_high_ug_m3 / nullif(exposure_ug_m3, 0) as level_high,
        list_sort([
            change_low_ug_m3 / nullif(change_ug_m3, 0), change_high_ug_m3 / nullif(change_ug_m3, 0)
        ]) as change_ends
    from {{ ref('int_exposure_means') }}
    where area = 'all'
),

in_homes as (
    select
        members.unit_id,
        days.scenario,
        days.place_id,
        days.group_code,
        coalesce(people.first_age, 0) as first_age,
        if(people.first_age is null, 999, coalesce(people.last_age, 999)) as last_age,
        members.people_share * people.population_share as people_share,
        days.outdoor_ug_m3,
        days.exposure_ug_m3,
        greatest(days.exposure_ug_m3 - days.outdoor_ratio * days.outdoor_ug_m3, 0) as smoke_ug_m3,
        greatest(days.linear_change_ug_m3, -baseline.outdoor_ug_m3) as by_air_ug_m3,
        baseline.outdoor_ratio,
        intervals.level_low,
        intervals.level_high,
        intervals.change_ends[1] as change_low,
        intervals.change_ends[2] as change_high,
        {{ weaker('days.status, drivers.status, people.status') }} as status
    from days
    inner join members using (place_id)
    inner join days as baseline using (place_id, group_code)
    inner join {{ ref('int_population_groups') }} as people using (place_id, group_code)
    inner join {{ ref('int_household_drivers') }} as drivers using (place_id)
    inner join intervals
        on
            days.scenario = intervals.scenario and drivers.country_code = intervals.country_code
            and drivers.year = intervals.year
    where baseline.scenario = 'baseline'
),

outdoor_changes as (
    select
        unit_id,
        'baseline' as scenario,
        0 as change_ug_m3,
        null as status
    from units
    union all
    select
        units.unit_id,
        air.scenario,
        greatest(air.change_ug_m3, -units.outdoor_ug_m3) as change_ug_m3,
        air.status
    from units
    inner join {{ ref('int_air_changes') }} as air using (country_code, year)
    where air.change_ug_m3 <> 0
)

select * from in_homes
union all by name
select
    unit_id,
    changes.scenario,
    0 as place_id,
    '' as group_code,
    0 as first_age,
    999 as last_age,
    1 - units.homes_share as people_share,
    units.outdoor_ug_m3 + changes.change_ug_m3 as outdoor_ug_m3,
    units.outdoor_ug_m3 + changes.change_ug_m3 as exposure_ug_m3,
    0 as smoke_ug_m3,
    changes.change_ug_m3 as by_air_ug_m3,
    1 as outdoor_ratio,
    {{ weaker('units.level_status, changes.status') }} as status
from units
inner join outdoor_changes as changes using (unit_id)
where units.homes_share < 1
