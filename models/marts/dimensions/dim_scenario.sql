{{ config(materialized='view') }}

with scenarios as (
    select * from {{ ref('int_exposure_scenarios') }}
    union all by name
    select * from {{ ref('stg_measures') }}
)

select
    scenario,
    scenario = 'baseline' as is_baseline,
    {{ weakest('status') }} as status
from scenarios
group by scenario
