{{ config(materialized='view') }}

with categories as (
    select
        terms.country_code,
        terms.year,
        if(potentials.gwp is null, terms.pollutant, 'CO2e') as pool,
        terms.ipcc_code,
        fuels.fuel_group,
        terms.pollutant,
        {{ exact_sum('terms.emission_t * coalesce(potentials.gwp, 1)') }} as emission_t,
        {{ weakest('terms.status') }} as status
    from {{ ref('fct_emissions') }} as terms
    inner join {{ ref('fuels') }} as fuels using (fuel_code)
    left join {{ ref('int_warming_potentials') }} as potentials using (pollutant)
    where terms.emission_before_control_t <> 0
    group by all
),

years as (
    select * from {{ ref('int_inventory_years') }}
),

periods as (
    select
        years.country_code,
        years.year,
        years.base_year
    from years
    inner join
        years as base
        on years.country_code = base.country_code and years.base_year = base.year
    where years.year <> base.year and 'partial' not in (years.level, base.level)
),

-- A category that has gone since the base year has a trend too.
pairs as (
    select
        periods.*,
        categories.pool,
        categories.ipcc_code,
        categories.fuel_group,
        categories.pollutant,
        sum(if(categories.year = periods.year, categories.emission_t, 0)) as emission_t,
        sum(if(categories.year = periods.year, 0, categories.emission_t)) as base_t,
        {{ weakest('categories.status') }} as status
    from periods
    inner join categories
        on
            periods.country_code = categories.country_code
            and categories.year in (periods.year, periods.base_year)
    group by all
),

totals as (
    select
        country_code,
        year,
        pool,
        {{ exact_sum('abs(base_t)') }} as gross_base_t,
        {{ exact_sum('emission_t - base_t') }} / nullif(abs({{ exact_sum('base_t') }}), 0) as trend
    from pairs
    group by all
),

assessments as (
    select
        *,
        'level' as assessment,
        abs(emission_t) as score
    from categories
    union all by name
    select
        pairs.*,
        'trend' as assessment,
        -- Equation 4.2, multiplied out; for a new category it is equation 4.3.
        round(
            abs(pairs.emission_t - pairs.base_t - abs(pairs.base_t) * totals.trend)
            / totals.gross_base_t,
            14
        ) as score
    from pairs
    inner join totals using (country_code, year, pool)
    where totals.trend is not null
),

ranked as (
    select
        *,
        row_number() over in_order as category_rank,
        nullif(
            sum(score::decimal(38, 18)) over (partition by country_code, year, pool, assessment), 0
        )
            as all_scores,
        sum(score::decimal(38, 18)) over in_order as scores_so_far,
        if(pool = 'CO2e', 0.95, 0.8) as threshold
    from assessments
    window in_order as (
        partition by country_code, year, pool, assessment
        order by score desc, ipcc_code asc, fuel_group asc, pollutant asc
    )
)

select
    country_code,
    year,
    pool as pollutant_group,
    assessment,
    category_rank,
    ipcc_code,
    fuel_group,
    pollutant,
    emission_t,
    base_year,
    base_t as base_emission_t,
    score / all_scores as share,
    scores_so_far / all_scores as cumulative_share,
    threshold::double as threshold,
    -- The row that crosses the line is key too.
    coalesce((scores_so_far - score::decimal(38, 18)) / all_scores < threshold - 1e-12, false)
        as is_key,
    if(assessment = 'level', 'IPCC 2006, equation 4.1', 'IPCC 2006, equations 4.2 and 4.3')
        as formula,
    status,
    score,
    all_scores::double as total_score
from ranked
