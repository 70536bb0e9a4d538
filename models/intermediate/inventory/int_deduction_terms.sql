-- One row per method, feedstock cell and industry that it is deducted from. The balance does not
-- say which industry used it, so each loses the same share, and none falls below zero.
with deductions as (
    select
        rules.method,
        rules.deduct_from_sector_code as sector_code,
        cells.*
    from {{ ref('method_flows') }} as rules
    inner join {{ ref('int_cells') }} as cells on rules.flow_code = cells.flow_code
    where rules.take = 'deduct' and cells.quantity > 0
),

uses as (
    select
        deductions.method,
        deductions.cell_id,
        terms.subsector_code,
        {{ exact_sum('terms.weight * coalesce(terms.energy_tj, terms.physical_quantity)') }}
            as amount
    from {{ ref('int_fuel_terms') }} as terms
    inner join {{ ref('subsectors') }} as subsectors
        on terms.subsector_code = subsectors.subsector_code
    inner join deductions
        on
            terms.method = deductions.method
            and terms.table_id = deductions.table_id
            and terms.fuel_code = deductions.fuel_code
            and subsectors.sector_code = deductions.sector_code
    where terms.physical_quantity <> 0 or terms.energy_tj <> 0
    group by all
),

sector_uses as (
    select
        method,
        cell_id,
        {{ exact_sum('amount') }} as amount
    from uses
    where amount > 0
    group by all
)

select
    {{ balance_columns('balances') }},
    uses.subsector_code,
    deductions.fuel_code,
    deductions.cell_id,
    -uses.amount / greatest(
        sector_uses.amount, coalesce(deductions.energy_tj, deductions.physical_quantity)
    ) as weight,
    deductions.physical_quantity,
    deductions.energy_tj,
    deductions.heating_value_id,
    deductions.unit_dimension,
    coalesce(deductions.energy_tj, deductions.physical_quantity) / sector_uses.amount
        as deducted_share
from deductions
inner join uses on deductions.method = uses.method and deductions.cell_id = uses.cell_id
inner join sector_uses on uses.method = sector_uses.method and uses.cell_id = sector_uses.cell_id
inner join {{ ref('int_method_balances') }} as balances
    on deductions.method = balances.method and deductions.table_id = balances.table_id
where uses.amount > 0
