{{ config(materialized='view') }}

select
    parameter_id,
    parameter,
    factor_set,
    method,
    region_code,
    first_year,
    last_year,
    sector_code,
    fuel_code,
    pollutant,
    value,
    unit,
    fitted_share,
    reference_sulphur_pct,
    reference_retained_share,
    status,
    source,
    citation,
    is_users,
    file as source_file,
    sheet as source_sheet,
    cell as source_cell,
    outside_country_code,
    source_group
from {{ ref('int_parameters') }}
where subject = 'inventory'
