-- One row per cell of the inventory and series of the reference that covers it. A cell is a region,
-- year, pollutant and class of rows; a series is a region, pollutant and sector. The candidate with
-- the lowest `preference` is the narrowest.
with figures as (
    select * from {{ ref('int_scale_figures') }}
),

series as (
    select distinct
        region_code,
        pollutant,
        sector_code
    from figures
),

classes as (
    select
        country_code,
        class_id,
        unnest(sector_codes) as sector_code,
        count(*) as n_uses
    from {{ ref('int_source_groups') }}
    group by country_code, class_id, sector_codes
),

breadths as (
    select
        *,
        sum(n_uses) over (partition by country_code, sector_code) as breadth
    from classes
),

cells as (
    select
        country_code,
        terms.region_code,
        terms.year,
        terms.pollutant,
        sources.class_id,
        {{ exact_sum('terms.emission_t') }} as unscaled_t
    from {{ ref('int_unscaled_terms') }} as terms
    inner join {{ ref('int_source_groups') }} as sources
        using (country_code, subsector_code, fuel_code)
    where terms.pollutant in (select series.pollutant from series)
    group by all
),

holders as (
    select
        cells.*,
        years.level = 'partial' as is_partial,
        unnest(list_distinct([cells.region_code, cells.country_code])) as series_region_code
    from cells
    inner join {{ ref('int_inventory_years') }} as years using (country_code, year)
    where cells.unscaled_t > 0
)

select
    holders.region_code,
    holders.year,
    holders.pollutant,
    holders.class_id,
    holders.unscaled_t,
    holders.series_region_code,
    series.sector_code,
    figures.reference_t,
    figures.status,
    row_number() over (
        partition by holders.region_code, holders.year, holders.pollutant, holders.class_id
        order by
            holders.series_region_code <> holders.region_code, breadths.breadth,
            series.sector_code = 'total', series.sector_code
    ) as preference
from holders
inner join breadths
    on holders.country_code = breadths.country_code and holders.class_id = breadths.class_id
inner join series
    on
        holders.series_region_code = series.region_code and holders.pollutant = series.pollutant
        and breadths.sector_code = series.sector_code
-- A part of a country is never scaled up to the whole of it.
left join figures
    on
        series.region_code = figures.region_code and series.pollutant = figures.pollutant
        and series.sector_code = figures.sector_code and holders.year = figures.year
        and not (holders.is_partial and holders.series_region_code = holders.country_code)
