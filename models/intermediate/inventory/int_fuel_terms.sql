-- One row per method, balance cell and part of it that the method counts as fuel used.
{{ config(materialized='view') }}

with flow_rules as (
    -- A rule for a sector holds for every flow inside it.
    select
        rules.method,
        rules.take,
        rules.memo_item,
        flows.flow_code,
        coalesce(own.subsector_code, flows.subsector_code) as subsector_code
    from {{ ref('method_flows') }} as rules
    inner join {{ ref('int_flow_ancestors') }} as ancestors
        on rules.flow_code = ancestors.ancestor_code
    inner join {{ ref('flows') }} as flows on ancestors.flow_code = flows.flow_code
    left join {{ ref('method_subsectors') }} as own
        on rules.method = own.method and flows.flow_code = own.flow_code
    where rules.take <> 'deduct'
)

select
    flow_rules.method,
    shares.table_id,
    flow_rules.subsector_code,
    shares.fuel_code,
    flow_rules.memo_item,
    shares.cell_id,
    nullif(shares.part_cell_id, shares.cell_id) as share_cell_id,
    shares.share * if(flow_rules.take = 'input', -1, 1) as weight,
    cells.physical_quantity,
    cells.energy_tj,
    cells.heating_value_id,
    cells.unit_dimension
from {{ ref('int_cell_shares') }} as shares
inner join {{ ref('int_cells') }} as cells on shares.cell_id = cells.cell_id
inner join flow_rules on shares.part_flow_code = flow_rules.flow_code
inner join {{ ref('int_method_balances') }} as balances
    on flow_rules.method = balances.method and shares.table_id = balances.table_id
where
    case flow_rules.take
        when 'input' then cells.quantity <= 0
        when 'positive' then cells.quantity >= 0
        when 'whole' then true
    end
