-- One row per pollutant without a valid factor and pollutant of the same city with one. As in the
-- paper's Figure 2, the first one's points must lie near the other's line, both less background.
with fits as (
    select * from {{ ref('int_city_fits') }}
),

ratios as (
    select
        takers.series_id,
        givers.series_id as giver_id,
        (points.concentration_ug_m3 - points.background_ug_m3) / nullif(greatest(
            givers.intercept_value
            - givers.background_ug_m3
            + givers.slope_value * points.emission_t,
            0
        ), 0) as ratio
    from fits as takers
    inner join fits as givers on takers.city = givers.city and givers.verdict = 'valid'
    inner join {{ ref('int_city_points') }} as points on takers.series_id = points.series_id
    where takers.verdict <> 'valid' and points.is_fitted
),

pairs as (
    select
        series_id,
        giver_id,
        count(*) as n_years,
        median(coalesce(ratio, 0)) as ratio
    from ratios
    group by all
),

checked as (
    select
        takers.series_id,
        takers.city,
        takers.pollutant,
        givers.pollutant as from_pollutant,
        pairs.n_years,
        -- A monitor's NOx is in the mass that it was converted by, and its NO2 only a part.
        pairs.ratio / case takers.pollutant
            when 'NOx' then takers.molar_mass_g_per_mol / if(takers.nox_counted_as = 'NO2', 46, 30)
            else nullif(
                {{ oxidation_adjustment(
                    'takers.pollutant', 'takers.oxidised_share', 'takers.nox_counted_as'
                ) }}, 0
            )
        end as ratio_to_line,
        takers.consistency_factor,
        {{ oxidation_adjustment(
            'takers.pollutant', 'takers.oxidised_share', 'takers.nox_counted_as'
        ) }} as adjustment,
        givers.slope_value,
        givers.slope_low,
        givers.slope_high,
        givers.r_squared,
        takers.is_particulate,
        -- A line through NO2 or NOx includes their chemistry, and not dilution alone.
        givers.emitted_pollutant in ('NOx', 'NO2') as is_from_nox,
        {{ weaker("takers.status, givers.status, 'assumed'") }} as status
    from pairs
    inner join fits as takers on pairs.series_id = takers.series_id
    inner join fits as givers on pairs.giver_id = givers.series_id
)

select
    *,
    case
        when is_particulate then 'not_applicable_to_pm'
        when ratio_to_line between 1 / consistency_factor and consistency_factor then 'consistent'
        else 'inconsistent'
    end as verdict
from checked
where not is_from_nox
