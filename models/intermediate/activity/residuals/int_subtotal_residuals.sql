-- One row per subtotal, of fuels or of flows, that its parts do not add up to. A residual that is
-- `counted` becomes a cell, with a negative id. The residual of a flow belongs to no sector.
with gaps as (
    select * from {{ ref('int_flow_subtotal_gaps') }}
),

-- A publisher's final consumption may also contain what a layout puts elsewhere, or ignores.
elsewhere as (
    select
        figures.table_id,
        figures.fuel_code,
        list(abs(figures.amount)) filter (figures.flow_role is not null) as ignored_amounts,
        list(abs(figures.amount)) filter (figures.flow_role is null) as apart_amounts,
        {{ exact_sum('if(figures.flow_role is null, abs(figures.amount), 0)') }} as apart_amount,
        {{ exact_sum('if(figures.flow_role is null, 0, abs(figures.amount))') }} as ignored_amount
    from ({{ fuel_figures() }}) as figures
    semi join gaps on figures.table_id = gaps.table_id and figures.fuel_code = gaps.fuel_code
    left join {{ ref('stg_flows') }} as named on figures.flow_codes = named.flow_code
    where
        figures.flow_code in (
            'non_energy_use_apart', 'aviation_bunkers', 'marine_bunkers', 'energy_own_use', 'loss'
        )
        or figures.flow_role = 'ignore'
        and coalesce(named.balance_block not in ('supply', 'transformation', 'total'), true)
    group by all
),

-- Any one of those, two that are read, or all of a kind.
explanations as (
    select
        table_id,
        fuel_code,
        unnest(list_concat(ignored_amounts, apart_amounts, [apart_amount, ignored_amount]))
            as amount
    from elsewhere
    union all
    select
        elsewhere.table_id,
        elsewhere.fuel_code,
        one.amount + other.amount as amount
    from elsewhere
    cross join unnest(elsewhere.apart_amounts) as one (amount)
    cross join unnest(elsewhere.apart_amounts) as other (amount)
    where one.amount < other.amount
),

open_gaps as (
    select
        gaps.*,
        coalesce(gaps.flow_role = 'likely_subtotal', false) as is_guessed,
        coalesce(elsewhere.ignored_amount, 0) as ignored_amount
    from gaps
    left join elsewhere using (table_id, fuel_code)
    anti join explanations
        on
            gaps.table_id = explanations.table_id and gaps.fuel_code = explanations.fuel_code
            and gaps.flow_code = 'final_consumption'
            and abs(explanations.amount - gaps.gap) < 0.002 * gaps.amount
),

classified as (
    select
        *,
        gap * least(1, family_gap / (sum(gap::decimal(38, 9)) over of_family)::double)
        - if(is_guessed, ignored_amount, 0) as own_residual,
        -- In a printed table a few gaps are misprints, and many are a missing row.
        not is_guessed and (not is_printed or count(*) over of_line >= greatest(3, n_subtotals / 2))
            as is_counted,
        starts_with(flow_codes, 'final_consumption') as is_of_all_sectors
    from open_gaps
    window
        of_line as (partition by table_id, line),
        of_family as (partition by table_id, line, top_family)
),

-- The subtotals of single sectors lie inside the subtotal of all sectors.
flow_residuals as (
    select
        * replace ('unallocated_use' as flow_code),
        greatest(
            max(if(is_of_all_sectors, own_residual, 0)) over of_fuel,
            sum(if(is_of_all_sectors, 0, own_residual)::decimal(38, 9)) over of_fuel
        )::double as residual
    from classified
    where own_residual > 0.005 * amount
    window of_fuel as (partition by table_id, fuel_code)
    qualify row_number() over (
        partition by table_id, fuel_code order by is_counted desc, own_residual desc, line asc
    ) = 1
),

residuals as (
    select * from {{ ref('int_fuel_residuals') }}
    where flow_code is not null
    union all by name
    select
        * replace (residual as amount, quantity * residual / amount as quantity),
        quantity as stated_quantity,
        if(is_counted, 'counted', 'unexplained') as outcome
    from flow_residuals
)

select
    -100000 * residuals.table_id::bigint - row_number() over (
        partition by residuals.table_id order by residuals.flow_code, residuals.fuel_code
    ) as cell_id,
    residuals.table_id,
    residuals.flow_code,
    residuals.fuel_code,
    residuals.outcome,
    residuals.quantity,
    residuals.unit,
    residuals.unit_dimension,
    if(residuals.is_gross and residuals.unit_dimension = 'energy', fuels.net_per_gross, null)
        as net_per_gross,
    residuals.amount
    * if(
        residuals.is_gross and residuals.unit_dimension = 'energy',
        coalesce(fuels.net_per_gross, 1), 1
    )
        as base_quantity,
    'number' as value_status,
    residuals.sheet,
    residuals.cell,
    residuals.row_label,
    residuals.column_label,
    format('{:.10g} less its parts', abs(residuals.stated_quantity)) as source_text,
    residuals.stated_quantity,
    residuals.own_file,
    residuals.own_sha256
from residuals
left join {{ ref('stg_fuels') }} as fuels on residuals.fuel_code = fuels.fuel_code
