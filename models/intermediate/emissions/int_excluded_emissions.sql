-- One row per fuel used and pollutant of the default method that is a memo item or has no estimate.
{{ config(meta={'by_year': true}) }}

select
    table_id,
    region_code,
    year,
    subsector_code,
    fuel_code,
    ipcc_code,
    pollutant,
    energy_tj,
    emission_t is null and fuel_kind <> 'non_energy' and memo_flow is null as lacks_factor
from {{ ref('int_emissions') }}
where is_default and is_used and (emission_t is null or memo_item is not null)
