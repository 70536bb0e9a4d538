-- One row per city and pollutant that the user gives figures for, with its settings. The other
-- pollutants of a publisher's emission table have no row, for want of any concentration.
with series as (
    select
        city,
        pollutant
    from {{ ref('stg_city_readings') }}
    union distinct
    select
        city,
        pollutant
    from {{ ref('stg_city_emissions') }}
    where basis = 'stated'
    union distinct
    select
        city,
        pollutant
    from {{ ref('stg_emission_changes') }}
),

settings as (
    select
        series.*,
        offered.parameter,
        offered.value,
        offered.status
    from series
    inner join {{ ref('int_parameters') }} as offered
        on
            coalesce(series.city = offered.city, true)
            and coalesce(series.pollutant = offered.pollutant, true)
    where offered.subject = 'city'
    {{ keep_most_specific(
        per='series.city, series.pollutant, offered.parameter', by='offered.parameter_id'
    ) }}
),

chosen as (
    select
        city,
        pollutant,
        {{ as_columns([
            'first_year', 'last_year', 'molar_volume_l_per_mol', 'molar_mass_g_per_mol',
            'oxidised_share', 'min_monitor_coverage', 'min_years', 'significance_level',
            'consistency_factor', 'pm25_per_ug_m3'
        ]) }},
        max(status) filter (parameter = 'pm25_per_ug_m3') as pm25_status
    from settings
    group by all
),

emitted as (
    select
        city,
        pollutant,
        max(nox_counted_as) as nox_counted_as
    from {{ ref('int_city_emissions') }}
    group by all
)

select
    chosen.*,
    row_number() over (order by chosen.city, chosen.pollutant) as series_id,
    pollutants.is_particulate,
    coalesce(own.pollutant, pollutants.emitted_pollutant) as emitted_pollutant,
    if(own.pollutant is null, usual.nox_counted_as, own.nox_counted_as) as nox_counted_as
from chosen
inner join {{ ref('city_pollutants') }} as pollutants on chosen.pollutant = pollutants.pollutant
left join emitted as own on chosen.city = own.city and chosen.pollutant = own.pollutant
left join emitted as usual
    on chosen.city = usual.city and pollutants.emitted_pollutant = usual.pollutant
