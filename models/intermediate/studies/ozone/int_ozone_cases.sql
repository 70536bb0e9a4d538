-- One row per scenario and purifier, the mix of all homes included, with its people and status.
with inputs as (
    select * from {{ ref('int_ozone_inputs') }}
),

purifiers as (
    select
        scenario,
        purifier,
        max(value) filter (input = 'population') as population,
        max(value) filter (input = 'ownership_share') as ownership_share,
        coalesce(max(value) filter (input = 'market_share'), 0) as market_share,
        bool_or(is_users and input not in ('trials', 'seed')) as is_overridden,
        {{ weakest('status', "input not in ('trials', 'seed')") }} as status
    from inputs
    group by all
),

markets as (
    select
        scenario,
        max(population) as population,
        {{ exact_sum('market_share') }} as market_share,
        bool_or(is_overridden) as is_overridden,
        {{ weakest('status') }} as status
    from purifiers
    group by all
)

select
    purifiers.scenario,
    purifiers.purifier,
    if(
        purifiers.purifier = 'none',
        1 - purifiers.ownership_share,
        purifiers.ownership_share * purifiers.market_share / markets.market_share
    ) as share_of_homes,
    markets.population as all_people,
    purifiers.is_overridden,
    purifiers.status
from purifiers
inner join markets on purifiers.scenario = markets.scenario
union all
select
    scenario,
    'all' as purifier,
    1 as share_of_homes,
    population as all_people,
    is_overridden,
    status
from markets
