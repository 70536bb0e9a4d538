select
    scenarios.scenario,
    energy.region_code,
    energy.area,
    energy.year,
    energy.end_use,
    energy.device_code,
    energy.fuel_code,
    energy.energy_gj,
    energy.dataset,
    {{ weaker('energy.status, scenarios.status') }} as status
from {{ ref('int_household_energy') }} as energy
inner join {{ ref('int_exposure_scenarios') }} as scenarios
    on energy.scenario = scenarios.energy_scenario and energy.batch_id = scenarios.batch_id
