{{ config(materialized='view') }}

select
    reference,
    region_code,
    year,
    pollutant,
    sector_code,
    basis,
    reference_t,
    unscaled_t,
    scaled_t,
    ratio,
    lowest_ratio,
    highest_ratio,
    is_at_bound,
    status
from {{ ref('int_scaling_results') }}
