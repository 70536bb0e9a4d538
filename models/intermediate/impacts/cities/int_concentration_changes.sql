-- One row per scenario, city and pollutant whose concentration a change of emission moves: a change
-- of NOx also moves NO2.
with changes as (
    select
        changes.*,
        fits.pollutant as measured_pollutant,
        fits.verdict,
        fits.pm25_per_ug_m3,
        fits.pm25_status,
        fits.highest_emission_t - fits.lowest_emission_t as observed_span_t
    from {{ ref('stg_emission_changes') }} as changes
    inner join {{ ref('int_city_fits') }} as fits
        on
            changes.city = fits.city
            and changes.pollutant in (fits.pollutant, fits.emitted_pollutant)
)

select
    changes.* exclude (changes.status),
    factors.basis,
    factors.factor_ug_m3_per_t,
    changes.change_t * factors.factor_ug_m3_per_t as change_ug_m3,
    least(changes.change_t * factors.low, changes.change_t * factors.high) as low_ug_m3,
    greatest(changes.change_t * factors.low, changes.change_t * factors.high) as high_ug_m3,
    regions.region_code,
    regions.urban_population_share,
    case
        when factors.basis is null then 'the verdict allows no factor'
        when changes.pm25_per_ug_m3 is null then 'no pm25_per_ug_m3 is given'
        when regions.city is null then 'no city_region is given'
    end as not_in_exposure_because,
    {{ weaker('changes.status, factors.status') }} as status,
    {{ weaker('changes.status, factors.status, changes.pm25_status, regions.status') }}
        as feed_status
from changes
left join {{ ref('int_applied_factors') }} as factors
    on changes.city = factors.city and changes.measured_pollutant = factors.pollutant
left join {{ ref('stg_city_regions') }} as regions on changes.city = regions.city
