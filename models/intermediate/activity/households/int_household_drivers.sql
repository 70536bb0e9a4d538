-- One row per place: its people, homes and climate, and the drivers that it lacks.
{% set names = [
    'population', 'total_population', 'urban_share', 'households', 'household_size',
    'floor_area_m2_per_person', 'is_heated', 'heating_days', 'heating_degree_days',
    'cooling_degree_days', 'reference_heating_degree_days', 'reference_cooling_degree_days',
    'outdoor_pm25_ug_m3', 'appliances_per_100_households', 'monte_carlo_draws'
] %}

with stated as (
    select
        place_id,
        {{ as_columns(names) }},
        {{ weakest('status') }} as status
    from {{ ref('int_household_parameters') }}
    where scenario = 'baseline'
    group by all
),

supplies as (
    select
        place_id,
        bool_or(origin = 'balance') as has_balance_row,
        bool_or(fuel_class = 'biomass') as has_biomass,
        {{ weakest('status') }} as status
    from {{ ref('int_household_supply') }}
    where energy_gj is not null
    group by all
),

people as (
    select
        places.* exclude (places.status),
        stated.* exclude (stated.place_id, stated.population, stated.status),
        coalesce(
            stated.population,
            stated.total_population - max(stated.population) over (partition by places.table_id),
            stated.total_population
            * if(places.area = 'urban', stated.urban_share, 1 - stated.urban_share)
        ) as population,
        coalesce(supplies.has_balance_row, false) as has_balance_row,
        coalesce(supplies.has_biomass, false) as has_biomass,
        {{ weaker('places.status, stated.status, supplies.status') }} as status
    from {{ ref('int_household_places') }} as places
    inner join stated on places.place_id = stated.place_id
    left join supplies on places.place_id = supplies.place_id
),

homes as (
    select
        people.* exclude (
            people.population, people.households, people.heating_days, people.heating_degree_days,
            people.cooling_degree_days
        ),
        if(people.population >= 0, people.population, null) as population,
        nullif(coalesce(people.households, people.population / people.household_size), 0)
            as households,
        coalesce(people.heating_days, climates.heating_days) as season_days,
        coalesce(people.heating_degree_days, climates.heating_degree_days) as heating_degree_days,
        coalesce(people.cooling_degree_days, climates.cooling_degree_days) as cooling_degree_days
    from people
    left join {{ ref('int_climates') }} as climates on people.place_id = climates.place_id
),

drivers as (
    select
        *,
        if(is_heated = 0, 0, if(season_days > 365, 365, season_days)) as heating_days,
        floor_area_m2_per_person * population / households as floor_area_m2_per_household,
        coalesce(population > 0 and has_balance_row, false) as has_energy,
        monte_carlo_draws as n_draws
    from homes
)

select
    *,
    has_energy and heating_days + floor_area_m2_per_household + outdoor_pm25_ug_m3 is not null
        as has_exposure,
    nullif(concat_ws(
        ', ',
        if(population is null, 'population', null),
        if(has_balance_row, null, 'a balance row for the area'),
        if(
            households is null and (population is not null or household_size is null),
            'households', null
        ),
        if(floor_area_m2_per_person is null, 'floor area', null),
        if(heating_days is null, 'heating days', null),
        if(outdoor_pm25_ug_m3 is null, 'outdoor PM2.5', null),
        if(heating_degree_days + cooling_degree_days is null, 'degree days', null),
        if(appliances_per_100_households is null, 'appliances', null),
        if(area = 'rural' and not has_biomass, 'biomass', null)
    ), '') as missing_drivers
from drivers
-- An area without people is no gap.
where population is distinct from 0
