-- One row per subtotal of fuels that differs from its parts by more than rounding. The residual is
-- `counted` as the family's unspecified fuel, is `unexplained`, or is an `excess` of the parts.
with subtotals as (
    select
        *,
        count(*) over (partition by table_id, family) as n_subtotals
    from {{ ref('int_fuel_subtotals') }}
),

-- The families of one top family lie inside each other.
family_gaps as (
    select
        table_id,
        line,
        top_family,
        greatest(max(gap), 0) as gap
    from subtotals
    where family <> 'all'
    group by all
),

line_gaps as (
    select
        table_id,
        line,
        {{ exact_sum('gap') }} as families_gap
    from family_gaps
    group by all
),

residuals as (
    select
        subtotals.*,
        case
            when subtotals.family = 'all' and subtotals.gap > 0
                then greatest(subtotals.gap - coalesce(line_gaps.families_gap, 0), 0)
            -- An ignored column may itself be a subtotal.
            when subtotals.family = 'all' then least(subtotals.gap + subtotals.ignored_amount, 0)
            when subtotals.fuel_role = 'likely_subtotal' and subtotals.n_parts > 0
                then greatest(subtotals.gap - subtotals.ignored_amount, 0)
            else subtotals.gap
        end as residual
    from subtotals
    left join line_gaps using (table_id, line)
    where subtotals.gap is not null
),

classified as materialized (
    select
        *,
        count(*) over (partition by table_id, family) as n_residuals,
        case
            when
                family <> 'all' and (residual > 0 or is_supply)
                and (fuel_role = 'subtotal' or n_parts = 0)
                -- In a printed table a few gaps are misprints, and many are a missing column.
                and (not is_printed or n_residuals >= greatest(3, n_subtotals / 3))
                then 'counted'
            when not is_burnt or flow_code is null then null
            when residual > 0 then 'unexplained'
            when fuel_role = 'subtotal' then 'excess'
        end as outcome
    from residuals
    where
        -- Less is the publisher's rounding.
        abs(residual) > 0.005 * abs(amount)
        and (abs(residual) > 0.001 * largest_amount or n_parts = 0 and family <> 'all')
        and (family <> 'renewables' or fuel_role = 'subtotal' and not has_biomass)
    qualify row_number() over (
        partition by table_id, line, fuel_code order by abs(residual) desc, family asc
    ) = 1
),

parts as (
    {{ parts_of('classified') }}
),

with_outer_flows as (
    select
        classified.*,
        ancestors.ancestor_code
    from classified
    inner join {{ ref('stg_flow_ancestors') }} as ancestors
        on classified.flow_code = ancestors.flow_code and ancestors.distance > 0
),

-- A residual is already counted by an outer flow whose own fuels are all stated, or whose sum of
-- all fuels is stated. That sum has a residual of its own if it lacks anything.
counted_elsewhere as (
    select inner_rows.* from with_outer_flows as inner_rows
    inner join {{ ref('stg_flows') }} as flows on inner_rows.ancestor_code = flows.flow_code
    inner join parts
        on inner_rows.table_id = parts.table_id and inner_rows.ancestor_code = parts.flow_code
    anti join classified as above
        on
            parts.table_id = above.table_id and parts.line = above.line
            and inner_rows.top_family = above.top_family
    where
        inner_rows.residual > 0 and inner_rows.family <> 'all' and flows.subsector_code is not null
        and list_has_any(inner_rows.families, parts.families)
    union all
    select inner_rows.* from with_outer_flows as inner_rows
    semi join subtotals as above
        on
            inner_rows.table_id = above.table_id and inner_rows.ancestor_code = above.flow_code
            and above.family = 'all' and above.fuel_role = 'subtotal'
    where inner_rows.outcome = 'unexplained'
)

select
    {% for name in [
        'table_id', 'line', 'flow_code', 'flow_role', 'flow_codes', 'fuel_code', 'outcome', 'unit',
        'unit_dimension', 'is_gross', 'sheet', 'cell', 'row_label', 'column_label', 'own_file',
        'own_sha256'
    ] %}
        classified.{{ name }},
    {% endfor %}
    classified.residual * classified.direction as amount,
    classified.quantity * classified.residual * classified.direction / classified.amount
        as quantity,
    classified.quantity as stated_quantity
from classified
anti join counted_elsewhere using (table_id, line, family)
where classified.outcome is not null
