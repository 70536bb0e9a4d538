-- One row per subtotal of flows, such as a fuel's final consumption, that exceeds its parts by more
-- than rounding. `family_gap` is the same for its whole family of fuels, because a subtotal and its
-- parts may name one fuel differently.
with flows as (
    select * from {{ ref('stg_flows') }}
),

fuels as (
    select * from {{ ref('stg_fuels') }}
),

figures as not materialized (
    {{ fuel_figures() }}
),

subtotals as materialized (
    select
        figures.*,
        tables.is_printed,
        fuels.top_family
    from figures
    inner join {{ ref('stg_tables') }} as tables on figures.table_id = tables.table_id
    inner join fuels on figures.fuel_code = fuels.fuel_code
    where
        (figures.flow_code = 'final_consumption' or figures.flow_role like '%subtotal')
        and tables.kind = 'balance' and fuels.can_burn and figures.amount > 0
    qualify row_number() over (
        partition by figures.table_id, figures.line, figures.fuel_code
        order by figures.amount desc, figures.own_file asc, figures.cell asc
    ) = 1
),

lines as (
    select distinct
        table_id,
        line,
        flow_codes
    from subtotals
),

-- A subtotal's flows, and the flows around them, which already include its residual.
members as (
    select distinct
        lines.flow_codes,
        flows.flow_code
    from (select distinct flow_codes from subtotals) as lines  -- noqa: ST05
    inner join flows as first_flow on split_part(lines.flow_codes, ' ', 1) = first_flow.flow_code
    inner join flows
        on
            list_has_any(flows.lineage, split(lines.flow_codes, ' '))
            or list_contains(first_flow.lineage, flows.flow_code)
),

uses as materialized (
    select
        figures.table_id,
        figures.flow_code,
        figures.fuel_code,
        figures.unit_dimension,
        if(flows.balance_block = 'supply', -figures.amount, figures.amount) as amount
    from figures
    semi join lines on figures.table_id = lines.table_id
    inner join flows on figures.flow_code = flows.flow_code
    where flows.subsector_code is not null or flows.balance_block = 'non_energy'
),

parts as (
    select
        outer_uses.table_id,
        lines.line,
        outer_uses.fuel_code,
        min(outer_uses.unit_dimension) as unit_dimension,
        min(outer_uses.unit_dimension) = max(outer_uses.unit_dimension) as is_comparable,
        {{ exact_sum('outer_uses.amount') }} as amount
    from ({{ outermost('uses', 'table_id, fuel_code') }}) as outer_uses
    inner join members on outer_uses.flow_code = members.flow_code
    inner join lines
        on outer_uses.table_id = lines.table_id and members.flow_codes = lines.flow_codes
    group by all
),

gaps as (
    select
        subtotals.*,
        subtotals.amount - coalesce(parts.amount, 0) as gap,
        count(*) over (partition by subtotals.table_id, subtotals.line) as n_subtotals,
        max(subtotals.amount) over (partition by subtotals.table_id, subtotals.unit_dimension)
            as largest_amount
    from subtotals
    left join parts using (table_id, line, fuel_code)
    where coalesce(parts.is_comparable and parts.unit_dimension = subtotals.unit_dimension, true)
    qualify gap > 0.005 * subtotals.amount and gap > 0.001 * largest_amount
),

family_gaps as (
    select
        table_id,
        line,
        fuels.top_family,
        greatest(
            {{ exact_sum('coalesce(subtotals.amount, 0) - coalesce(parts.amount, 0)') }}, 0
        ) as family_gap
    from subtotals
    full join parts using (table_id, line, fuel_code)
    inner join fuels using (fuel_code)
    group by all
)

select
    gaps.*,
    family_gaps.family_gap
from gaps
inner join family_gaps using (table_id, line, top_family)
