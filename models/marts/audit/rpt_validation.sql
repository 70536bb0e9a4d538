{{ config(materialized='view') }}

with figures as (
    select * from {{ ref('int_appendix_validation') }}
    union all by name
    select * from {{ ref('int_paper_validation') }}
)

select
    reference,
    item,
    published,
    computed,
    unit,
    computed / nullif(published, 0) - 1 as relative_difference,
    verdict,
    tolerance,
    note,
    dataset,
    method,
    appendix_table,
    region_code,
    year,
    item_code,
    pollutant
from figures
