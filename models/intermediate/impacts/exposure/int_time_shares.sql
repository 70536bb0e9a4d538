-- One row per place, group and setting: Table 1, with each hour counted once. Cooking comes first,
-- then heating, then lighting. B_lit is the part of B in which lamps burn too.
with days as (
    select
        days.place_id,
        days.batch_id,
        days.group_code,
        days.population_share,
        days.cooking_h,
        days.home_h,
        coalesce(days.outdoor_high_h, 0) as high_h,
        coalesce(days.outdoor_medium_h, 0) as medium_h,
        coalesce(days.outdoor_low_h, 0) as low_h,
        least(greatest(12 - days.sleeping_h, 0), days.home_h) as lit_h,
        places.heating_days / 365 as season
    from {{ ref('int_population_groups') }} as days
    inner join {{ ref('int_household_drivers') }} as places on days.place_id = places.place_id
)

select
    place_id,
    batch_id,
    group_code,
    population_share,
    unnest(['A', 'B', 'B_lit', 'C', 'D', 'E_high', 'E_medium', 'E_low']) as setting,
    unnest([
        cooking_h,
        season * (home_h - lit_h),
        season * lit_h,
        (1 - season) * lit_h,
        greatest(
            24 - cooking_h - season * home_h - (1 - season) * lit_h - high_h - medium_h - low_h, 0
        ),
        high_h,
        medium_h,
        low_h
    ]) / 24 as time_share
from days
