-- One row per unit and curve that has a result, with what that lacks.
with bands as (
    select * from {{ ref('int_death_bands') }}
),

by_cause as (
    select
        unit_id,
        curve,
        cause,
        -- The years from 25 to 99 that its bands cover.
        sum(greatest(least(age_to, 99) - greatest(age_from, 25) + 1, 0)) = 75 as has_all_ages
    from bands
    group by all
),

results as (
    select distinct
        unit_id,
        curve
    from bands
),

gaps as (
    select
        results.unit_id,
        curve,
        string_agg(cause, ', ' order by cause) filter (by_cause.has_all_ages is null) as causes,
        string_agg(cause, ', ' order by cause) filter (not by_cause.has_all_ages) as ages
    from results
    inner join {{ ref('curve_causes') }} using (curve)
    left join by_cause using (unit_id, curve, cause)
    group by all
)

select
    gaps.unit_id,
    gaps.curve,
    nullif(concat_ws(
        '; ',
        'the causes ' || gaps.causes,
        'some adult ages of ' || gaps.ages,
        if(
            gaps.curve = 'gbd2019' and units.homes_share < 1,
            format('the smoke at home of {:.0f}% of the people', 100 - 100 * units.homes_share),
            null
        )
    ), '') as lacks,
    gaps.causes is not null as lacks_causes,
    coalesce(gaps.causes, gaps.ages) is not null as lacks_deaths
from gaps
inner join {{ ref('int_health_units') }} as units using (unit_id)
