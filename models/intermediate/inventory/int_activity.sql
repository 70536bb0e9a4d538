-- One row per method, balance, subsector and fuel or product: what an emission factor multiplies.
{{ config(materialized='view') }}

select * replace (true as is_default) from {{ ref('int_default_activity') }}
union all
select * replace (false as is_default) from {{ ref('int_activity_sums') }}
where not is_default
