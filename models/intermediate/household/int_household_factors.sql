-- One row per place, fuel in use and pollutant of the inventory, with the inventory's own factor,
-- so that the baseline agrees with fct_emissions. The factor is null where there is none.
with in_use as (
    select distinct
        place_id,
        fuel_code
    from {{ ref('int_household_energy') }}
),

chosen as (
    select
        in_use.place_id,
        in_use.fuel_code,
        pollutants.pollutant,
        places.context_id,
        places.method,
        places.table_id,
        factors.yearly_parameter = 'emission_factor' and factors.uncontrolled_t_per_unit is null
            as has_only_gains,
        {{ yearly_factor('factors') }}
    from in_use
    inner join {{ ref('int_household_places') }} as places on in_use.place_id = places.place_id
    inner join {{ ref('fuels') }} as fuels on in_use.fuel_code = fuels.fuel_code
    inner join {{ ref('int_method_pollutants') }} as pollutants on places.method = pollutants.method
    left join {{ ref('int_regional_factors') }} as factors
        on
            places.context_id = factors.context_id
            and places.method = factors.method
            and places.area = factors.subsector_code
            and in_use.fuel_code = factors.fuel_code
            and pollutants.pollutant = factors.pollutant
    {{ join_yearly_factor('factors', 'places') }}
    -- The household model has PM2.5 factors of its own.
    where fuels.fuel_kind <> 'carrier' and pollutants.pollutant <> 'PM2.5'
)

select
    chosen.place_id,
    chosen.fuel_code,
    chosen.pollutant,
    coalesce(
        if(stand_ins.is_users and chosen.has_only_gains, stand_ins.value / 1e6, null),
        chosen.factor_t_per_unit / if(chosen.dimension = 'energy', 1, heating_values.tj_per_unit)
        * (1 - coalesce(chosen.removed_share, 0))
        * if(chosen.pollutant = 'CO2', coalesce(recovered.new_carbon_share, 1), 1) / 1000,
        stand_ins.value / 1e6
    ) as factor_t_per_gj,
    chosen.factor_id,
    chosen.sulphur_id,
    chosen.retention_id,
    chosen.control_id,
    heating_values.parameter_id as heating_value_id,
    statuses.status
from chosen
left join {{ ref('statuses') }} as statuses on chosen.factor_weakness = statuses.weakness
left join {{ ref('int_heating_values') }} as heating_values
    on chosen.context_id = heating_values.context_id and chosen.fuel_code = heating_values.fuel_code
left join {{ ref('int_recovered_gases') }} as recovered
    on
        chosen.method = recovered.method
        and chosen.table_id = recovered.table_id
        and chosen.fuel_code = recovered.fuel_code
left join {{ ref('int_household_choices') }} as stand_ins
    on
        chosen.place_id = stand_ins.place_id
        and chosen.fuel_code = stand_ins.item
        and lower(chosen.pollutant) || '_g_per_gj' = stand_ins.parameter
