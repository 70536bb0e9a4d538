-- One row per method, fuel use and feedstock that is deducted from it, with a negative weight.
{{ config(meta={'by_year': true}) }}

with uses as not materialized (
    select * from {{ ref('int_fuel_use') }}
),

deductions as (
    select
        rules.method,
        rules.deduct_from_sector_code as sector_code,
        cells.*
    from {{ ref('method_flows') }} as rules
    inner join {{ ref('int_cells') }} as cells on rules.flow_code = cells.flow_code
    where rules.take = 'deduct' and cells.quantity > 0
),

industries as (
    select
        {{ balance_columns('uses') }},
        uses.subsector_code,
        deductions.fuel_code,
        deductions.cell_id,
        deductions.physical_quantity,
        deductions.energy_tj,
        deductions.unit_dimension,
        {{ exact_sum('uses.weight * coalesce(uses.energy_tj, uses.physical_quantity)') }} as amount
    from uses
    inner join {{ ref('subsectors') }} as subsectors
        on uses.subsector_code = subsectors.subsector_code
    inner join deductions
        on
            uses.method = deductions.method and uses.table_id = deductions.table_id
            and uses.fuel_code = deductions.fuel_code
            and subsectors.sector_code = deductions.sector_code
    where coalesce(uses.energy_tj, uses.physical_quantity) <> 0
    group by all
),

listed as (
    select
        *,
        coalesce(energy_tj, physical_quantity) as feedstock_amount,
        (sum(amount::decimal(38, 18)) over (partition by year, method, cell_id))::double
            as sector_amount
    from industries
    where amount > 0
),

-- In some years a publisher leaves feedstock inside a sector's fuel use, and a share estimates it.
unlisted_shares as (
    select
        tables.table_id,
        subsectors.subsector_code,
        parameters.fuel_code,
        parameters.parameter_id as share_id,
        parameters.value as share,
        parameters.weakness
    from {{ ref('int_parameters') }} as parameters
    inner join {{ ref('stg_tables') }} as tables
        on
            parameters.region_code = tables.region_code
            and {{ covers_year('parameters', 'tables') }}
            and parameters.factor_set in (tables.dataset, tables.layout)
    inner join {{ ref('subsectors') }} as subsectors
        on parameters.sector_code = subsectors.sector_code
    where parameters.parameter = 'feedstock_share'
    {{ keep_most_specific(
        per='tables.table_id, subsectors.subsector_code, parameters.fuel_code',
        by='parameters.parameter_id'
    ) }}
)

-- The balance does not say which industry used a listed feedstock, so each loses the same share,
-- and none falls below zero.
select
    * exclude (amount, feedstock_amount, sector_amount),
    -amount / greatest(sector_amount, feedstock_amount) as weight,
    feedstock_amount / sector_amount as deducted_share
from listed
union all by name
select
    uses.* replace (-uses.weight * shares.share as weight, shares.weakness as weakness),  -- noqa
    shares.share_id
from uses
inner join unlisted_shares as shares using (table_id, subsector_code, fuel_code)
where
    uses.method in (
        select rules.method from {{ ref('method_flows') }} as rules
        where rules.take = 'deduct'
    )
