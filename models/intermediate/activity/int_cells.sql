-- One row per cell or counted residual, as a physical quantity (t or m3) and as energy.
{{ config(materialized='view') }}

with cells as (
    select
        *,
        false as is_residual
    from {{ ref('stg_cells') }}
    union all by name
    select
        * exclude (outcome, stated_quantity),
        true as is_residual
    from {{ ref('int_subtotal_residuals') }}
    where outcome = 'counted'
)

select
    cells.*,
    tables.kind,
    cells.base_quantity / if(cells.unit_dimension = 'energy', heating_values.tj_per_unit, 1)
        as physical_quantity,
    {{ energy_of('cells.base_quantity', 'cells.unit_dimension', 'heating_values') }} as energy_tj,
    heating_values.parameter_id as heating_value_id
from cells
inner join {{ ref('stg_tables') }} as tables on cells.table_id = tables.table_id
left join {{ ref('int_heating_values') }} as heating_values
    on cells.table_id = heating_values.table_id and cells.fuel_code = heating_values.fuel_code
