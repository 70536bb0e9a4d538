{{ config(materialized='view') }}

select
    tables.dataset,
    tables.region_code,
    tables.year,
    cells.flow_code,
    cells.fuel_code,
    cells.quantity,
    cells.unit,
    cells.energy_tj,
    cells.value_status,
    {{ cell_origin('cells', 'tables') }}
from {{ ref('int_cells') }} as cells
inner join {{ ref('stg_tables') }} as tables on cells.table_id = tables.table_id
where cells.kind = 'industry'
