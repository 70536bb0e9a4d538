-- One row per method, balance and product whose output the method needs; no cell if none is given.
with processes as (
    select processes.*
    from {{ ref('method_processes') }} as processes
    cross join {{ ref('stg_settings') }} as settings
    where not processes.is_optional or list_contains(settings.processes, processes.product_code)
),

-- Cement's CO2 is that of its clinker. The user's own factor is per tonne of cement.
product_parameters as (
    select
        parameters.*,
        processes.method as process_method,
        processes.product_code
    from ({{ parameters_in_contexts(['clinker_share', 'emission_factor']) }}) as parameters
    inner join processes
        on processes.is_optional and coalesce(parameters.method = processes.method, true)
    inner join {{ ref('subsectors') }} as subsectors
        on processes.subsector_code = subsectors.subsector_code
    where
        parameters.fuel_code in (processes.product_code, 'process')
        and {{ covers_sector('parameters', 'subsectors') }}
),

users_factors as (
    select * from product_parameters
    where is_users and pollutant = 'CO2'
),

clinker_shares as (
    select product_parameters.*
    from product_parameters
    anti join users_factors using (context_id, process_method, product_code)
    where product_parameters.parameter = 'clinker_share'
    {{ keep_most_specific(per='context_id, process_method, product_code', by='parameter_id') }}
)

select
    {{ balance_columns('balances') }},
    processes.subsector_code,
    processes.product_code as fuel_code,
    processes.is_optional,
    cells.cell_id,
    cells.physical_quantity,
    shares.parameter_id as share_id,
    shares.value as carbon_share,
    greatest(outputs.weakness, shares.weakness) as weakness
from {{ ref('int_method_balances') }} as balances
inner join processes on balances.method = processes.method
inner join {{ ref('int_parameter_contexts') }} as contexts on balances.table_id = contexts.table_id
left join {{ ref('stg_tables') }} as outputs on balances.output_table_id = outputs.table_id
left join {{ ref('int_cells') }} as cells
    on
        balances.output_table_id = cells.table_id
        and processes.product_code = cells.fuel_code
        and cells.kind = 'output'
        and cells.quantity is not null
left join clinker_shares as shares
    on
        contexts.context_id = shares.context_id and processes.method = shares.process_method
        and processes.product_code = shares.product_code
