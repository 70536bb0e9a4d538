-- One row per region or whole country and year that the leading dataset lacks, with the way that
-- fills it, if the user asks for one that can.
with holdings as (
    select distinct
        country_code,
        series_code,
        dataset,
        year,
        level,
        is_selected,
        is_leading,
        dataset_rank
    from ({{ series_balances() }})
),

own as (
    select * from holdings
    where is_leading and is_selected
),

years as (
    select
        country_code,
        max(dataset) filter (is_leading) as dataset,
        bool_or(is_leading and level <> 'partial') as has_whole_years,
        unnest(generate_series(min(year), max(year)))::integer as year
    from holdings
    where is_selected
    group by country_code
),

selected as (
    select distinct
        country_code,
        year,
        dataset,
        level
    from {{ ref('int_dataset_selection') }}
    where is_selected
),

present as (
    select distinct
        balances.year,
        unnest(regions.lineage) as region_code
    from {{ ref('int_dataset_selection') }} as balances
    inner join {{ ref('stg_regions') }} as regions on balances.region_code = regions.region_code
    where balances.is_selected
),

gaps as (
    select
        years.country_code,
        years.country_code as series_code,
        years.year,
        years.dataset,
        selected.dataset as taken_from
    from years
    left join selected using (country_code, year)
    where years.has_whole_years and coalesce(selected.dataset <> years.dataset, true)
    union all
    select
        years.country_code,
        regions.region_code as series_code,
        years.year,
        years.dataset,
        null as taken_from
    from years
    left join selected using (country_code, year)
    inner join {{ ref('int_expected_regions') }} as regions using (country_code, year)
    left join present on years.year = present.year and regions.region_code = present.region_code
    where
        present.region_code is null
        and regions.region_code in (select own.series_code from own)
        and coalesce(
            selected.dataset = years.dataset and selected.level = 'partial',
            not years.has_whole_years
        )
),

donors as (
    select
        gaps.series_code,
        gaps.year,
        arg_min(donor.dataset, donor.dataset_rank) as donor
    from gaps
    inner join holdings as donor using (series_code, year)
    inner join holdings as shared_year
        on donor.series_code = shared_year.series_code and donor.dataset = shared_year.dataset
    inner join own on shared_year.series_code = own.series_code and shared_year.year = own.year
    where not donor.is_leading
    group by all
),

-- Both sides must be of one level, or the year between them would mix two.
neighbours as (
    select
        gaps.series_code,
        gaps.year,
        earlier.year as earlier_year,
        later.year as later_year
    from gaps
    inner join own as earlier on gaps.series_code = earlier.series_code and gaps.year > earlier.year
    inner join own as later on gaps.series_code = later.series_code and gaps.year < later.year
    where gaps.taken_from is null and (earlier.level = 'national') = (later.level = 'national')
    qualify row_number() over (
        partition by gaps.series_code, gaps.year order by later.year - earlier.year, earlier.year
    ) = 1
),

-- Two of the user's regions that never appear in the same year may be one place under two names.
lives as (
    select
        own.country_code,
        own.series_code,
        list(own.year order by own.year) as years
    from own
    inner join {{ ref('stg_regions') }} as regions on own.series_code = regions.region_code
    cross join {{ ref('stg_settings') }} as settings
    where
        regions.is_users and regions.depth > 0 and settings.fill_gaps is not null
        and coalesce(regions.first_year, regions.last_year) is null
    group by all
),

kinds_of_life as (
    select
        country_code,
        years,
        min(series_code) as region_code
    from lives
    group by all
),

successors as (
    select
        gaps.series_code,
        gaps.year,
        min(others.region_code) as successor_code
    from gaps
    inner join lives using (country_code, series_code)
    inner join kinds_of_life as others using (country_code)
    where list_contains(others.years, gaps.year) and not list_has_any(others.years, lives.years)
    group by all
)

select
    gaps.*,
    donors.donor,
    neighbours.earlier_year,
    neighbours.later_year,
    successors.successor_code,
    list_filter(
        settings.fill_gaps,
        lambda way: successors.successor_code is null and if(
            way = 'overlap', donors.donor is not null, neighbours.earlier_year is not null
        )
    )[1] as filled_by
from gaps
cross join {{ ref('stg_settings') }} as settings
left join donors using (series_code, year)
left join neighbours using (series_code, year)
left join successors using (series_code, year)
