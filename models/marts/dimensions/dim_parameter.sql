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
    outside_country_code
from {{ ref('int_parameters') }}
union all by name
select
    parameter_id,
    parameter,
    'gains' as factor_set,
    country_code as region_code,
    year as first_year,
    year as last_year,
    pollutant,
    value,
    unit,
    fitted_share,
    reference_sulphur_pct,
    status,
    source,
    citation,
    false as is_users,
    source_group
from {{ ref('int_controlled_factors') }}
