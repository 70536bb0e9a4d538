-- One row per driver or parameter of the household model, packaged or from an input. A null scope
-- column means all.
with figures as (
    {{ packaged_and_users(ref('household_parameters'), source('raw', 'household_values')) }}
),

-- The paper has no chimneys. The leak stays, with no range, for those that the user gives.
by_method as (
    select
        figures.*,
        settings.household_method = 'guo2014' and not figures.is_users
        and figures.parameter in ('chimney_share', 'leak_share') as is_not_the_papers
    from figures
    cross join {{ ref('stg_settings') }} as settings
)

select
    by_method.* exclude (value, scale, scenario, low, high, is_not_the_papers),  -- noqa: RF02
    by_method.value * coalesce(by_method.scale, 1) as value,
    if(by_method.is_not_the_papers, null, by_method.low) as low,
    if(by_method.is_not_the_papers, null, by_method.high) as high,
    coalesce(by_method.scenario, 'baseline') as scenario,
    kinds.is_set,
    -- It names the row in results, and seeds its random draws.
    concat_ws(
        ' ', nullif(by_method.scenario, 'baseline'), by_method.parameter, by_method.region_code,
        by_method.area, by_method.end_use, by_method.item,
        if(
            by_method.first_year = by_method.last_year,
            by_method.first_year::varchar, by_method.first_year || '-' || by_method.last_year
        )
    ) as scope
from by_method
inner join {{ ref('household_parameter_kinds') }} as kinds on by_method.parameter = kinds.parameter
where not (by_method.is_not_the_papers and by_method.parameter = 'chimney_share')
