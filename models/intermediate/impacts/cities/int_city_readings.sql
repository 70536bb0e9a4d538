-- One row per annual mean, in µg/m3. A city's stated mean replaces its monitors' of that year.
with readings as (
    select
        readings.*,
        series.series_id,
        series.min_monitor_coverage,
        if(units.is_by_volume, series.molar_volume_l_per_mol, null) as molar_volume_l_per_mol,
        if(units.is_by_volume, series.molar_mass_g_per_mol, null) as molar_mass_g_per_mol,
        readings.concentration * units.base_per_unit * if(
            units.is_by_volume,
            {{ ug_m3_per_ppb('series.molar_mass_g_per_mol', 'series.molar_volume_l_per_mol') }},
            1
        ) as concentration_ug_m3,
        readings.year between coalesce(series.first_year, 0) and coalesce(series.last_year, 9999)
            as is_in_window
    from {{ ref('stg_city_readings') }} as readings
    inner join {{ ref('int_city_series') }} as series using (city, pollutant)
    inner join {{ ref('concentration_units') }} as units on readings.unit = units.unit
)

select
    *,
    monitor is null or (
        not bool_or(monitor is null) over (partition by series_id, year)
        and count_if(is_in_window) over (partition by series_id, monitor)
        >= min_monitor_coverage
        * count(distinct if(is_in_window, year, null)) over (partition by series_id) - 1e-9
    ) as is_used
from readings
