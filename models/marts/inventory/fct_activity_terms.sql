{{ config(materialized='view') }}

select
    dataset,
    method,
    region_code,
    year,
    subsector_code,
    fuel_code,
    role,
    cell_id,
    cast(weight as double) as weight,
    share_cell_id
from {{ ref('int_activity_terms') }}
