-- One row per country whose emissions change, pollutant, and country that this reaches. A country
-- in two areas emits in proportion to their base emissions, and breathes by their people.
with precursors as (
    select
        pollutant,
        air_precursor as precursor,
        if(air_precursor = 'OM', {{ health_parameter('organic_matter_per_carbon') }}, 1) as t_per_t
    from {{ ref('pollutants') }}
    where air_precursor is not null
),

areas as (
    select * from {{ ref('stg_air_areas') }}
),

by_area as (
    select
        areas.country_code,
        responses.receptor_area,
        responses.precursor,
        responses.species,
        {{ exact_sum('responses.change_per_t * responses.base_emission_kg') }}
        / nullif({{ exact_sum('responses.base_emission_kg') }}, 0) as change_per_t,
        string_agg(areas.area, ', ' order by areas.area) as source_areas,
        {{ weakest('responses.status') }} as status
    from {{ ref('stg_air_responses') }} as responses
    inner join areas on responses.source_area = areas.area
    where
        areas.country_code in (
            select totals.country_code from {{ ref('int_change_totals') }} as totals
        )
    group by all
)

select
    by_area.country_code as source_region_code,
    areas.country_code,
    precursors.pollutant,
    by_area.source_areas,
    -- A tonne's effect is tiny, and exact_sum keeps a fixed number of places.
    {% for name, test in {'pm25_ug_m3_per_t': '<>', 'ozone_ppb_per_t': '='}.items() %}
        {{ exact_sum(
            "if(by_area.species " ~ test ~ " 'M6M', 1e12, 0) * by_area.change_per_t"
            ~ " * areas.people_share * precursors.t_per_t"
        ) }} / 1e12 as {{ name }},
    {% endfor %}
    string_agg(distinct areas.area, ', ' order by areas.area) as receptor_areas,
    {{ weakest('by_area.status') }} as status
from by_area
inner join areas on by_area.receptor_area = areas.area
inner join precursors using (precursor)
group by all
having pm25_ug_m3_per_t <> 0 or ozone_ppb_per_t <> 0
