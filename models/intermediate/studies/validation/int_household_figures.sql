-- One row per result for 2007 that Guo's paper may print, named as in published_figures. They are
-- by its own method, whatever `household_method` is.
with means as (
    select * from {{ ref('int_household_coverage') }}
    where year = 2007
),

uses as (
    select
        energy.place_id,
        {% for name, condition in {
            'cooking': "energy.end_use = 'cooking'",
            'heating': "energy.end_use = 'heating'",
            'cooking_coal': "energy.device_code = 'coal_stove'",
            'heating_biomass': "energy.device_code = 'biomass_heater'",
            'cooking_lpg': "energy.end_use = 'cooking' and energy.fuel_code = 'lpg'",
            'electricity': "energy.fuel_code = 'electricity'"
        }.items() %}
            {{ exact_sum('if(' ~ condition ~ ', energy.energy_gj, 0)') }} as {{ name }},
        {% endfor %}
        max(places.households) as households
    from {{ ref('int_household_energy') }} as energy
    inner join {{ ref('int_household_drivers') }} as places on energy.place_id = places.place_id
    where energy.scenario = 'baseline' and energy.year = 2007
    group by all
),

energy_figures as (
    select
        'baseline' as scenario,
        members.region_code,
        members.area,
        unnest([
            'cooking', 'heating', 'cooking_coal', 'heating_biomass', 'cooking_lpg_share',
            'electricity'
        ]) as measure,
        unnest([
            {% for name in ['cooking', 'heating', 'cooking_coal', 'heating_biomass'] %}
                {{ exact_sum('uses.' ~ name) }} / {{ exact_sum('members.population') }},
            {% endfor %}
            100 * {{ exact_sum('uses.cooking_lpg') }} / nullif({{ exact_sum('uses.cooking') }}, 0),
            {{ exact_sum('uses.electricity') }} / {{ exact_sum('uses.households') }}
        ]) as computed,
        true as is_energy
    from uses
    inner join {{ ref('int_household_members') }} as members on uses.place_id = members.place_id
    group by members.region_code, members.area
),

terms as (
    select
        rooms.scenario,
        members.region_code,
        members.area,
        days.sex,
        shares.setting = 'A' as is_kitchen,
        members.population * shares.population_share as people,
        shares.time_share * rooms.value as exposure_ug_m3
    from {{ ref('int_room_concentrations') }} as rooms
    inner join {{ ref('int_time_shares') }} as shares
        on rooms.place_id = shares.place_id and rooms.item = shares.setting
    inner join {{ ref('int_population_groups') }} as days
        on shares.place_id = days.place_id and shares.group_code = days.group_code
    inner join {{ ref('int_household_members') }} as members on rooms.place_id = members.place_id
    where rooms.quantity = 'guo2014_ug_m3' and members.year = 2007
),

exposures as (
    select
        scenario,
        region_code,
        area,
        {{ exact_sum('exposure_ug_m3 * people') }}
        / nullif({{ exact_sum('if(is_kitchen, people, 0)') }}, 0) as exposure_ug_m3
    from terms
    group by all
),

by_sex as (
    select
        region_code,
        area,
        sex,
        {{ exact_sum('exposure_ug_m3 * people') }} / nullif({{ exact_sum('people') }}, 0)
            as cooking_ug_m3
    from terms
    where scenario = 'baseline' and is_kitchen
    group by all
),

figures as (
    select * from energy_figures
    union all
    select
        exposures.scenario,
        region_code,
        area,
        unnest(['exposure', 'exposure_reduction']) as measure,
        unnest([
            exposures.exposure_ug_m3,
            100 - 100 * exposures.exposure_ug_m3 / nullif(baseline.exposure_ug_m3, 0)
        ]) as computed,
        false as is_energy
    from exposures
    inner join exposures as baseline using (region_code, area)
    where baseline.scenario = 'baseline'
    union all
    select
        'baseline' as scenario,
        region_code,
        area,
        'women_to_men_cooking' as measure,
        max(cooking_ug_m3) filter (sex = 'female')
        / nullif(max(cooking_ug_m3) filter (sex = 'male'), 0) as computed,
        false as is_energy
    from by_sex
    group by all
),

changed_scenarios as (
    select scenario from {{ ref('stg_fuel_switches') }}
    where is_users
    union distinct
    select scenario from {{ ref('int_parameters') }}
    where scenario <> 'baseline'
    union distinct
    select scenario from {{ ref('int_city_outdoor_changes') }}
    union distinct
    select scenario from {{ ref('stg_measures') }}
),

without_biomass as (
    select distinct
        members.region_code,
        members.area
    from {{ ref('int_household_members') }} as members
    inner join {{ ref('int_household_drivers') }} as places on members.place_id = places.place_id
    where members.year = 2007 and places.area = 'rural' and not places.has_biomass
)

select
    figures.scenario,
    figures.region_code || ' ' || figures.area as subject,
    figures.measure,
    figures.computed,
    figures.region_code,
    means.year,
    changed_scenarios.scenario is not null as is_overridden,
    coalesce(
        if(figures.is_energy, means.without_energy, means.without_exposure),
        if(without_biomass.area is null, null, 'rural biomass')
    ) as missing
from figures
inner join means on figures.region_code = means.region_code and figures.area = means.area
left join changed_scenarios on figures.scenario = changed_scenarios.scenario
left join without_biomass
    on figures.region_code = without_biomass.region_code and figures.area = without_biomass.area
where means.status <> 'synthetic' and figures.computed is not null
