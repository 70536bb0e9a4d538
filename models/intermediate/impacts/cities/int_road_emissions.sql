-- One row per city, year, vehicle class, engine and pollutant. Where an input lacks, the emission
-- is null and `missing` names it.
with traffic as (
    select
        traffic.* exclude (traffic.status),
        fuels.diesel_share,
        fuels.diesel_l_per_km,
        {{ weaker('traffic.status, fuels.status') }} as status
    from {{ ref('int_road_traffic') }} as traffic
    left join {{ ref('stg_vehicle_fuels') }} as fuels
        on traffic.vehicle_class = fuels.vehicle_class and {{ covers_city('fuels', 'traffic') }}
    {{ keep_most_specific(
        per='traffic.city, traffic.year, traffic.vehicle_class',
        by='(' ~ traffic_precedence('fuels') ~ ', fuels.first_year)'
    ) }}
),

engines as (
    select
        *,
        unnest(['diesel', 'petrol']) as engine,
        vehicle_km * unnest([diesel_share, 1 - diesel_share]) as engine_km
    from traffic
),

-- Equation 1. A measurement overrides any limit.
sulphur_factors as (
    select
        traffic.city,
        traffic.year,
        traffic.vehicle_class,
        'diesel' as engine,
        'SO2' as pollutant,
        coalesce(sulphur.measured_ppm, sulphur.limit_ppm * traffic.sulphur_limit_share)
        * traffic.diesel_density_kg_per_l * traffic.diesel_l_per_km * 64 / 32 / 1000 as g_per_km,
        sulphur.status
    from traffic
    inner join {{ ref('stg_diesel_sulphur') }} as sulphur on {{ covers_city('sulphur', 'traffic') }}
    where coalesce(sulphur.measured_ppm, sulphur.limit_ppm) is not null
    {{ keep_most_specific(
        per='traffic.city, traffic.year, traffic.vehicle_class',
        by='(sulphur.measured_ppm is not null, ' ~ traffic_precedence('sulphur')
        ~ ', sulphur.first_year)'
    ) }}
),

offers as (
    select
        *,
        1 as choice
    from {{ ref('int_fleet_factors') }}
    union all by name
    select
        *,
        2 as choice
    from sulphur_factors
),

factors as (
    select * from offers
    qualify choice = min(choice) over (partition by city, year, vehicle_class, engine, pollutant)
),

pollutants as (
    select distinct
        city,
        pollutant
    from factors
)

select
    engines.city,
    engines.year,
    engines.vehicle_class,
    engines.engine,
    pollutants.pollutant,
    engines.engine_km as vehicle_km,
    engines.is_interpolated,
    factors.g_per_km,
    if(engines.engine_km = 0, 0, engines.engine_km * factors.g_per_km / 1e6) as emission_t,
    case
        when engines.vehicle_km is null then 'a census on either side'
        when engines.diesel_share is null then 'a diesel share'
        when engines.engine_km = 0 or factors.g_per_km is not null then null
        when pollutants.pollutant = 'SO2' then 'sulphur or diesel use'
        when factors.pollutant is null then 'a factor'
        else 'a fleet'
    end as missing,
    {{ weaker('engines.status, factors.status') }} as status
from engines
inner join pollutants on engines.city = pollutants.city
left join factors
    on
        engines.city = factors.city and engines.year = factors.year
        and engines.vehicle_class = factors.vehicle_class and engines.engine = factors.engine
        and pollutants.pollutant = factors.pollutant
-- The paper neglects petrol's SO2 and particles, so they count only where a factor is given.
where
    engines.engine = 'diesel' or factors.pollutant is not null
    or not (pollutants.pollutant = 'SO2' or starts_with(pollutants.pollutant, 'PM'))
