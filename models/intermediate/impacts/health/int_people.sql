-- One row per region, year and age band, from one source. A publisher who gives every fifth year
-- is interpolated to the years of the death rates; the user's own rows are not.
with stated as (
    select
        *,
        {% for name in ['year', 'people', 'place'] %}
            lead({{ name }}) over band as next_{{ name }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('stg_people_by_age') }}
    window band as (partition by publisher_rank, region_code, age_from, age_to order by year)
),

years as (
    select distinct year from {{ ref('stg_death_rates') }}
),

offers as (
    select
        *,
        false as is_interpolated
    from stated
    union all by name
    select
        stated.publisher_rank,
        stated.region_code,
        years.year,
        stated.age_from,
        stated.age_to,
        stated.people + (stated.next_people - stated.people)
        * (years.year - stated.year) / (stated.next_year - stated.year) as people,
        format('between {} and {}', stated.place, stated.next_place) as place,
        {{ weaker("stated.status, 'derived'") }} as status,
        true as is_interpolated
    from stated
    inner join years on stated.year < years.year and stated.next_year > years.year
    where stated.publisher_rank is not null and stated.next_year - stated.year <= 5
)

select
    region_code,
    year,
    age_from,
    age_to,
    people,
    place,
    status
from offers
qualify rank() over (
    partition by region_code, year order by is_interpolated asc, publisher_rank desc nulls first
) = 1
