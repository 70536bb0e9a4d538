{{ config(materialized='view') }}

select
    * exclude (file, sha256, sheet, cell),
    file as source_file,
    sha256 as source_sha256,
    sheet as source_sheet,
    cell as source_cell
from {{ ref('stg_air_responses') }}
