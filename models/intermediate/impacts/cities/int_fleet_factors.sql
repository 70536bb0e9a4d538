-- One row per city, year, vehicle class, engine and pollutant: the factors by regulation year,
-- weighted by the fleet's registration years. Without a fleet it is null, unless there is only one.
with factors as (
    select
        traffic.city,
        traffic.year,
        factors.vehicle_class,
        factors.engine,
        factors.pollutant,
        factors.regulation_year,
        factors.g_per_km,
        factors.status
    from {{ ref('int_road_traffic') }} as traffic
    inner join {{ ref('stg_vehicle_factors') }} as factors
        on
            traffic.vehicle_class = factors.vehicle_class
            and coalesce(traffic.city = factors.city, true)
    {{ keep_most_specific(
        per='traffic.city, traffic.year, factors.vehicle_class, factors.engine, factors.pollutant',
        by=precedence(place='if(factors.city is null, null, 0)')
    ) }}
),

stages as (
    select
        *,
        if(lag(regulation_year) over stages is null, 0, regulation_year) as from_year,
        lead(regulation_year, 1, 9999) over stages as before_year
    from factors
    window
        stages as (
            partition by city, year, vehicle_class, engine, pollutant order by regulation_year
        )
),

fleets as (
    select
        traffic.city,
        traffic.year,
        fleets.vehicle_class,
        fleets.engine,
        fleets.registration_year,
        fleets.vehicles,
        fleets.status
    from {{ ref('int_road_traffic') }} as traffic
    inner join {{ ref('stg_fleets') }} as fleets
        on traffic.vehicle_class = fleets.vehicle_class and {{ covers_city('fleets', 'traffic') }}
    -- A fleet that is given for several years has no vehicle before its registration.
    where fleets.registration_year <= traffic.year
    {{ keep_most_specific(
        per='traffic.city, traffic.year, fleets.vehicle_class, fleets.engine',
        by=traffic_precedence('fleets')
    ) }}
)

select
    stages.city,
    stages.year,
    stages.vehicle_class,
    stages.engine,
    stages.pollutant,
    if(
        min(stages.from_year) = max(stages.from_year),
        min(stages.g_per_km),
        {{ exact_sum('stages.g_per_km * fleets.vehicles') }}
        / nullif({{ exact_sum('fleets.vehicles') }}, 0)
    ) as g_per_km,
    {{ weakest(weaker('stages.status, fleets.status')) }} as status
from stages
left join fleets
    on
        stages.city = fleets.city and stages.year = fleets.year
        and stages.vehicle_class = fleets.vehicle_class and stages.engine = fleets.engine
        and stages.from_year <= fleets.registration_year
        and stages.before_year > fleets.registration_year
group by all
