-- One row per scenario, region, area and year: the mean exposure, its change from the baseline, and
-- the Monte Carlo intervals of both.
with means as (
    select
        exposures.scenario,
        region_code,
        area,
        year,
        {{ weighted_exposure('exposures', 'max(coverage.population)') }},
        {{ weakest('exposures.status') }} as status
    from {{ ref('int_exposures') }} as exposures
    inner join {{ ref('int_household_members') }} using (place_id)
    inner join {{ ref('int_household_coverage') }} as coverage using (region_code, area, year)
    group by all
),

intervals as (
    select
        scenario,
        region_code,
        area,
        year,
        {% for name in ['exposure_low', 'exposure_high', 'change_low', 'change_high'] %}
            max(value) filter (statistic = '{{ name }}') as {{ name }}_ug_m3
            {%- if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('int_exposure_draws') }}
    group by all
)

select
    means.*,
    intervals.* exclude (intervals.scenario, intervals.region_code, intervals.area, intervals.year),
    means.exposure_ug_m3 - max(means.exposure_ug_m3) filter (scenario = 'baseline')
        over (partition by region_code, area, year) as change_ug_m3
from means
inner join intervals using (scenario, region_code, area, year)
