-- One row per balance and series that it is a year of: its region's, and its country's if the
-- dataset covers the whole country in that year. The leading dataset is the best that is selected.
{{ config(materialized='view') }}

with balances as (
    select
        *,
        dataset = first(if(is_selected, dataset, null) order by is_selected desc, dataset_rank asc)
            over (partition by country_code) as is_leading
    from {{ ref('int_offered_balances') }}
)

select
    *,
    unnest(list_distinct([region_code, if(level = 'partial', null, country_code)])) as series_code
from balances
