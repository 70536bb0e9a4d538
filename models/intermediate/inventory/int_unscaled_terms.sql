-- One row per region, year, subsector, fuel and pollutant of fct_emissions that is not zero, with
-- the energy and the parameters behind it, before any scaling.
{{ config(materialized='view') }}

{% set columns = [
    'country_code', 'region_code', 'year', 'sector_code', 'subsector_code', 'ipcc_code', 'fuel_code',
    'pollutant', 'emission_t', 'emission_before_control_t', 'energy_tj', 'heating_value_id',
    'factor_id', 'sulphur_id', 'control_id', 'status'
] %}

select {{ 'terms.' ~ columns | join(', terms.') }}
from {{ ref('int_estimate_terms') }} as terms
inner join {{ ref('int_selected_balances') }} as selected on terms.table_id = selected.table_id
inner join {{ ref('int_inventory_years') }} as years
    on terms.country_code = years.country_code and terms.year = years.year
where not years.is_replaced
union all
select {{ columns | join(', ') }}
from {{ ref('int_filled_emissions') }}
