-- One row per city, year, pollutant and part of the emission that counts: a stated total, else its
-- parts with road traffic, else for a city with neither in any year its region's inventory.
{{ config(meta={'needs': '''
    select file from raw.city_series union all select file from raw.city_emission
    union all select file from raw.traffic_census union all select file from raw.city_region
'''}) }}

with road as (
    select
        city,
        year,
        pollutant,
        'road traffic' as category,
        'parts' as basis,
        if(count(emission_t) = count(*), {{ exact_sum('emission_t') }}, null) as emission_t,
        {{ weakest('status') }} as status
    from {{ ref('int_road_emissions') }}
    group by city, year, pollutant
),

own as (
    select * from {{ ref('stg_city_emissions') }}
    where emission_t is not null
    union all by name
    select * from road
),

-- A city may be a region of the inventory, or a country that the inventory covers whole.
regions as (
    select
        year,
        if(level = 'partial', null, country_code) as whole_country_code,
        unnest(region_codes) as region_code
    from {{ ref('int_inventory_years') }}
),

places as (
    select
        year,
        region_code,
        unnest(list_distinct([region_code, whole_country_code])) as whole_code
    from regions
),

inventories as (
    select
        cities.city,
        emissions.year,
        emissions.pollutant,
        emissions.sector_code as category,
        'inventory' as basis,
        'NO2' as nox_counted_as,
        {{ exact_sum('emissions.emission_t') }} as emission_t,
        {{ weakest(weaker('emissions.status, cities.status')) }} as status
    from {{ ref('stg_city_regions') }} as cities
    inner join places on cities.region_code = places.whole_code
    inner join {{ ref('int_inventory') }} as emissions
        on places.region_code = emissions.region_code and places.year = emissions.year
    where
        not exists (
            select 1 from own
            where own.city = cities.city and own.pollutant = emissions.pollutant
        )
    group by all
),

parts as (
    select * from own
    union all by name
    select * from inventories
),

counted as (
    select
        *,
        count(distinct category) over (partition by city, pollutant, basis) as n_categories
    from parts
    qualify
        basis = 'stated' or not bool_or(basis = 'stated') over (partition by city, year, pollutant)
)

select
    *,
    basis <> 'parts'
    or count(distinct if(emission_t is null, null, category))
        over (partition by city, year, pollutant)
    = n_categories as is_complete
from counted
