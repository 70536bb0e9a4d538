-- One row per gap in the household model's drivers, and per residual that its rules resolved.
with places as (
    select
        *,
        format('{} {} {}', region_code, area, year) as name
    from {{ ref('int_household_drivers') }}
),

supply as (
    select * from {{ ref('int_household_supply') }}
),

cooking_gaps as (
    select
        place_id,
        max(value) filter (quantity = 'shortfall_gj') as shortfall_gj,
        max(value) filter (quantity = 'unmet_gj') as unmet_gj
    from {{ ref('int_end_uses') }}
    where end_use = 'cooking'
    group by all
),

of_places as (
    select
        place_id,
        'missing_driver' as check_name,
        null as fuel_code,
        format('lacks {}: {}.', missing_drivers, case
            when not has_energy then 'it has no household energy or exposure'
            when not has_exposure then 'it has no exposure, and the means name it as missing'
            when missing_drivers like '%biomass' then 'if it burns any, its exposure is too low'
            else 'part of its electricity is unallocated'
        end) as message
    from places
    where missing_drivers is not null
    union all
    select
        place_id,
        'missing_heating_value' as check_name,
        fuel_code,
        format('has no heating value for {}, which is left out.', fuel_code) as message
    from supply
    where energy_gj is null
    union all
    select
        places.place_id,
        'implausible_energy' as check_name,
        supply.fuel_code,
        format(
            'uses {:.0f} GJ of {} a person: is its population in persons?',
            supply.energy_gj / places.population, supply.fuel_code
        ) as message
    from places
    inner join supply on places.place_id = supply.place_id
    where supply.energy_gj > 200 * places.population
    union all
    select
        place_id,
        'negative_heating_residual' as check_name,
        null as fuel_code,
        if(
            unmet_gj > 0,
            format(
                'needs {:.3g} TJ more useful energy for cooking than its fuels hold: '
                || 'all of them cook, and none heats.', unmet_gj / 1000
            ),
            format(
                'has stove shares that ask {:.3g} TJ more useful energy of some fuels than they '
                || 'hold: the other fuels make that up.', shortfall_gj / 1000
            )
        ) as message
    from cooking_gaps
    -- Under a megajoule is rounding.
    where greatest(unmet_gj, shortfall_gj) > 1e-3
    union all
    select distinct
        place_id,
        'negative_electricity_residual' as check_name,
        'electricity' as fuel_code,
        format(
            'has devices that would use {:.0f}% of its electricity: each is scaled down.',
            100 * demand_to_supply
        ) as message
    from {{ ref('int_household_electricity') }}
    where demand_to_supply > 1
    union all
    select
        fuels.place_id,
        'negative_kerosene_residual' as check_name,
        fuels.fuel_code,
        'has lamps that would burn more kerosene than there is: they take all of it.' as message
    from {{ ref('int_household_fuel_options') }} as fuels
    inner join {{ ref('int_household_parameters') }} as lamps on fuels.place_id = lamps.place_id
    where
        lamps.parameter = 'lighting_kwh_per_m2' and lamps.item = 'kerosene_lamp'
        and fuels.lamp_area_m2 * lamps.value * 0.0036 > fuels.supply_gj
    union all
    select
        place_id,
        'no_heating_season' as check_name,
        null as fuel_code,
        'has no day cold enough for heating: all of its coal and biomass cooks.' as message
    from places
    where heating_days = 0 and is_heated > 0 and has_energy
)

select
    of_places.check_name,
    places.dataset,
    places.region_code,
    places.year,
    places.area as flow_code,
    of_places.fuel_code,
    places.name || ' ' || of_places.message as message
from of_places
inner join places on of_places.place_id = places.place_id
union all by name
select distinct
    'parameters_of_china' as check_name,
    country_code as region_code,
    format(
        'the packaged household parameters describe China in about 2007, and are used for {} '
        || 'wherever yours do not replace them.', country_code
    ) as message
from places
where country_code <> 'CN' and has_energy
