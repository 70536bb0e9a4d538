-- One row per figure that is not zero, whether it is counted, a subtotal or ignored. `amount` is in
-- t, m3 or TJ, and gross if it is stated so. The figures of one `line` belong to the same flow.
{{ config(materialized='view') }}

with figures as (
    select
        cells.table_id,
        cells.flow_code,
        if(cells.flow_code = 'final_consumption', cells.flow_code, '') as flow_codes,
        if(fuels.fuel_kind = 'subtotal', null, cells.fuel_code) as fuel_code,
        if(fuels.fuel_kind = 'subtotal', 'subtotal', null) as fuel_role,
        if(fuels.fuel_kind = 'subtotal', fuels.fuel_group, '') as fuel_codes,
        cells.quantity,
        cells.unit,
        cells.unit_dimension,
        cells.base_quantity / coalesce(cells.net_per_gross, 1) as amount,
        cells.is_gross,
        cells.is_withheld,
        cells.sheet,
        cells.cell,
        cells.row_label,
        cells.column_label,
        cells.own_file,
        cells.own_sha256
    from {{ ref('stg_cells') }} as cells
    inner join {{ ref('fuels') }} as fuels on cells.fuel_code = fuels.fuel_code
    where cells.quantity <> 0
    union all by name
    select * from {{ ref('stg_uncounted_cells') }}
    where quantity <> 0
)

select
    *,
    coalesce(flow_code, flow_role || ' ' || row_label) as line
from figures
