-- Every cell that was read is in one public table.
with published as (
    select cell_id from {{ ref('fct_energy_balance') }}
    union all
    select cell_id from {{ ref('fct_industry_energy') }}
    union all
    select cell_id from {{ ref('fct_industrial_output') }}
)

select cells.cell_id from {{ source('raw', 'cells') }} as cells
anti join published using (cell_id)
