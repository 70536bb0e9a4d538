{{ config(materialized='view') }}

with totals as (
    select * from {{ ref('int_sector_totals') }}
)

select
    parts.dataset,
    parts.method,
    parts.region_code,
    parts.year,
    parts.pollutant,
    parts.sector_code,
    parts.emission_t,
    wholes.emission_t as total_emission_t,
    parts.emission_t / nullif(wholes.emission_t, 0) as share,
    statuses.status
from totals as parts
inner join totals as wholes
    on
        parts.dataset = wholes.dataset
        and parts.method = wholes.method
        and parts.region_code = wholes.region_code
        and parts.year = wholes.year
        and parts.pollutant = wholes.pollutant
inner join {{ ref('statuses') }} as statuses on wholes.weakness = statuses.weakness
where parts.sector_code <> 'total' and wholes.sector_code = 'total'
