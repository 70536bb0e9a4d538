-- One row per place that has monthly temperatures. A day's temperature lies on the line between
-- the middles of two months.
with choices as (
    select * from {{ ref('int_household_parameters') }}
),

months as (
    select
        place_id,
        item::integer as month,
        {{ exact_sum('value') }} / count(*) as temperature_c
    from choices
    where parameter = 'temperature_c'
    group by all
),

bases as (
    select
        place_id,
        max(value) filter (parameter = 'heating_threshold_c') as threshold_c,
        max(value) filter (parameter = 'heating_base_c') as heating_base_c,
        max(value) filter (parameter = 'cooling_base_c') as cooling_base_c
    from choices
    group by all
),

calendar as (
    select (unnest(range(365)) + 0.5) / 365 * 12 + 0.5 as position
),

days as (
    select
        earlier.place_id,
        earlier.temperature_c
        + (later.temperature_c - earlier.temperature_c) * (calendar.position % 1) as temperature_c
    from calendar
    inner join months as earlier on floor(calendar.position) % 12 = earlier.month % 12
    inner join months as later
        on earlier.place_id = later.place_id and earlier.month % 12 + 1 = later.month
)

select
    days.place_id,
    count_if(days.temperature_c <= bases.threshold_c) as heating_days,
    {{ exact_sum('greatest(bases.heating_base_c - days.temperature_c, 0)') }}
        as heating_degree_days,
    {{ exact_sum('greatest(days.temperature_c - bases.cooling_base_c, 0)') }} as cooling_degree_days
from days
inner join bases on days.place_id = bases.place_id
group by all
