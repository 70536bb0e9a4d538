-- One row per scenario, purifier and input: the user's row before a packaged one, then the row for
-- this scenario, then that for this purifier.
with inputs as (
    select
        *,
        {{ precedence(origin='is_users', place='if(scenario is null, null, 0)') }} as scope_rank
    from {{ ref('stg_ozone_inputs') }}
),

scenarios as (
    select scenario from inputs
    where scenario is not null
    union distinct
    select 'season_2002' as scenario
),

candidates as (
    select
        scenarios.scenario,
        purifiers.purifier,
        inputs.* exclude (inputs.scenario, inputs.purifier),
        inputs.purifier is not null as is_by_purifier,
        max(inputs.scope_rank) over (partition by scenarios.scenario, inputs.input) as best_rank
    from scenarios
    cross join {{ ref('purifiers') }} as purifiers
    inner join inputs
        on
            coalesce(inputs.scenario, scenarios.scenario) = scenarios.scenario
            and coalesce(inputs.purifier, purifiers.purifier) = purifiers.purifier
    -- The user's emission or decomposition for every purifier is not one for homes without any.
    where not (
        inputs.is_users and inputs.purifier is null and purifiers.purifier = 'none'
        and inputs.input in ('emission_ul_per_h', 'decomposition_m3_per_h')
    )
)

select * exclude (scope_rank, best_rank, is_by_purifier)
from candidates
-- Market shares sum to one, and so replace each other as a set.
where input <> 'market_share' or scope_rank = best_rank
{{ keep_most_specific(per='scenario, purifier, input', by='(scope_rank, is_by_purifier)') }}
