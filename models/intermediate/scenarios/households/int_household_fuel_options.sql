-- One row per place and fuel that the kernel divides, that a stove share names or that a scenario
-- brings in. Electricity's baseline is divided in int_household_electricity.
with places as (
    select * from {{ ref('int_household_drivers') }}
    where has_energy
),

choices as (
    select * from {{ ref('int_household_parameters') }}
    where parameter in ('stove_share', 'lamp_share')
),

fuels as (
    select
        places.place_id,
        places.batch_id,
        fuels.fuel_code,
        fuels.fuel_class,
        if(fuels.fuel_code = 'electricity', 0, greatest(supply.energy_gj, 0)) as supply_gj,
        not fuels.is_burnt or coalesce(places.heating_days > 0, true) as can_heat,
        places.population * places.floor_area_m2_per_person as floor_area_m2
    from places
    cross join {{ ref('household_fuels') }} as fuels
    left join {{ ref('int_household_supply') }} as supply
        on places.place_id = supply.place_id and fuels.fuel_code = supply.fuel_code
),

-- A class's share goes to its fuels by their supply; without any, it is a shortfall.
class_shares as (
    select
        fuels.place_id,
        fuels.fuel_code,
        choices.value * coalesce(
            fuels.supply_gj / nullif(sum(fuels.supply_gj::decimal(38, 9)) over by_row, 0),
            (row_number() over (by_row order by fuels.fuel_code desc) = 1)::integer
        ) as share
    from fuels
    inner join choices
        on fuels.place_id = choices.place_id and choices.item in (fuels.fuel_code, fuels.fuel_class)
    where choices.parameter = 'stove_share'
    window by_row as (partition by fuels.place_id, choices.item)
),

stove_shares as (
    select
        place_id,
        fuel_code,
        {{ exact_sum('share') }} as stove_share
    from class_shares
    group by all
),

new_fuels as (
    select distinct
        place_id,
        to_fuel
    from {{ ref('int_fuel_switches') }}
)

select
    fuels.place_id,
    fuels.batch_id,
    fuels.fuel_code,
    fuels.supply_gj,
    fuels.can_heat,
    coalesce(stove_shares.stove_share, 0) as stove_share,
    coalesce(lamps.value * fuels.floor_area_m2, 0) as lamp_area_m2
from fuels
left join stove_shares
    on fuels.place_id = stove_shares.place_id and fuels.fuel_code = stove_shares.fuel_code
left join choices as lamps
    on
        fuels.place_id = lamps.place_id
        and fuels.fuel_code = 'kerosene' and lamps.item = 'kerosene_lamp'
left join new_fuels on fuels.place_id = new_fuels.place_id and fuels.fuel_code = new_fuels.to_fuel
where
    fuels.supply_gj > 0 or stove_shares.stove_share > 0 or lamps.value > 0
    or new_fuels.to_fuel is not null
    -- So that every place has a row.
    or fuels.fuel_code = 'electricity'
