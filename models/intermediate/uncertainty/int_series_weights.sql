-- One row per group of rows and series that it counts in: its region's and its country's, its
-- sector's and the total, its pollutant's and CO2-equivalent.
{{ config(materialized='view') }}

with by_pollutant as (
    select
        emissions.batch_id,
        emissions.group_id,
        emissions.region_id,
        emissions.country_code,
        emissions.region_code,
        emissions.year,
        emissions.sector_code,
        emissions.weakness,
        unnest([emissions.pollutant, 'CO2e']) as pollutant,
        unnest([1, potentials.gwp]) as weight,
        emissions.emission_t
    from {{ ref('int_sector_groups') }} as emissions
    left join {{ ref('stg_pollutants') }} as potentials using (pollutant)
),

by_region as (
    select
        * exclude (region_code),
        unnest(list_distinct([region_code, country_code])) as region_code
    from by_pollutant
    where weight is not null
)

select
    * exclude (sector_code),
    unnest([sector_code, 'total']) as sector_code
from by_region
