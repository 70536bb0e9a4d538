-- One row per city, pollutant and year that has an emission or a concentration.
with series as (
    select * from {{ ref('int_city_series') }}
),

concentrations as (
    select
        series_id,
        year,
        if(
            count(*) = 1,
            max(concentration_ug_m3),
            {{ exact_sum('concentration_ug_m3') }} / count(*)
        ) as concentration_ug_m3,
        count(monitor) as n_monitors,
        bit_xor(hash(monitor)) as network,
        {{ weakest('status') }} as status
    from {{ ref('int_city_readings') }}
    where is_used
    group by series_id, year
),

emissions as (
    select
        series.series_id,
        parts.year,
        parts.basis,
        if(count(*) = 1, max(parts.emission_t), {{ exact_sum('parts.emission_t') }}) as emission_t,
        {{ weakest('parts.status') }} as status
    from series
    inner join {{ ref('int_city_emissions') }} as parts
        on series.city = parts.city and series.emitted_pollutant = parts.pollutant
    where parts.is_complete
    group by series.series_id, parts.year, parts.basis
),

years as (
    select
        coalesce(concentrations.series_id, emissions.series_id) as series_id,
        coalesce(concentrations.year, emissions.year) as year,
        emissions.emission_t,
        emissions.basis,
        concentrations.concentration_ug_m3,
        concentrations.n_monitors,
        concentrations.network,
        {{ weaker('concentrations.status, emissions.status') }} as status
    from concentrations
    full join emissions using (series_id, year)
),

points as (
    select
        years.*,
        series.city,
        series.pollutant,
        backgrounds.value as background_ug_m3,
        years.emission_t + years.concentration_ug_m3 is not null
        and years.year between coalesce(series.first_year, 0) and coalesce(series.last_year, 9999)
            as is_fitted
    from years
    inner join series on years.series_id = series.series_id
    inner join {{ ref('int_parameters') }} as backgrounds
        on
            coalesce(series.city = backgrounds.city, true)
            and coalesce(series.pollutant = backgrounds.pollutant, true)
            and {{ covers_year('backgrounds', 'years') }}
    where backgrounds.parameter = 'background_ug_m3'
    {{ keep_most_specific(per='years.series_id, years.year', by='backgrounds.parameter_id') }}
)

select
    *,
    -- As in the paper the intercept includes the background; only its changes are taken out.
    concentration_ug_m3 - (
        background_ug_m3 - coalesce(
            avg(if(is_fitted, background_ug_m3, null)::decimal(38, 18))
                over (partition by series_id),
            background_ug_m3
        )
    ) as regressed_ug_m3
from points
