-- One row per total and pollutant that no trend may use, with the datasets of int_shortfalls.
{{ config(materialized='view') }}

select * exclude (reason) from {{ ref('int_shortfalls') }}
union distinct
select
    '(selected)' as dataset,
    country_code as region_code,
    year,
    pollutant
from {{ ref('int_completeness') }}
where not is_comparable
