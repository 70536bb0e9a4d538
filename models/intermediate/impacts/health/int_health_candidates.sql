-- One row per region and year that has people and death rates. Its outdoor air is that of the
-- household model's places if they have nearly all its people, and otherwise needs a level.
{% set nearly_all = 0.9 %}

with regions as (
    select * from {{ ref('stg_regions') }}
),

populations as (
    select
        region_code,
        year,
        {{ exact_sum('people') }} as people,
        min(age_from) = 0 and max(coalesce(age_to, 999)) >= 99 as has_all_ages
    from {{ ref('int_people') }}
    group by all
),

rated as (
    select distinct
        region_code as holder_code,
        year
    from {{ ref('stg_death_rates') }}
),

holders as (
    select
        populations.region_code,
        populations.year,
        unnest(regions.lineage) as holder_code
    from populations
    inner join regions using (region_code)
),

with_rates as (
    select holders.* from holders
    semi join rated using (holder_code, year)
),

places as (
    select
        unnest(lineage) as region_code,
        year,
        if(has_exposure, population, 0) as modelled,
        population
    from {{ ref('int_household_drivers') }}
),

homes as (
    select
        region_code,
        year,
        {{ exact_sum('modelled') }} as modelled,
        {{ exact_sum('population') }} as known
    from places
    group by all
),

candidates as (
    select
        populations.*,
        regions.country_code,
        regions.lineage,
        regions.depth,
        levels.outdoor_ug_m3,
        levels.parameter_id,
        levels.status as level_status,
        coalesce(homes.modelled, 0) / greatest(populations.people, homes.known) as modelled_share
    from populations
    semi join with_rates using (region_code, year)
    inner join regions using (region_code)
    left join homes using (region_code, year)
    left join {{ ref('int_outdoor_levels') }} as levels using (region_code, year)
    where populations.people > 0
)

select
    *,
    if(modelled_share >= {{ nearly_all }}, 1, modelled_share) as homes_share,
    outdoor_ug_m3 is not null or modelled_share >= {{ nearly_all }} as has_air
from candidates
