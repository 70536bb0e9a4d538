{{ config(materialized='view') }}

select
    correction_id,
    file as source_file,
    sheet as source_sheet,
    cell as source_cell,
    old_value,
    new_value,
    reason,
    stated_at
from {{ ref('stg_corrections') }}
