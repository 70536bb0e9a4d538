-- One row per scenario, place, end use, device and fuel.
with places as (
    select * from {{ ref('int_household_drivers') }}
),

from_kernel as (
    select
        results.scenario,
        results.place_id,
        results.end_use,
        case
            when fuels.fuel_class = 'heat' then 'district_heat'
            else
                replace(fuels.fuel_class, 'electricity', 'electric')
                || case results.end_use
                    when 'cooking' then '_stove' when 'heating' then '_heater' else '_lamp'
                end
        end as device_code,
        results.item as fuel_code,
        results.value as energy_gj
    from {{ ref('int_end_uses') }} as results
    inner join {{ ref('household_fuels') }} as fuels on results.item = fuels.fuel_code
    where results.quantity = 'energy_gj'
),

unchanged as (
    select
        place_id,
        end_use,
        device_code,
        'electricity' as fuel_code,
        energy_gj
    from {{ ref('int_household_electricity') }}
    union all
    -- Motor fuels, which the balance counts as households' too, and a publisher's negative figure.
    select
        supply.place_id,
        if(supply.energy_gj < 0, 'unallocated', 'other') as end_use,
        if(supply.energy_gj < 0, 'unallocated', 'other') as device_code,
        supply.fuel_code,
        supply.energy_gj
    from {{ ref('int_household_supply') }} as supply
    where supply.energy_gj < 0 or (supply.fuel_class is null and supply.energy_gj > 0)
),

uses as (
    select * from from_kernel
    union all by name
    select
        cases.scenario,
        unchanged.*
    from unchanged
    inner join places using (place_id)
    inner join {{ ref('int_household_scenarios') }} as cases using (batch_id)
)

select
    uses.* replace (uses.energy_gj * coalesce(measures.activity_multiplier, 1) as energy_gj),
    places.batch_id,
    places.region_code,
    places.area,
    places.year,
    places.dataset,
    {{ weaker('places.status, scenarios.status') }} as status
from uses
inner join places on uses.place_id = places.place_id
inner join {{ ref('int_household_scenarios') }} as scenarios
    on uses.scenario = scenarios.scenario and places.batch_id = scenarios.batch_id
left join {{ ref('int_household_multipliers') }} as measures
    on
        uses.scenario = measures.scenario and uses.place_id = measures.place_id
        and uses.fuel_code = measures.fuel_code
        -- Each pollutant's row has the same activity.
        and measures.pollutant = 'PM2.5'
where places.has_energy
