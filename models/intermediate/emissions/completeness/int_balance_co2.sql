-- One row per balance and fuel group, with the CO2 that its faults are measured against.
select
    table_id,
    fuel_group,
    is_biomass,
    {{ exact_sum('co2_t') }} as co2_t,
    {{ exact_sum('energy_tj') }} as energy_tj
from {{ ref('int_fuel_co2') }}
group by all
