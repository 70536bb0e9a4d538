-- One row per place and group of people. The groups of the narrowest scope apply together. The
-- packaged ones are weighted by the age structure, if an input gives one for both sexes.
with days as (
    select
        days.*,
        places.place_id,
        places.batch_id
    from {{ ref('int_household_drivers') }} as places
    inner join {{ ref('stg_time_use') }} as days on {{ covers('days', 'places') }}
    left join {{ ref('stg_regions') }} as regions on days.region_code = regions.region_code
    where places.has_exposure
    {{ keep_most_specific(per='places.place_id', by=precedence(
        origin='days.is_users', place='regions.depth', sector='days.area is not null',
        years='days.last_year - days.first_year'
    )) }}
),

ages as (
    select
        place_id,
        split_part(item, ' from ', 1) as sex,
        try_cast(split_part(item, ' from ', 2) as integer) as first_age,
        value as people
    from {{ ref('int_household_parameters') }}
    where parameter = 'population_by_age'
),

bands as (
    select
        days.place_id,
        days.group_code,
        {{ exact_sum('ages.people') }} as people
    from days
    inner join ages
        on
            days.place_id = ages.place_id and days.sex = ages.sex
            and ages.first_age between days.first_age and coalesce(days.last_age, 999)
    where not days.is_users
    group by all
),

weights as (
    select
        days.*,
        if(
            bool_and(bands.people is not null) over (partition by days.place_id),
            bands.people * days.population_share / sum(days.population_share::decimal(38, 18))
                over (partition by days.place_id, days.sex, days.first_age),
            days.population_share
        ) as weight
    from days
    left join bands on days.place_id = bands.place_id and days.group_code = bands.group_code
)

select
    * exclude (population_share, weight),
    weight / sum(weight::decimal(38, 18)) over (partition by place_id) as population_share
from weights
