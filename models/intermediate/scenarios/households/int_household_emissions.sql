-- One row per scenario, place, end use, fuel burnt and pollutant. The emission is null where there
-- is no factor. The inventory's factors apply, so that the baseline agrees with fct_emissions.
with energy as (
    select
        energy.*,
        fuels.fuel_kind
    from {{ ref('int_household_energy') }} as energy
    inner join {{ ref('fuels') }} as fuels on energy.fuel_code = fuels.fuel_code
    where fuels.fuel_kind <> 'carrier' and energy.energy_gj > 0
),

sources as (
    select distinct
        places.place_id,
        places.table_id,
        places.year,
        places.method,
        places.area as subsector_code,
        energy.fuel_code
    from energy
    inner join {{ ref('int_household_places') }} as places on energy.place_id = places.place_id
),

kinds as (
    select * from {{ ref('household_parameter_kinds') }}
    where factor_of_pollutant is not null
),

factors as (
    select
        factors.*,
        factors.factor_t_per_unit / if(factors.dimension = 'energy', 1, heating_values.tj_per_unit)
        * {{ counted_share() }} as factor_t_per_tj,
        factors.is_from_gains and factors.uncontrolled_t_per_unit is null as has_only_gains,
        [
            factors.factor_id, factors.sulphur_id, factors.retention_id, factors.control_id,
            heating_values.parameter_id
        ] as parameter_ids
    from ({{ with_factors('sources') }}) as factors
    left join {{ ref('int_heating_values') }} as heating_values using (table_id, fuel_code)
    left join {{ ref('int_recovered_gases') }} using (method, table_id, fuel_code)
    anti join kinds
        on factors.pollutant = kinds.factor_of_pollutant and kinds.replaces_inventory_factor
    union all by name
    select
        sources.*,
        kinds.factor_of_pollutant as pollutant,
        kinds.end_uses is not null as is_by_end_use
    from sources
    inner join kinds on kinds.replaces_inventory_factor
),

-- The household model's own factors, in g/GJ. A µg per kJ is the same.
own_factors as (
    select
        parameters.*,
        kinds.factor_of_pollutant as pollutant
    from {{ ref('int_household_parameters') }} as parameters
    inner join kinds on parameters.parameter = kinds.parameter
),

chosen as (
    select
        energy.*,
        factors.pollutant,
        factors.parameter_ids,
        factors.factor_weakness,
        case changes.change
            when 'set' then changes.value
            when 'multiply' then changes.value * own.value
            else own.value
        end / 1000 as own_t_per_tj,
        -- An own factor fills a gap in the inventory's, and the user's also overrides GAINS's.
        factors.factor_t_per_tj is null or own.is_users and factors.has_only_gains as uses_own,
        if(uses_own, own_t_per_tj, factors.factor_t_per_tj) as chosen_t_per_tj,
        if(uses_own, null, factors.removed_share) as chosen_removed_share
    from energy
    inner join factors
        on energy.place_id = factors.place_id and energy.fuel_code = factors.fuel_code
    {% for name, scenario in {'own': "'baseline'", 'changes': 'energy.scenario'}.items() %}
        left join own_factors as {{ name }}
            on
                energy.place_id = {{ name }}.place_id and energy.fuel_code = {{ name }}.item
                and factors.pollutant = {{ name }}.pollutant
                and {{ name }}.scenario = {{ scenario }}
                and if(factors.is_by_end_use, energy.end_use, null)
                is not distinct from {{ name }}.end_use
    {% endfor %}
)

select
    scenario,
    place_id,
    chosen.batch_id,
    chosen.region_code,
    chosen.area,
    chosen.year,
    chosen.end_use,
    fuel_code,
    pollutant,
    {{ emission(
        'chosen.energy_gj / 1000',
        'chosen.chosen_t_per_tj * coalesce(measures.factor_multiplier, 1)',
        'chosen.chosen_removed_share'
    ) }} as emission_t,
    if(chosen.fuel_kind = 'biomass' and pollutant = 'CO2', 'biomass', null) as memo_item,
    chosen.parameter_ids,
    {{ weaker('chosen.status, ' ~ status_of('chosen.factor_weakness')) }} as status
from chosen
left join {{ ref('int_household_multipliers') }} as measures
    using (scenario, place_id, fuel_code, pollutant)
