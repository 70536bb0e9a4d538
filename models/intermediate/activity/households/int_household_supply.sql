-- One row per place and fuel: the balance's figure, else that of a household_fuel table, else for
-- a place with no solid biomass what its biofuel CO2 implies. Without a heating value it is null.
with places as (
    select * from {{ ref('int_household_places') }}
),

choices as (
    select * from {{ ref('int_household_parameters') }}
),

from_balances as (
    select
        places.place_id,
        cells.fuel_code,
        cells.energy_tj * 1000 as energy_gj,
        'balance' as origin,
        cells.cell_id,
        places.status
    from {{ ref('int_cells') }} as cells
    inner join places on cells.table_id = places.table_id and cells.flow_code = places.area
    inner join {{ ref('fuels') }} as fuels on cells.fuel_code = fuels.fuel_code
    where
        cells.flow_code in ('urban', 'rural') and cells.quantity is not null
        and fuels.fuel_kind <> 'subtotal'
),

from_tables as (
    select
        choices.place_id,
        choices.item as fuel_code,
        choices.value * units.base_per_unit * 1000
        * if(units.dimension = 'energy', 1, heating_values.tj_per_unit) as energy_gj,
        'household_fuel' as origin,
        choices.parameter_id,
        choices.status
    from choices
    inner join places on choices.place_id = places.place_id
    inner join {{ ref('units') }} as units on choices.unit = units.unit
    left join {{ ref('int_heating_values') }} as heating_values
        on places.table_id = heating_values.table_id and choices.item = heating_values.fuel_code
    where choices.parameter = 'fuel_use'
),

stated as (
    select * from from_balances
    union all by name
    select * from from_tables
),

biofuel as (
    select
        place_id,
        max(value) filter (parameter = 'biofuel_co2_kt') * 1e6
        / max(value) filter (parameter = 'biofuel_co2_t_per_tj') as energy_gj,
        max(value) filter (parameter = 'straw_share') as straw_share,
        max(parameter_id) filter (parameter = 'biofuel_co2_kt') as parameter_id,
        {{ weakest('status', "parameter = 'biofuel_co2_kt'") }} as status
    from choices
    where parameter in ('biofuel_co2_kt', 'biofuel_co2_t_per_tj', 'straw_share')
    group by all
),

stand_ins as (
    select
        place_id,
        unnest(['straw', 'firewood']) as fuel_code,
        energy_gj * unnest([straw_share, 1 - straw_share]) as energy_gj,
        'biofuel_co2' as origin,
        parameter_id,
        {{ weaker("status, 'derived'") }} as status
    from biofuel
    where
        energy_gj is not null
        and place_id not in (
            select stated.place_id from stated
            inner join {{ ref('household_fuels') }} as fuels on stated.fuel_code = fuels.fuel_code
            where fuels.fuel_class = 'biomass' and stated.energy_gj > 0
        )
),

offers as (
    select * from stated
    union all by name
    select * from stand_ins
)

select
    offers.*,
    fuels.fuel_class
from offers
left join {{ ref('household_fuels') }} as fuels on offers.fuel_code = fuels.fuel_code
-- A zero is overridden, because publishers fill what they do not survey with zeros.
qualify row_number() over (
    partition by offers.place_id, offers.fuel_code
    order by
        offers.energy_gj is not distinct from 0,
        list_position(['balance', 'household_fuel', 'biofuel_co2'], offers.origin)
) = 1
