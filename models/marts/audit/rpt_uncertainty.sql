{{ config(materialized='view') }}

select
    series.region_code,
    series.year,
    series.pollutant,
    series.sector_code,
    series.is_country,
    series.is_partial,
    series.emission_t,
    100 * sqrt(results.level_variance) / nullif(abs(series.emission_t), 0) as approach_1_pct,
    100
    * (results.high_t - results.low_t)
    / 2
    / nullif(abs(series.emission_t), 0) as approach_2_pct,
    results.low_t,
    results.high_t,
    {% for input in ['activity', 'heating_value', 'factor', 'sulphur', 'control'] %}
        results.{{ input }}_variance
        / nullif(results.level_variance, 0) as {{ input }}_variance_share,
    {% endfor %}
    if(series.base_emission_t is null, null, series.base_year) as base_year,
    100 * (series.emission_t / series.base_emission_t - 1) as trend_pct,
    if(series.base_emission_t is null, null, 100 * sqrt(results.trend_variance))
        as trend_approach_1_points,
    100 * (results.trend_high - results.trend_low) / 2 as trend_approach_2_points,
    100 * results.trend_low as trend_low_pct,
    100 * results.trend_high as trend_high_pct,
    series.n_draws,
    series.status
from {{ ref('int_uncertainty_series') }} as series
inner join {{ ref('int_uncertainty_results') }} as results using (series_id)
where results.input_id is null
