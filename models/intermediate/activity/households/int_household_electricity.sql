-- One row per place, end use and electric device. What the devices leave of the balance's
-- electricity is other appliances'; if they would take more than all of it, each is scaled down.
{% set gj_per_kwh = 0.0036 %}

with places as (
    select * from {{ ref('int_household_drivers') }}
    where has_energy
),

choices as (
    select * from {{ ref('int_household_parameters') }}
    where parameter in (
        'appliances_per_100_households', 'appliance_kwh', 'lamp_share', 'lighting_kwh_per_m2'
    )
),

countries as (
    select
        batch_id,
        {% for use in ['heating', 'cooling'] %}
            {{ exact_sum('population * ' ~ use ~ '_degree_days') }}
            / {{ exact_sum('if(' ~ use ~ '_degree_days is null, null, population)') }}
                as {{ use }}_degree_days{% if not loop.last %},{% endif %}
        {% endfor %}
    from places
    group by all
),

climates as (
    select
        places.place_id,
        {% for use in ['heating', 'cooling'] %}
            if(places.{{ use }}_degree_days = 0, 0, places.{{ use }}_degree_days / coalesce(
                places.reference_{{ use }}_degree_days, countries.{{ use }}_degree_days
            )) as {{ use }}_ratio{% if not loop.last %},{% endif %}
        {% endfor %}
    from places
    inner join countries on places.batch_id = countries.batch_id
),

devices as (
    select
        places.place_id,
        uses.end_use,
        owned.item as device_code,
        owned.value / 100 * places.households * uses.value * {{ gj_per_kwh }}
        * case uses.end_use
            when 'heating' then if(places.heating_days = 0, 0, climates.heating_ratio)
            when 'cooling' then climates.cooling_ratio
            else 1
        end as energy_gj
    from places
    inner join climates on places.place_id = climates.place_id
    inner join choices as owned on places.place_id = owned.place_id
    inner join choices as uses on owned.place_id = uses.place_id and owned.item = uses.item
    where owned.parameter = 'appliances_per_100_households' and uses.parameter = 'appliance_kwh'
    union all
    select
        places.place_id,
        'lighting' as end_use,
        shares.item as device_code,
        shares.value * places.population * places.floor_area_m2_per_person * uses.value
        * {{ gj_per_kwh }} as energy_gj
    from places
    inner join choices as shares on places.place_id = shares.place_id
    inner join choices as uses on shares.place_id = uses.place_id and shares.item = uses.item
    where
        shares.parameter = 'lamp_share' and uses.parameter = 'lighting_kwh_per_m2'
        and shares.item <> 'kerosene_lamp'
),

totals as (
    select
        supply.place_id,
        supply.energy_gj as supply_gj,
        coalesce({{ exact_sum('devices.energy_gj') }}, 0) as devices_gj,
        count(devices.energy_gj) = count(*) and bool_or(devices.end_use <> 'lighting')
            as is_complete
    from {{ ref('int_household_supply') }} as supply
    inner join places on supply.place_id = places.place_id
    left join devices on supply.place_id = devices.place_id
    where supply.fuel_code = 'electricity' and supply.energy_gj > 0
    group by supply.place_id, supply.energy_gj
)

select
    devices.place_id,
    devices.end_use,
    devices.device_code,
    devices.energy_gj * least(totals.supply_gj / totals.devices_gj, 1) as energy_gj,
    totals.devices_gj / totals.supply_gj as demand_to_supply
from devices
inner join totals on devices.place_id = totals.place_id
where devices.energy_gj > 0
union all
select
    place_id,
    if(is_complete, 'appliances', 'unallocated') as end_use,
    if(is_complete, 'other_appliances', 'unallocated') as device_code,
    supply_gj - devices_gj as energy_gj,
    devices_gj / supply_gj as demand_to_supply
from totals
where supply_gj > devices_gj
