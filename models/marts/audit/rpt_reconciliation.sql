{{ config(materialized='view') }}

with flows as (
    select * from {{ ref('stg_flows') }}
),

fuels as (
    select * from {{ ref('stg_fuels') }}
    where fuel_kind not in ('carrier', 'subtotal', 'product')
),

cells as (
    select cells.* from {{ ref('int_cells') }} as cells
    semi join fuels using (fuel_code)
    where cells.kind = 'balance' and cells.quantity <> 0
),

of_activity as (
    select
        estimates.table_id,
        estimates.fuel_code,
        case
            when estimates.fuel_kind = 'non_energy' then 'feedstock'
            when not sectors.burns_fuel then 'transformed'
            when estimates.memo_flow is not null then 'memo'
            when estimates.emission_t is null then 'no factor'
            when estimates.memo_item is not null then 'memo'
            else 'counted'
        end as outcome,
        case
            when outcome = 'feedstock' then 'not burnt as fuel'
            when outcome = 'transformed' then estimates.sector_code
            when outcome = 'memo' then estimates.memo_item
            when fuels.is_unspecified then 'the rest of a subtotal'
        end as detail,
        estimates.energy_tj
    from {{ ref('int_emissions') }} as estimates
    inner join fuels on estimates.fuel_code = fuels.fuel_code
    inner join {{ ref('sectors') }} as sectors on estimates.sector_code = sectors.sector_code
    where estimates.is_default and estimates.is_used and estimates.pollutant = 'CO2'
),

deducted as (
    select
        terms.table_id,
        terms.fuel_code,
        'feedstock' as outcome,
        'taken out of industry' as detail,
        -terms.weight * terms.energy_tj as energy_tj
    from {{ ref('int_activity_terms') }} as terms
    where terms.is_default and terms.role = 'feedstock'
),

-- The flows for which the method has no rule. A plant's output is used under another flow.
unruled as (
    select
        cells.table_id,
        cells.fuel_code,
        cells.flow_code,
        case
            when flows.balance_block = 'non_energy' then 'feedstock'
            when flows.balance_block = 'transformation' then 'transformed'
            when flows.balance_block = 'supply' then 'memo'
            else 'ignored'
        end as outcome,
        cells.flow_code as detail,
        abs(cells.energy_tj) as energy_tj
    from cells
    inner join flows on cells.flow_code = flows.flow_code
    where
        cells.flow_code not in (
            select rules.flow_code from {{ ref('stg_flow_rules') }} as rules
            inner join {{ ref('stg_settings') }} as settings
                on rules.method = settings.default_method
        )
        and cells.flow_code not in ('total_transformation', 'final_consumption')
        and case flows.balance_block
            when 'transformation' then cells.quantity < 0
            when 'supply' then flows.subsector_code is not null
            else flows.balance_block not in ('memo', 'total')
        end
),

ignored as (
    select
        uncounted.table_id,
        uncounted.fuel_code,
        if(
            uncounted.flow_role = 'part' and flows.balance_block = 'transformation',
            'transformed',
            'ignored'
        ) as outcome,
        uncounted.row_label as detail,
        {{ energy_of('abs(uncounted.amount)', 'uncounted.unit_dimension', 'heating_values') }}
            as energy_tj
    from {{ ref('stg_uncounted_cells') }} as uncounted
    semi join fuels using (fuel_code)
    left join flows on uncounted.flow_codes = flows.flow_code
    left join {{ ref('int_heating_values') }} as heating_values
        on
            uncounted.table_id = heating_values.table_id
            and uncounted.fuel_code = heating_values.fuel_code
    where uncounted.flow_role in ('ignore', 'part', 'unknown') and uncounted.quantity <> 0
    union all
    select
        table_id,
        fuel_code,
        if(check_name = 'ignored_fuel', 'ignored', 'unexplained') as outcome,
        case check_name
            when 'ignored_fuel' then column_label
            when 'unexplained_fuel' then 'a subtotal is more than its parts'
            when 'parts_exceed_subtotal' then 'a subtotal is less than its parts'
            else 'a figure has the wrong sign'
        end as detail,
        if(check_name = 'parts_exceed_subtotal', -energy_tj, energy_tj) as energy_tj
    from {{ ref('int_uncounted_fuel') }}
    where not is_ignored_flow
),

accounts as (
    select * from of_activity
    union all by name
    select * from deducted
    union all by name
    select * exclude (flow_code) from ({{ outermost('unruled', 'table_id, fuel_code') }})
    union all by name
    select * from ignored
)

select
    tables.dataset,
    tables.region_code,
    tables.year,
    accounts.fuel_code,
    accounts.outcome,
    accounts.detail,
    {{ exact_sum('accounts.energy_tj') }} as energy_tj,
    tables.status
from accounts
inner join {{ ref('stg_tables') }} as tables on accounts.table_id = tables.table_id
where tables.kind = 'balance'
group by all
