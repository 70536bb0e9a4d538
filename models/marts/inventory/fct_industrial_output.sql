{{ config(meta={'needs': "from raw.tables where kind = 'output'"}) }}

select
    tables.region_code,
    tables.year,
    cells.fuel_code as product_code,
    cells.quantity,
    cells.unit,
    cells.physical_quantity as output_t,
    cells.value_status,
    {{ cell_origin('cells', 'tables') }}
from {{ ref('int_cells') }} as cells
inner join {{ ref('stg_tables') }} as tables on cells.table_id = tables.table_id
where cells.kind = 'output'
