select
    scenarios.scenario,
    emissions.region_code,
    emissions.area,
    emissions.year,
    emissions.end_use,
    emissions.fuel_code,
    emissions.pollutant,
    if(emissions.memo_item is null, emissions.emission_t, 0) as emission_t,
    if(emissions.memo_item is null, 0, emissions.emission_t) as biomass_co2_t,
    {{ weaker('emissions.status, scenarios.status') }} as status
from {{ ref('int_household_emissions') }} as emissions
inner join {{ ref('int_exposure_scenarios') }} as scenarios
    on emissions.scenario = scenarios.energy_scenario and emissions.batch_id = scenarios.batch_id
where emissions.emission_t is not null
