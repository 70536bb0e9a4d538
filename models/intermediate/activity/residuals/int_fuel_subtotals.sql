-- One row per subtotal of fuels, such as "all coal" in one flow. `gap` is how much it exceeds its
-- parts in the direction of its flow, and is null if they agree or cannot be compared.
with subtotals as materialized (
    select
        figures.* exclude (figures.fuel_code),
        tables.is_printed,
        split(figures.fuel_codes, ' ') as families,
        families.family,
        families.top_family,
        families.residual_fuel_code as fuel_code,
        coalesce(flows.direction, if(figures.flow_role is null, sign(figures.amount), 1))
            as direction,
        coalesce(flows.is_burnt, true) as is_burnt,
        flows.balance_block = 'supply' and flows.subsector_code is null as is_supply,
        max(abs(figures.amount)) over (partition by figures.table_id, figures.unit_dimension)
            as largest_amount,
        bool_or(families.family = 'biomass') over (partition by figures.table_id) as has_biomass
    from {{ ref('int_stated_figures') }} as figures
    inner join {{ ref('stg_tables') }} as tables on figures.table_id = tables.table_id
    inner join {{ ref('fuel_families') }} as families
        on split_part(figures.fuel_codes, ' ', 1) = families.family
    left join {{ ref('stg_flows') }} as flows on figures.flow_code = flows.flow_code
    where
        tables.kind = 'balance' and figures.fuel_role like '%subtotal'
        and (
            figures.flow_role like '%subtotal'
            or flows.is_burnt
            or families.family <> 'all'
            and (flows.subsector_code <> '' or flows.balance_block in ('supply', 'non_energy'))
        )
    qualify row_number() over (
        partition by figures.table_id, figures.line, families.family
        order by abs(figures.amount) desc, figures.own_file asc, figures.cell asc
    ) = 1
),

parts as materialized (
    {{ parts_of('subtotals') }}
),

same_flow as (
    select
        subtotals.table_id,
        subtotals.line,
        subtotals.family,
        count(parts.fuel_code) filter (list_has_any(subtotals.families, parts.families)) as n_parts,
        bool_and(parts.unit_dimension = subtotals.unit_dimension)
        filter (list_has_any(subtotals.families, parts.families)) as is_comparable,
        -- A sum of some fuels may lack what a plant puts out, so only its inputs are compared.
        {{ exact_sum(
            "if(list_has_any(subtotals.families, parts.families) and (subtotals.fuel_role ="
            ~ " 'subtotal' or parts.amount * subtotals.direction > 0), parts.amount, 0)"
        ) }} as parts_amount,
        {{ exact_sum("if(parts.fuel_role = 'ignore', abs(parts.amount), 0)") }} as ignored_amount,
        {{ exact_sum(
            "if(subtotals.family = 'coal' and list_contains(parts.families, 'solid_fuels'),"
            ~ " parts.amount, 0)"
        ) }} as with_coke_amount
    from subtotals
    inner join parts on subtotals.table_id = parts.table_id and subtotals.line = parts.line
    group by all
),

compared as materialized (
    select
        subtotals.*,
        coalesce(same_flow.n_parts, 0) as n_parts,
        coalesce(same_flow.ignored_amount, 0) as ignored_amount,
        subtotals.amount - coalesce(same_flow.parts_amount, 0) as difference,
        coalesce(same_flow.is_comparable, true)
        and abs(difference) > 1e-6 * subtotals.largest_amount
        -- Some publishers' coal includes its coke.
        and abs(subtotals.amount - coalesce(same_flow.with_coke_amount, 0))
        > 1e-3 * abs(subtotals.amount) as differs
    from subtotals
    left join same_flow using (table_id, line, family)
),

-- A fuel may be listed only under the flows inside the subtotal's flow.
inner_parts as materialized (
    select
        compared.table_id,
        compared.line,
        compared.family,
        parts.flow_code,
        parts.fuel_code,
        parts.amount
    from compared
    inner join {{ ref('stg_flow_ancestors') }} as ancestors
        on compared.flow_code = ancestors.ancestor_code
    inner join parts on compared.table_id = parts.table_id and ancestors.flow_code = parts.flow_code
    where
        compared.differs and compared.is_burnt and list_has_any(compared.families, parts.families)
        and parts.fuel_code is not null and compared.unit_dimension = parts.unit_dimension
        and parts.amount * compared.direction > 0
),

inner_flows as (
    select
        table_id,
        line,
        family,
        {{ exact_sum('amount') }} as amount
    from ({{ outermost('inner_parts', 'table_id, line, family, fuel_code') }})
    where flow_code <> line
    group by all
)

select
    compared.* exclude (compared.difference, compared.differs),
    case
        when not compared.differs then null
        when compared.difference * compared.direction <= 0
            then compared.difference * compared.direction
        else greatest(abs(compared.difference) - coalesce(abs(inner_flows.amount), 0), 0)
    end as gap
from compared
left join inner_flows using (table_id, line, family)
