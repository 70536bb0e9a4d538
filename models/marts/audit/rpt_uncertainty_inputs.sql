{{ config(materialized='view') }}

with results as (
    select * from {{ ref('int_uncertainty_results') }}
),

activities as (
    select distinct
        activity_input as input_id,
        sector_code,
        fuel_code
    from {{ ref('int_error_profiles') }}
)

select
    series.region_code,
    series.year,
    series.pollutant,
    row_number() over (
        partition by series.series_id order by parts.level_variance desc, parts.input_id asc
    ) as variance_rank,
    coalesce(parameters.parameter, 'activity') as input,
    parameters.parameter_id,
    parameters.region_code as input_region_code,
    coalesce(activities.sector_code, parameters.sector_code) as sector_code,
    coalesce(activities.fuel_code, parameters.fuel_code) as fuel_code,
    parameters.pollutant as input_pollutant,
    parts.level_variance / nullif(wholes.level_variance, 0) as level_variance_share,
    parts.trend_variance / nullif(wholes.trend_variance, 0) as trend_variance_share,
    series.status
from results as parts
inner join results as wholes on parts.series_id = wholes.series_id and wholes.input_id is null
inner join {{ ref('int_uncertainty_series') }} as series on parts.series_id = series.series_id
left join activities on parts.input_id = activities.input_id
left join {{ ref('dim_parameter') }} as parameters on parts.input_id = 2 * parameters.parameter_id
where parts.input_id is not null
