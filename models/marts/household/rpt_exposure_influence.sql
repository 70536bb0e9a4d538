with parameters as (
    select distinct
        parameter_id,
        parameter,
        scope
    from {{ ref('int_exposure_parameters') }}
),

correlations as (
    select
        *,
        value * value as weight
    from {{ ref('int_exposure_draws') }}
    where statistic = 'rank_correlation'
)

select
    correlations.scenario,
    correlations.region_code,
    correlations.area,
    correlations.year,
    row_number() over (
        result order by correlations.weight desc, correlations.parameter_id asc
    ) as influence_rank,
    correlations.parameter_id,
    parameters.parameter,
    parameters.scope,
    correlations.value as rank_correlation,
    correlations.weight / nullif(sum(correlations.weight::decimal(38, 18)) over result, 0)
        as variance_share,
    means.status
from correlations
inner join parameters using (parameter_id)
inner join {{ ref('rpt_exposure_means') }} as means
    on
        correlations.scenario = means.scenario
        and correlations.region_code = means.region_code
        and correlations.area = means.area
        and correlations.year = means.year
window result as (
    partition by
        correlations.scenario, correlations.region_code, correlations.area, correlations.year
)
