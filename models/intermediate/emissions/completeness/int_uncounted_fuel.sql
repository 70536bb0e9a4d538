-- One row per figure of burnt fuel that a balance states and no estimate includes, with the check
-- that found it. `is_lost` is false where the user may well have meant to leave it out.
with flows as (
    select * from {{ ref('stg_flows') }}
),

fuels as (
    select * from {{ ref('stg_fuels') }}
),

uncounted as (
    select * from {{ ref('stg_uncounted_cells') }}
    where quantity <> 0
),

residuals as materialized (
    select
        *,
        coalesce(fuel_code, 'all') || outcome as label
    from {{ ref('int_subtotal_residuals') }}
    where outcome <> 'counted'
),

wrong_signs as materialized (
    select
        cells.*,
        cells.fuel_code as label
    from {{ ref('stg_cells') }} as cells
    inner join flows on cells.flow_code = flows.flow_code
    inner join fuels on cells.fuel_code = fuels.fuel_code
    where
        flows.is_burnt and flows.subsector_code is not null and fuels.can_burn
        -- A part that a layout takes out of a whole which is blank leaves a negative cell.
        and cells.quantity * flows.direction < 0 and not starts_with(cells.cell, '-')
),

-- Where a subtotal includes an unknown fuel, its residual already accounts for it.
named_fuels as materialized (
    select
        uncounted.* replace (named.fuel_code as fuel_code),
        uncounted.column_label as label,
        named.top_family
    from uncounted
    inner join flows on uncounted.flow_code = flows.flow_code
    left join fuels as named on uncounted.fuel_codes = named.fuel_code
    anti join {{ ref('int_subtotal_residuals') }} as held
        on
            uncounted.fuel_role = 'unknown' and uncounted.table_id = held.table_id
            and uncounted.flow_code = held.flow_code
    where
        uncounted.fuel_role in ('ignore', 'unknown') and uncounted.fuel_codes <> 'no_fuel'
        and coalesce(named.can_burn, true) and flows.is_burnt
        and uncounted.amount * flows.direction > 0
),

relatives as (
    select
        cells.table_id,
        cells.flow_code,
        fuels.top_family,
        list(cells.fuel_code) as read_fuel_codes,
        {{ exact_sum('cells.base_quantity / coalesce(cells.net_per_gross, 1)') }} as read_amount
    from {{ ref('stg_cells') }} as cells
    semi join named_fuels using (table_id, flow_code)
    inner join fuels using (fuel_code)
    where cells.quantity <> 0
    group by all
),

-- An ignored column may be the sum of those that are read, or a part of one.
of_fuels as materialized (
    select
        named_fuels.*,
        (named_fuels.fuel_role = 'unknown' or named_fuels.fuel_code is not null)
        and not coalesce(list_contains(relatives.read_fuel_codes, named_fuels.fuel_code), false)
            as is_lost
    from named_fuels
    left join relatives using (table_id, flow_code, top_family)
    where abs(coalesce(relatives.read_amount, 0) / named_fuels.amount - 1) > 0.01
),

named_flows as materialized (
    select
        uncounted.* replace (flows.flow_code as flow_code),
        flows.lineage
    from uncounted
    inner join flows on uncounted.flow_codes = flows.flow_code
    inner join fuels on uncounted.fuel_code = fuels.fuel_code
    where
        uncounted.flow_role in ('ignore', 'unknown') and fuels.can_burn
        and flows.is_burnt and flows.subsector_code is not null
        -- These names may head other rows, or be in another block.
        and flows.balance_block <> 'own_use' and flows.flow_code <> 'other'
),

-- A row of that name is no loss if its flow, one around it or one inside it is read.
read_flows as (
    select distinct
        cells.table_id,
        cells.flow_code,
        flows.lineage
    from {{ ref('int_cells') }} as cells
    semi join named_flows on cells.table_id = named_flows.table_id
    inner join flows on cells.flow_code = flows.flow_code
    where flows.subsector_code is not null and cells.quantity <> 0
),

found as (
    select
        * replace (base_quantity * if(outcome = 'excess', -1, 1) as base_quantity),
        if(outcome = 'excess', 'parts_exceed_subtotal', 'unexplained_fuel') as check_name,
        outcome <> 'excess' as is_lost
    from ({{ outermost('residuals', 'table_id, label') }})
    union all by name
    select
        wrong_signs.*,
        'fuel_with_wrong_sign' as check_name,
        true as is_lost
    from wrong_signs
    semi join {{ ref('int_cell_shares') }} as roots on wrong_signs.cell_id = roots.cell_id
    union all by name
    select
        *,
        amount as base_quantity,
        'ignored_fuel' as check_name
    from ({{ outermost('of_fuels', 'table_id, label') }})
    union all by name
    select
        named_flows.*,
        named_flows.amount as base_quantity,
        named_flows.row_label as label,
        'ignored_fuel' as check_name,
        true as is_lost
    from named_flows
    anti join read_flows
        on
            named_flows.table_id = read_flows.table_id
            and (
                list_contains(named_flows.lineage, read_flows.flow_code)
                or list_contains(read_flows.lineage, named_flows.flow_code)
                or read_flows.flow_code = 'unallocated_use'
            )
)

select
    found.check_name,
    found.table_id,
    found.flow_code,
    found.fuel_code,
    found.label,
    found.is_lost,
    found.flow_role is not null as is_ignored_flow,
    found.own_file,
    found.sheet,
    found.cell,
    found.row_label,
    found.column_label,
    abs(found.quantity) as quantity,
    found.unit,
    {{ energy_of('abs(found.base_quantity)', 'found.unit_dimension', 'heating_values') }}
        as energy_tj,
    energy_tj * fuels.co2_t_per_tj as co2_t,
    fuels.is_biomass
from found
inner join {{ ref('stg_tables') }} as tables on found.table_id = tables.table_id
inner join fuels on coalesce(found.fuel_code, 'other_energy') = fuels.fuel_code
left join {{ ref('int_heating_values') }} as heating_values
    on found.table_id = heating_values.table_id and found.fuel_code = heating_values.fuel_code
where tables.kind = 'balance'
