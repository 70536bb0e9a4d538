{{ config(meta={'by_year': true}) }}

select
    inventory.dataset,
    inventory.method,
    inventory.region_code,
    inventory.year,
    inventory.sector_code,
    inventory.subsector_code,
    inventory.ipcc_code,
    inventory.fuel_code,
    inventory.pollutant,
    inventory.emission_t,
    inventory.emission_before_control_t,
    inventory.control_status,
    inventory.status,
    inventory.country_code,
    years.level,
    years.level = 'partial' as is_partial,
    inventory.emission_t * pollutants.gwp as co2e_t,
    inventory.filled_by,
    inventory.scale_ratio
from {{ ref('int_inventory') }} as inventory
inner join {{ ref('int_inventory_years') }} as years using (country_code, year)
inner join {{ ref('stg_pollutants') }} as pollutants using (pollutant)
