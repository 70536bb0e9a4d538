-- One row per row of the user's fuel_switch tables, with its faults in words.
create temp table fuel_switch as
with switches as (
    select
        *,
        row_number() over (order by file, sheet, length(cell), cell) as row_id,
        row(scenario, region_code, area, end_use, from_fuel, last_year - first_year) as scope
    from raw.fuel_switch
),

-- The rows that hold together in this row's first year.
totals as (
    select
        one.row_id,
        sum(other.switched_share) as total,
        count_if(one.to_fuel = other.to_fuel) as n_alike
    from switches as one
    inner join switches as other on one.scope = other.scope
    where coalesce(one.first_year between other.first_year and other.last_year, true)
    group by all
)

select
    switches.row_id,
    switches.file,
    switches.sheet,
    switches.cell,
    case
        when switches.scenario = 'baseline' then 'a scenario cannot be named baseline.'
        when switches.end_use not in ('cooking', 'heating')
            then format('fuel cannot be switched in {}.', switches.end_use)
        when
            switches.from_fuel = 'electricity'
            or switches.from_fuel not in (
                select unnest([fuels.fuel_code, fuels.fuel_class]) from household_fuels as fuels
            )
            then format('{} cannot be replaced.', switches.from_fuel)
        when switches.to_fuel not in (select fuels.fuel_code from household_fuels as fuels)
            then format('no stove burns {}.', switches.to_fuel)
    end as impossible_switch,
    case
        when totals.n_alike > 1 then format('the switch to {} is given twice.', switches.to_fuel)
        when totals.total > 1 + 1e-9
            then format('the replaced shares of {} sum to {:g}.', switches.from_fuel, totals.total)
    end as switched_shares
from switches
inner join totals on switches.row_id = totals.row_id
