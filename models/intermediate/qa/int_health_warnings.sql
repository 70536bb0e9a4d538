-- One row per region whose deaths are missing in some years, or lack causes or ages.
with units as (
    select * from {{ ref('int_health_units') }}
),

rated as (
    select distinct
        region_code,
        year
    from {{ ref('stg_death_rates') }}
),

counted as (
    select
        units.year,
        unnest(units.lineage) as region_code
    from units
    semi join {{ ref('int_death_bands') }} using (unit_id)
),

yielded as (
    select
        candidates.region_code,
        candidates.year
    from {{ ref('int_health_candidates') }} as candidates
    inner join units
        on candidates.year = units.year and candidates.country_code = units.country_code
    where list_contains(candidates.lineage[:-2], units.region_code)
),

missing as (
    select
        region_code,
        year,
        case
            when candidates.has_air is null then 'people_by_age'
            when not candidates.has_air then 'an outdoor_air level for all its people'
            else 'the rates of a curve''s cause from the age of 25, such as ncd_lri'
        end as lacks
    from rated
    anti join counted using (region_code, year)
    anti join yielded using (region_code, year)
    left join {{ ref('int_health_candidates') }} as candidates using (region_code, year)
)

select
    'missing_health_input' as check_name,
    region_code,
    format(
        '{} has death rates but no deaths in {}: it lacks {}.',
        region_code, string_agg(year::varchar, ', ' order by year), lacks
    ) as message
from missing
group by region_code, lacks
union all
select
    'incomplete_deaths' as check_name,
    units.region_code,
    format(
        'the deaths of {} by {} are too few in {} year(s) from {}: they lack {}.',
        units.region_code, gaps.curve, count(*), min(units.year), gaps.lacks
    ) as message
from {{ ref('int_death_gaps') }} as gaps
inner join units using (unit_id)
where gaps.lacks_deaths
group by units.region_code, gaps.curve, gaps.lacks
