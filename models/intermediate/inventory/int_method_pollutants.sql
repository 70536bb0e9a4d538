-- One row per method and pollutant that it estimates. An optional one needs a factor.
{{ config(materialized='view') }}

select
    method,
    pollutant
from {{ ref('method_pollutants') }}
where
    not is_optional
    or pollutant in (
        select parameters.pollutant from {{ ref('dim_parameter') }} as parameters
        where parameters.parameter = 'emission_factor'
    )
