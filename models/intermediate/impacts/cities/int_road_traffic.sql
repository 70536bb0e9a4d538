-- One row per city, year from its first census to its last, and vehicle class. Outside the class's
-- own censuses the distance is null.
with censuses as (
    select * from {{ ref('stg_traffic_censuses') }}
),

settings as (
    select distinct
        censuses.city,
        censuses.vehicle_class,
        offered.parameter,
        offered.value,
        offered.status
    from censuses
    inner join {{ ref('int_parameters') }} as offered
        on
            coalesce(censuses.city = offered.city, true)
            and coalesce(censuses.vehicle_class = offered.vehicle_class, true)
    where offered.subject = 'city'
    {{ keep_most_specific(
        per='censuses.city, censuses.vehicle_class, offered.parameter', by='offered.parameter_id'
    ) }}
),

classes as (
    select
        city,
        vehicle_class,
        {{ as_columns([
            'weekdays', 'holidays', 'minor_road_scale', 'diesel_density_kg_per_l',
            'sulphur_limit_share'
        ]) }},
        max(status) filter (parameter = 'minor_road_scale') as status
    from settings
    group by all
),

years as (
    select
        city,
        unnest(generate_series(min(year), max(year)))::integer as year
    from censuses
    group by city
),

neighbours as (
    select
        classes.*,
        years.year,
        max(censuses.year) filter (censuses.year <= years.year) as earlier_year,
        min(censuses.year) filter (censuses.year >= years.year) as later_year
    from classes
    inner join years on classes.city = years.city
    inner join censuses
        on classes.city = censuses.city and classes.vehicle_class = censuses.vehicle_class
    group by all
),

annual as (
    select
        neighbours.* exclude (neighbours.status),
        earlier.weekday_km * neighbours.weekdays + earlier.holiday_km * neighbours.holidays
            as earlier_km,
        later.weekday_km * neighbours.weekdays + later.holiday_km * neighbours.holidays as later_km,
        {{ weaker('neighbours.status, earlier.status, later.status') }} as status
    from neighbours
    {% for side in ['earlier', 'later'] %}
        left join censuses as {{ side }}
            on
                neighbours.city = {{ side }}.city
                and neighbours.vehicle_class = {{ side }}.vehicle_class
                and neighbours.{{ side }}_year = {{ side }}.year
    {% endfor %}
)

select
    city,
    year,
    vehicle_class,
    minor_road_scale * (
        earlier_km
        + (later_km - earlier_km) * (year - earlier_year) / greatest(later_year - earlier_year, 1)
    ) as vehicle_km,
    coalesce(earlier_year <> later_year, false) as is_interpolated,
    diesel_density_kg_per_l,
    sulphur_limit_share,
    status
from annual
