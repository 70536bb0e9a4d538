-- One row per city and pollutant: its own line, and whether the method is valid for it.
with spans as (
    select
        series_id,
        count(*) as n_years,
        min(year) as from_year,
        max(year) as to_year,
        min(emission_t) as lowest_emission_t,
        max(emission_t) as highest_emission_t,
        {{ exact_sum('background_ug_m3') }} / count(*) as background_ug_m3,
        count(distinct network) > 1 as has_changing_monitors,
        count(distinct basis) > 1 as has_changing_basis,
        {{ weakest('status') }} as status
    from {{ ref('int_city_points') }}
    where is_fitted
    group by all
)

select
    series.*,
    spans.* exclude (spans.series_id, spans.n_years),
    lines.* exclude (lines.series_id),
    coalesce(spans.n_years, 0) as n_years,
    -- The one-sided 5% point of a correlation among that many pairs.
    coalesce(lines.residual_autocorrelation > 1.645 / sqrt(spans.n_years), false)
        as is_autocorrelated,
    case
        when series.is_particulate then 'not_applicable_to_pm'
        when coalesce(spans.n_years, 0) < series.min_years then 'too_few_years'
        when lines.slope_value is null then 'constant_emissions'
        when lines.slope_value < 0 then 'negative_slope'
        when lines.slope_p_one_sided < series.significance_level then 'valid'
        else 'not_significant'
    end as verdict
from {{ ref('int_city_series') }} as series
left join spans on series.series_id = spans.series_id
left join {{ ref('int_city_lines') }} as lines on series.series_id = lines.series_id
