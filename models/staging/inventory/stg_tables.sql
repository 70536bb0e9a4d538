-- One row per balance, industry table or output table: a dataset's region and year.
{{ config(materialized='table') }}

select
    tables.table_id,
    tables.kind,
    tables.dataset,
    tables.layout,
    tables.region_code,
    regions.country_code,
    tables.year,
    tables.status,
    statuses.weakness,
    tables.file,
    tables.sha256,
    tables.sheet,
    tables.cell,
    tables.is_tidy,
    tables.is_printed
from {{ source('raw', 'tables') }} as tables
inner join {{ ref('statuses') }} as statuses on tables.status = statuses.status
inner join {{ ref('stg_regions') }} as regions on tables.region_code = regions.region_code
