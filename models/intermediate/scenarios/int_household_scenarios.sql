-- One row per scenario and batch that the household model runs it for, with the weakest status of
-- what it changes. A scenario of measures alone is included if it covers homes or can change their
-- outdoor air, and runs only in the years that it covers. Without any batch, batch_id is null.
with changes as (
    select
        scenario,
        status,
        true as is_of_homes
    from {{ ref('stg_fuel_switches') }}
    union all
    select
        scenario,
        if(scenario = 'baseline', 'published', status) as status,
        true as is_of_homes
    from {{ ref('int_parameters') }}
    where subject = 'household'
    union all
    select
        scenario,
        status,
        false as is_of_homes
    from {{ ref('stg_measures') }}
    where
        scenario in (select homes.scenario from {{ ref('int_household_multipliers') }} as homes)
        or exists (select 1 from {{ ref('stg_air_areas') }})
        and exists (select 1 from {{ ref('int_household_places') }})
),

scenarios as (
    select
        scenario,
        bool_or(is_of_homes) as is_of_homes,
        {{ weakest('status') }} as status
    from changes
    group by all
),

batches as (
    select distinct
        scenarios.scenario,
        places.batch_id
    from scenarios
    cross join {{ ref('int_household_places') }} as places
    where
        scenarios.is_of_homes or exists (
            select 1 from {{ ref('int_measure_scopes') }} as scopes
            where scopes.scenario = scenarios.scenario and scopes.year = places.year
        )
)

select
    scenarios.*,
    batches.batch_id
from scenarios
left join batches using (scenario)
