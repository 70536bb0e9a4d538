{{ config(materialized='view') }}

with ozone_results as (
    select
        scenario,
        purifier as subject,
        unnest(['mean', 'sd', 'ratio_mean', 'ratio_sd']) as measure,
        unnest([mean_ppb, sd_ppb, indoor_outdoor_ratio, indoor_outdoor_ratio_sd]) as computed
    from {{ ref('fct_indoor_ozone') }}
    union all
    select
        scenario,
        purifier as subject,
        format('{}above_{}_ppb', unnest(['', 'people_']), threshold_ppb) as measure,
        unnest([100 * exceedance_share, people_affected]) as computed
    from {{ ref('fct_ozone_exceedance') }}
),

ozone as (
    select
        ozone_results.*,
        cases.is_overridden,
        'aist' as source_code
    from ozone_results
    inner join {{ ref('int_ozone_cases') }} as cases
        on ozone_results.scenario = cases.scenario and ozone_results.subject = cases.purifier
),

ours as (
    select * from ozone
    union all by name
    -- For rooms, the report gives only the range over the three periods.
    select
        'room cases' as scenario,
        subject,
        unnest(['lowest_', 'highest_']) || ozone.measure as measure,
        unnest([min(computed), max(computed)]) as computed,
        bool_or(is_overridden) as is_overridden,
        source_code
    from ozone
    where scenario in ('season_2002_room', 'year_2002_room', 'seasons_1999_2003_room')
    group by source_code, subject, ozone.measure
    union all by name
    select
        *,
        'guo' as source_code
    from {{ ref('int_household_figures') }}
    union all by name
    select * from {{ ref('int_city_figures') }}
),

figures as (
    select * from {{ ref('int_appendix_validation') }}
    union all by name
    select
        sources.short_name || ', ' || theirs.part as reference,
        concat_ws(' ', theirs.scenario, theirs.subject, theirs.measure) as item,
        theirs.published,
        ours.computed,
        theirs.unit,
        case
            when ours.is_overridden then 'overridden'
            when ours.missing is not null then 'incomplete'
            when
                abs(ours.computed - theirs.published)
                <= greatest(theirs.tolerance * abs(theirs.published), theirs.rounding) then 'match'
            else 'differs'
        end as verdict,
        theirs.tolerance,
        case
            when ours.is_overridden then 'An input table changes this case.'
            when ours.missing is not null then 'It lacks ' || ours.missing || '.'
            else theirs.note
        end as note,
        if(theirs.source_code = 'guo', 'guo2014', null) as method,
        ours.region_code,
        ours.year,
        theirs.measure as item_code
    from {{ ref('published_figures') }} as theirs
    inner join ours using (source_code, scenario, subject, measure)
    inner join {{ ref('sources') }} as sources on theirs.source_code = sources.source_code
)

select
    reference,
    item,
    published,
    computed,
    unit,
    computed / nullif(published, 0) - 1 as relative_difference,
    verdict,
    tolerance,
    note,
    dataset,
    method,
    appendix_table,
    region_code,
    year,
    item_code,
    pollutant
from figures
