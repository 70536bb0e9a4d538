{{ config(materialized='view') }}

select
    dataset,
    count(*) as n_balances,
    count(distinct region_code) as n_regions,
    count(distinct year) as n_years,
    min(year) as first_year,
    max(year) as last_year,
    arg_max(status, weakness) as status
from {{ ref('stg_tables') }}
where kind = 'balance'
group by all
