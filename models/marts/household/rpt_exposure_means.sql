select
    means.* exclude (means.change_ug_m3, means.change_low_ug_m3, means.change_high_ug_m3),
    coverage.population,
    coverage.is_country,
    coverage.without_exposure as missing_places
from {{ ref('int_exposure_means') }} as means
inner join {{ ref('int_household_coverage') }} as coverage using (region_code, area, year)
