{{ config(materialized='view') }}

with expected_counts as (
    {{ expected_counts() }}
),

regions as (
    select * from {{ ref('stg_regions') }}
),

totals as (
    select * from {{ ref('int_sector_totals') }}
),

summed as (
    select
        totals.dataset,
        totals.method,
        regions.country_code,
        totals.year,
        totals.pollutant,
        totals.sector_code,
        {{ exact_sum('totals.emission_t') }} as emission_t,
        count(*) as n_regions,
        max(totals.weakness) as weakness
    from totals
    inner join regions on totals.region_code = regions.region_code
    where regions.depth = 1
    group by all
)

select
    summed.dataset,
    summed.method,
    summed.country_code,
    summed.year,
    summed.pollutant,
    summed.sector_code,
    nation.emission_t as national_emission_t,
    summed.emission_t as regions_emission_t,
    summed.emission_t / nullif(nation.emission_t, 0) as regions_to_national_ratio,
    summed.n_regions,
    coalesce(expected.n_regions, 0) as n_expected_regions,
    statuses.status
from summed
inner join totals as nation
    on
        summed.dataset = nation.dataset
        and summed.method = nation.method
        and summed.country_code = nation.region_code
        and summed.year = nation.year
        and summed.pollutant = nation.pollutant
        and summed.sector_code = nation.sector_code
left join expected_counts as expected
    on summed.country_code = expected.country_code and summed.year = expected.year
inner join {{ ref('statuses') }} as statuses
    on greatest(summed.weakness, nation.weakness) = statuses.weakness
