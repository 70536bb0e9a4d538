-- One row per scenario and batch that has an exposure: the household scenarios, and those that
-- change only a city's air. `energy_scenario` is the scenario whose fuel use it has.
with household as (
    select * from {{ ref('int_household_scenarios') }}
),

cities as (
    select
        changes.scenario,
        changes.status,
        baseline.batch_id,
        true as is_of_homes
    from {{ ref('int_city_outdoor_changes') }} as changes
    inner join household as baseline on baseline.scenario = 'baseline'
),

runs as (
    select
        *,
        scenario as energy_scenario
    from household
    union all by name
    select * from cities
)

select distinct
    scenario,
    batch_id,
    coalesce(max(energy_scenario) over (partition by scenario, batch_id), 'baseline')
        as energy_scenario,
    bool_or(is_of_homes) over (partition by scenario) as is_of_homes,
    {{ status_of('max(' ~ weakness_of('status') ~ ') over (partition by scenario)') }} as status
from runs
