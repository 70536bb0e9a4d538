{{ config(materialized='view') }}

with gaps as (
    select
        gaps.*,
        partly.missing_sectors
    from {{ ref('int_gaps') }} as gaps
    left join {{ ref('int_gap_warnings') }} as partly
        on gaps.series_code = partly.region_code and gaps.year = partly.year
)

select
    country_code,
    series_code as region_code,
    year,
    dataset,
    filled_by,
    if(filled_by = 'overlap', donor, taken_from) as other_dataset,
    if(filled_by = 'interpolate', earlier_year, null) as earlier_year,
    if(filled_by = 'interpolate', later_year, null) as later_year,
    missing_sectors
from gaps
