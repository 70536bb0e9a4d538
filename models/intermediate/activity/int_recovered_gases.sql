-- One row per method, balance and gas that may be recovered from coke. China's balances count all
-- coke as burnt in industry, and the furnace gas made from it again; so only the share of a gas
-- that coking, refining and gas works made has carbon not yet counted. Where the
-- furnace gas is inside a richer gas, `energy_scale` gives that part its own heating value.
with rules as (
    select
        rules.*,
        tables.table_id
    from {{ ref('method_recovered_gases') }} as rules
    inner join {{ ref('stg_tables') }} as tables on rules.country_code = tables.country_code
),

terms as (
    select * from {{ ref('int_fuel_use') }}
    union all by name
    select * from {{ ref('int_feedstock') }}
),

activity as (
    select
        terms.method,
        terms.table_id,
        terms.fuel_code,
        subsectors.sector_code,
        round({{ exact_sum('terms.weight * terms.energy_tj') }}, 9) as rounded_tj,
        {{ exact_sum('terms.weight * terms.energy_tj') }} as energy_tj,
        bool_or(terms.unit_dimension = 'energy') as is_given_as_energy
    from terms
    inner join {{ ref('subsectors') }} as subsectors
        on terms.subsector_code = subsectors.subsector_code
    where
        terms.fuel_code in (
            select unnest([gases.fuel_code, gases.made_from_fuel_code])
            from {{ ref('method_recovered_gases') }} as gases
        )
        and terms.method in (select rules.method from rules)
        and terms.energy_tj <> 0
    group by all
),

used as (
    select
        rules.method,
        rules.table_id,
        rules.fuel_code,
        rules.includes_fuel_code,
        bool_or(activity.is_given_as_energy) as is_given_as_energy,
        {{ exact_sum('activity.energy_tj') }} as energy_tj
    from rules
    inner join activity
        on
            rules.method = activity.method
            and rules.table_id = activity.table_id
            and rules.fuel_code = activity.fuel_code
    where
        exists (
            select 1 from activity as origin
            where
                origin.method = rules.method and origin.table_id = rules.table_id
                and origin.fuel_code = rules.made_from_fuel_code
                and origin.sector_code = 'industry' and origin.rounded_tj > 0
        )
    group by all
),

made as (
    select
        cells.table_id,
        cells.fuel_code,
        {{ exact_sum('cells.energy_tj') }} as energy_tj
    from {{ ref('int_cells') }} as cells
    inner join {{ ref('sectors') }} as sectors on cells.flow_code = sectors.sector_code
    where not sectors.burns_fuel and cells.quantity > 0
    group by all
),

shares as (
    select
        used.*,
        least(1, coalesce(made.energy_tj, 0) / used.energy_tj) as new_carbon_share
    from used
    left join made on used.table_id = made.table_id and used.fuel_code = made.fuel_code
    where used.energy_tj > 0
),

mixtures as (
    select
        shares.method,
        shares.table_id,
        shares.fuel_code,
        lean.parameter_id as lean_heating_value_id,
        shares.new_carbon_share
        + (1 - shares.new_carbon_share) * lean.tj_per_unit / rich.tj_per_unit as energy_scale
    from shares
    inner join {{ ref('int_heating_values') }} as rich
        on shares.table_id = rich.table_id and shares.fuel_code = rich.fuel_code
    inner join {{ ref('int_heating_values') }} as lean
        on shares.table_id = lean.table_id and shares.includes_fuel_code = lean.fuel_code
    anti join shares as listed
        on
            shares.method = listed.method and shares.table_id = listed.table_id
            and shares.includes_fuel_code = listed.fuel_code
    where shares.new_carbon_share < 1 and not shares.is_given_as_energy and not rich.is_users
)

select
    method,
    table_id,
    fuel_code,
    shares.new_carbon_share,
    mixtures.energy_scale,
    mixtures.lean_heating_value_id
from shares
left join mixtures using (method, table_id, fuel_code)
