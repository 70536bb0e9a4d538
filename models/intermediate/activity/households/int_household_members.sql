-- One row per place and mean that it belongs to: its region's and its country's, for its own area
-- and for both. Places that lack a driver are members too, so that each mean can name them.
with by_region as (
    select
        *,
        region_code || ' ' || area as place_name,
        unnest(list_distinct([region_code, country_code])) as mean_region_code
    from {{ ref('int_household_drivers') }}
)

select
    mean_region_code as region_code,
    unnest([area, 'all']) as area,
    year,
    place_id,
    batch_id,
    population,
    has_energy,
    has_exposure,
    mean_region_code = country_code as is_country,
    place_name,
    status
from by_region
