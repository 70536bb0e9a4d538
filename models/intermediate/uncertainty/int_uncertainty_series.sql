-- One row per region or country, year, pollutant and sector or total, with its base year's row.
with series as (
    select
        batch_id,
        country_code,
        region_code,
        year,
        pollutant,
        sector_code,
        {{ exact_sum('weight * emission_t') }} as emission_t,
        {{ status_of('max(weakness)') }} as status
    from {{ ref('int_series_weights') }}
    group by all
),

lacking as (
    select distinct
        totals.region_code,
        totals.year,
        totals.pollutant
    from {{ ref('int_incomparable_totals') }} as totals
    left join {{ ref('int_selected_balances') }} as selected using (dataset, region_code, year)
    where totals.dataset = '(selected)' or selected.table_id is not null
),

bases as (
    select distinct
        country_code,
        base_year
    from {{ ref('int_completeness') }}
),

numbered as (
    select
        series.*,
        bases.base_year,
        series.region_code = series.country_code as is_country,
        series.region_code = series.country_code and years.level = 'partial' as is_partial,
        lacking.year is null as is_comparable,
        series.sector_code = 'total' as is_total,
        row_number() over (
            order by
                series.batch_id,
                series.region_code,
                series.year,
                series.pollutant,
                series.sector_code
        ) as series_id
    from series
    inner join {{ ref('int_inventory_years') }} as years using (country_code, year)
    inner join bases using (country_code)
    left join lacking
        on
            series.region_code = lacking.region_code and series.year = lacking.year
            and replace(series.pollutant, 'CO2e', 'CO2') = lacking.pollutant
),

trends as (
    select
        numbered.series_id,
        base.series_id as base_series_id,
        base.emission_t as base_emission_t
    from numbered
    inner join numbered as base
        on
            numbered.region_code = base.region_code and numbered.base_year = base.year
            and numbered.pollutant = base.pollutant and numbered.sector_code = base.sector_code
    where
        numbered.year <> base.year and base.emission_t <> 0
        and numbered.is_comparable and base.is_comparable
)

select
    numbered.*,
    coalesce(trends.base_series_id, -1) as base_series_id,
    trends.base_emission_t,
    -- A large inventory takes fewer draws, unless the user sets their number.
    coalesce(
        settings.uncertainty_draws,
        if((select count(*) from {{ ref('int_monte_carlo_inputs') }}) <= 20000, 10000, 1000)
    ) as n_draws
from numbered
cross join {{ ref('stg_settings') }} as settings
left join trends on numbered.series_id = trends.series_id
