{{ config(materialized='view') }}

select
    file as source_file,
    sha256 as source_sha256,
    size_bytes,
    sheet as source_sheet,
    outcome,
    layout,
    reason
from {{ ref('stg_sheets') }}
