-- One row per balance, subsector and fuel that the default method burns, with its CO2 before any
-- scaling. Biomass is included, as the measure of what a fault in its figures could change.
{{ config(meta={'by_year': true}) }}

select
    estimates.table_id,
    estimates.year,
    estimates.sector_code,
    estimates.subsector_code,
    estimates.fuel_code,
    fuels.fuel_group,
    fuels.is_biomass,
    estimates.energy_tj,
    if(estimates.is_users_factor, estimates.factor_id, null) as users_factor_id,
    if(estimates.is_given_as_energy, null, estimates.heating_value_id) as heating_value_id,
    estimates.emission_t as co2_t
from {{ ref('int_emissions') }} as estimates
inner join {{ ref('stg_fuels') }} as fuels on estimates.fuel_code = fuels.fuel_code
where
    estimates.is_default and estimates.is_used and estimates.pollutant = 'CO2' and fuels.can_burn
    and estimates.subsector_code <> 'international_bunkers' and estimates.amount > 0
    and estimates.emission_t > 0
