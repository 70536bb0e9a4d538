-- One row per gap that the user asks to fill, and that stays open for a sector or altogether.
{{ config(meta={'needs': 'from raw.settings where fill_gaps is not null'}) }}

with series_balances as (
    {{ series_balances() }}
),

gaps as (
    select * from {{ ref('int_gaps') }}
),

sectors as (
    select
        holdings.series_code,
        holdings.dataset,
        holdings.year,
        burnt.sector_code,
        {{ exact_sum('burnt.co2_t') }} as co2_t
    from {{ ref('int_fuel_co2') }} as burnt
    inner join series_balances as holdings using (table_id)
    semi join gaps using (series_code)
    where not burnt.is_biomass
    group by all
),

nearest as (
    select
        gaps.*,
        sectors.sector_code,
        sectors.co2_t
    from gaps
    inner join sectors using (series_code, dataset)
    where gaps.filled_by = 'overlap'
    qualify rank() over (
        partition by gaps.series_code, gaps.year
        order by abs(sectors.year - gaps.year), sectors.year
    ) = 1
)

select
    'gap_partly_filled' as check_name,
    nearest.dataset,
    nearest.series_code as region_code,
    nearest.year,
    {{ exact_sum('nearest.co2_t') }} as impact_t,
    true as is_lost,
    string_agg(nearest.sector_code, ', ' order by nearest.sector_code) as missing_sectors,
    format(
        '{} {} is filled from {}, which has no {}: the gap stays open there.',
        nearest.series_code, nearest.year, nearest.donor, missing_sectors
    ) as message
from nearest
anti join sectors as theirs
    on
        nearest.series_code = theirs.series_code and nearest.donor = theirs.dataset
        and nearest.year = theirs.year and nearest.sector_code = theirs.sector_code
group by nearest.dataset, nearest.series_code, nearest.year, nearest.donor
union all by name
select
    'region_may_be_replaced' as check_name,
    dataset,
    series_code as region_code,
    year,
    format(
        '{} is not filled in {}: {} never stands beside it, and may have replaced it.',
        series_code, year, successor_code
    ) as message
from gaps
where successor_code is not null
