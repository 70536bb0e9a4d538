-- One row per doubt about a city's series, and per row of the city tables that changes nothing.
with fits as (
    select * from {{ ref('int_city_fits') }}
),

cities as (
    select city from fits
    union distinct
    select city from {{ ref('int_city_emissions') }}
    union distinct
    select city from {{ ref('int_road_traffic') }}
)

select
    'autocorrelated_residuals' as check_name,
    format(
        'the residuals of {} in {} follow each other (r = {:.2f}): emission and concentration may '
        || 'merely share a trend, and the interval is too narrow.',
        pollutant, city, residual_autocorrelation
    ) as message
from fits
where is_autocorrelated and verdict = 'valid'
union all
select
    'changing_monitors' as check_name,
    format(
        'the mean of {} in {} is not of the same monitors in every year: see min_monitor_coverage.',
        pollutant, city
    ) as message
from fits
where has_changing_monitors
union all
select
    'changing_basis' as check_name,
    format(
        'the {} of {} is a stated total in some years and a sum of parts in others.',
        pollutant,
        city
    ) as message
from fits
where has_changing_basis
union all
select
    'incomplete_year' as check_name,
    format(
        'the {} of {} lacks a category or road traffic in {}, which is not regressed.',
        pollutant, city, string_agg(distinct year, ', ' order by year)
    ) as message
from {{ ref('int_city_emissions') }}
where not is_complete
group by city, pollutant
union all
select
    'missing_traffic_input' as check_name,
    format(
        'the {} of {} in {} lacks {} in {} year(s) from {}.',
        pollutant, vehicle_class, city, missing, count(distinct year), min(year)
    ) as message
from {{ ref('int_road_emissions') }}
where missing is not null
group by city, pollutant, vehicle_class, missing
union all
select distinct
    'missing_traffic_input' as check_name,
    format('the traffic of {} has no vehicle_factor or diesel_sulphur, and so no emission.', city)
        as message
from {{ ref('int_road_traffic') }}
where city not in (select road.city from {{ ref('int_road_emissions') }} as road)
union all by name
select
    'beyond_the_observed' as check_name,
    file,
    sheet,
    cell,
    format(
        'this change is larger than the {:.4g} t over which the {} of {} has varied.',
        observed_span_t, pollutant, city
    ) as message
from {{ ref('int_concentration_changes') }}
where basis = 'own' and abs(change_t) > observed_span_t
{% for model in [
    'stg_city_parameters', 'stg_city_regions', 'stg_vehicle_fuels', 'stg_diesel_sulphur',
    'stg_vehicle_factors', 'stg_fleets'
] %}
    union all by name
    select
        'unused_parameter' as check_name,
        file,
        sheet,
        cell,
        format('no input has figures for the city "{}".', city) as message
    from {{ ref(model) }}
    where is_users and city not in (select cities.city from cities) and city is not null
{% endfor %}
union all by name
select
    'unused_parameter' as check_name,
    file,
    sheet,
    cell,
    'this intensity fits no row of a plan: check its plan, item and unit.' as message
from {{ ref('stg_intensities') }}
where
    is_users
    and intensity_id not in (select terms.intensity_id from {{ ref('int_plan_terms') }} as terms)
