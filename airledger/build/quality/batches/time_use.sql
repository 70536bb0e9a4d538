-- One row per row of the user's time_use tables, with its faults in words.
create temp table time_use as
with days as (
    select
        *,
        row_number() over (order by file, sheet, length(cell), cell) as row_id,
        list_sum([cooking_h, sleeping_h, home_h, outdoor_high_h, outdoor_medium_h, outdoor_low_h])
            as hours
    from raw.time_use
)

select
    row_id,
    file,
    sheet,
    cell,
    case
        when hours > 24 + 1e-9 then format('the row adds up to {:g} hours, more than 24.', hours)
        when hours < 1.01 then format('the row adds up to only {:g} hours.', hours)
    end as hours_in_a_day,
    if(
        row_id = min(row_id) over scope and abs(sum(population_share) over scope - 1) > 0.005,
        format(
            'the population shares that begin in this row sum to {:g}, not 1.',
            sum(population_share) over scope
        ),
        null
    ) as population_shares,
    case
        when
            row_id
            > min(row_id) over (partition by region_code, area, first_year, last_year, group_code)
            then format('the group "{}" is given twice.', group_code)
        when exists (
            select 1 from days as other
            where
                row(other.region_code, other.area, other.last_year - other.first_year)
                = row(days.region_code, days.area, days.last_year - days.first_year)
                and other.first_year < days.first_year and other.last_year >= days.first_year
        ) then 'its years overlap those of another set of groups.'
    end as repeated_group
from days
window scope as (partition by region_code, area, first_year, last_year)
