-- One row per mean: whom it covers, and what it leaves out.
with means as (
    select
        region_code,
        area,
        year,
        is_country,
        bool_or(has_energy) as has_energy,
        {{ exact_sum('if(has_exposure, population, null)') }} as population,
        {{ exact_sum('population') }} as known_population,
        {% for subject in ['energy', 'exposure'] %}
            string_agg(place_name, ', ' order by place_name) filter (not has_{{ subject }})
                as without_{{ subject }},
        {% endfor %}
        {{ weakest('status') }} as status
    from {{ ref('int_household_members') }}
    group by all
)

select
    means.* exclude (means.without_energy, means.without_exposure),
    {% for subject in ['energy', 'exposure'] %}
        nullif(concat_ws(
            ', ', means.without_{{ subject }},
            if(
                coverage.selected_level = 'partial',
                coalesce(coverage.missing_regions, 'the rest'), null
            )
        ), '') as without_{{ subject }}{% if not loop.last %},{% endif %}
    {% endfor %}
from means
left join {{ ref('int_inventory_years') }} as coverage
    on means.region_code = coverage.country_code and means.year = coverage.year
