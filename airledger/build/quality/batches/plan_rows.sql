-- One row per row of the user's plans and intensities, with its faults in words.
create temp table plan_rows as
with own as (
    select
        plan.*,
        items.item_kind,
        items.dimensions,
        units.dimension,
        count_if(plan.item = 'horizon') over whole as n_horizons,
        count_if(items.item_kind not in ('setting', 'land')) over whole as n_quantities,
        coalesce(max(if(plan.item = 'start_year', plan.quantity, null)) over whole, 1)
        + max(if(plan.item = 'horizon', plan.quantity, null)) over whole - 1 as end_year,
        row_number() over (whole order by plan.file, length(plan.cell), plan.cell) = 1 as is_first
    from raw.plan
    inner join plan_items as items on plan.item = items.item
    inner join plan_units as units on plan.unit = units.unit
    window whole as (partition by plan.plan)
),

faults as (
    select
        file,
        sheet,
        cell,
        case
            when not list_contains(split(dimensions, ' '), dimension)
                then
                    format(
                        '"{}" measures {}, but {} is measured by {}.',
                        unit,
                        dimension,
                        item,
                        dimensions
                    )
            when use is not null and item_kind <> 'building'
                then format('{} is no building, and has no use.', item)
            when life_years is not null and item_kind not in ('building', 'civil_works')
                then format('{} is not built, and has no life.', item)
            when item = 'interior_share' and quantity > 1 then 'interior_share must be at most 1.'
        end as plan_unit,
        case
            when is_first and n_horizons = 0 then format('the plan "{}" has no horizon.', plan)
            when
                is_first and n_quantities = 0
                then format('the plan "{}" has nothing that emits.', plan)
            when item = 'horizon' and (quantity not between 1 and 1000 or quantity % 1 <> 0)
                then 'the horizon must be a whole number of 1 to 1,000 years.'
            when item = 'start_year' and (quantity > 3000 or quantity % 1 <> 0)
                then 'start_year is not a year.'
            when item_kind = 'setting' and year is not null then format('{} has no year.', item)
            when year > end_year then format('{} lies after the last year, {:.0f}.', year, end_year)
        end as plan_setting
    from own
    union all by name
    select
        given.file,
        given.sheet,
        given.cell,
        case
            when
                items.item_kind in ('setting', 'land')
                or (given.stage = 'operation') <> (items.item_kind in ('flow', 'natural'))
                then format('{} has no stage {}.', given.item, given.stage)
            when
                (given.unit = 'share') <> (units.dimension = 'basis')
                or not list_contains(split(items.dimensions || ' basis', ' '), units.dimension)
                or (units.dimension = 'basis' and given.stage in ('construction', 'operation'))
                or (given.per = 'refurbishment' and given.stage <> 'demolition')
                then
                    format(
                        '{}/{} does not fit the {} of {}.',
                        given.unit,
                        given.per,
                        given.stage,
                        given.item
                    )
            when (given.low is null) <> (given.high is null) then 'the range has only one end.'
            when given.intensity not between given.low and given.high
                then 'the intensity lies outside its range.'
            when given.stage = 'refurbishment' and items.item_kind = 'civil_works'
                then if(given.period_years is null, 'refurbished works need period_years.', null)
        end as plan_intensity
    from raw.life_cycle_intensity as given
    inner join plan_items as items on given.item = items.item
    inner join plan_units as units on given.per = units.unit
)

select
    *,
    row_number() over (order by file, sheet, length(cell), cell) as row_id
from faults
