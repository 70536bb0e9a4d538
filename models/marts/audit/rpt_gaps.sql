{{ config(materialized='view') }}

select
    country_code,
    series_code as region_code,
    year,
    dataset,
    filled_by,
    if(filled_by = 'overlap', donor, taken_from) as other_dataset,
    if(filled_by = 'interpolate', earlier_year, null) as earlier_year,
    if(filled_by = 'interpolate', later_year, null) as later_year
from {{ ref('int_gaps') }}
