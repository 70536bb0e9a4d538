{% set people = exact_sum("if(exposures.microenvironment = 'A', exposures.population, 0)") %}

select
    exposures.scenario,
    region_code,
    area,
    year,
    exposures.group_code,
    if(count(distinct coalesce(exposures.sex, '')) = 1, max(exposures.sex), null) as sex,
    {{ people }} as population,
    {{ weighted_exposure('exposures', people) }},
    coverage.without_exposure as missing_places,
    {{ weakest('exposures.status') }} as status
from {{ ref('int_exposures') }} as exposures
inner join {{ ref('int_household_members') }} using (place_id)
inner join {{ ref('int_household_coverage') }} as coverage using (region_code, area, year)
group by all
