-- One row per method, balance and product whose output the method needs; no cell if none is given.
with processes as (
    select processes.*
    from {{ ref('method_processes') }} as processes
    cross join {{ ref('stg_settings') }} as settings
    where not processes.is_optional or list_contains(settings.processes, processes.product_code)
),

-- Cement's CO2 is that of its clinker. A factor of the user's is per tonne of cement as it stands.
clinker as (
    select
        valid.context_id,
        processes.method,
        processes.product_code,
        max(parameters.parameter_id) filter (parameters.parameter = 'clinker_share') as share_id
    from {{ ref('int_context_parameters') }} as valid
    inner join {{ ref('int_parameters') }} as parameters
        on valid.parameter_id = parameters.parameter_id
    inner join processes
        on processes.is_optional and coalesce(parameters.method = processes.method, true)
    inner join {{ ref('subsectors') }} as subsectors
        on processes.subsector_code = subsectors.subsector_code
    where
        parameters.fuel_code in (processes.product_code, 'process')
        and {{ covers_sector('parameters', 'subsectors') }}
    group by all
    having not coalesce(bool_or(parameters.is_users and parameters.pollutant = 'CO2'), false)
)

select
    {{ balance_columns('balances') }},
    processes.subsector_code,
    processes.product_code as fuel_code,
    processes.ipcc_code,
    processes.is_optional,
    cells.cell_id,
    cells.physical_quantity,
    shares.parameter_id as share_id,
    shares.value as carbon_share,
    greatest(outputs.weakness, shares.weakness) as weakness
from {{ ref('int_method_balances') }} as balances
inner join processes on balances.method = processes.method
inner join {{ ref('int_tables') }} as tables on balances.table_id = tables.table_id
left join {{ ref('int_tables') }} as outputs on balances.output_table_id = outputs.table_id
left join {{ ref('int_cells') }} as cells
    on
        balances.output_table_id = cells.table_id
        and processes.product_code = cells.fuel_code
        and cells.kind = 'output'
        and cells.quantity is not null
left join clinker
    on
        tables.context_id = clinker.context_id and processes.method = clinker.method
        and processes.product_code = clinker.product_code
left join {{ ref('int_parameters') }} as shares on clinker.share_id = shares.parameter_id
