-- One row per year in which a country's series in fct_emissions is partial or changes its basis.
{{ config(materialized='view') }}

with filled as (
    select
        gaps.country_code,
        gaps.year
    from {{ ref('int_gaps') }} as gaps
    inner join {{ ref('int_inventory_years') }} as years using (country_code, year)
    where gaps.filled_by is not null and years.level <> 'partial'
),

unfilled as (
    select years.*
    from {{ ref('int_coverage') }} as years
    anti join filled using (country_code, year)
),

coverage as (
    select
        *,
        lag(year) over series as previous_year,
        lag(dataset) over series as previous_dataset,
        lag(level) over series as previous_level
    from unfilled
    window series as (partition by country_code order by year)
)

select
    'series_switch' as check_name,
    dataset,
    country_code as region_code,
    year,
    format(
        'fct_emissions takes {} from {} ({}) in {}, but from {} ({}) in {}: expect a step.',
        country_code, previous_dataset, previous_level, previous_year, dataset, level, year
    ) as message
from coverage
where dataset <> previous_dataset or level <> previous_level
union all
select
    'partial_coverage' as check_name,
    dataset,
    country_code as region_code,
    year,
    format(
        'the total of {} in {} is partial: {} lacks {}.',
        country_code, year, dataset, coalesce(missing_regions, 'the rest of the country')
    ) as message
from coverage
where level = 'partial'
union all
select
    'missing_base_year' as check_name,
    null as dataset,
    country_code as region_code,
    base_year as year,
    format('{} has no figures for the base year {}, and so no trend.', country_code, base_year)
        as message
from {{ ref('int_inventory_years') }}
group by country_code, base_year
having not bool_or(year = base_year)
