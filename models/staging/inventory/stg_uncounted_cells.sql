-- One row per subtotal or ignored figure. A flow or fuel has either a code, or a role and the codes
-- that it contains or may mean.
select
    cells.table_id,
    cells.flow_code,
    cells.flow_role,
    cells.flow_codes,
    cells.fuel_code,
    cells.fuel_role,
    cells.fuel_codes,
    cells.value as quantity,
    cells.unit,
    units.dimension as unit_dimension,
    cells.value * units.base_per_unit as amount,
    cells.is_gross,
    cells.value is null as is_withheld,
    cells.sheet,
    cells.cell,
    cells.row_label,
    cells.column_label,
    cells.file as own_file,
    cells.sha256 as own_sha256
from {{ source('raw', 'uncounted_cells') }} as cells
inner join {{ ref('units') }} as units on cells.unit = units.unit
