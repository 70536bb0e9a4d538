-- One row per row of a plan and intensity that applies to it. The user's replace all of the
-- packaged ones of their stage and item, and a plan's own replace those for all plans.
with offers as (
    select
        plan_rows.row_id,
        plan_rows.unit as row_unit,
        intensities.*
    from {{ ref('int_plan_rows') }} as plan_rows
    inner join {{ ref('stg_intensities') }} as intensities
        on
            coalesce(plan_rows.item = intensities.item, plan_rows.item_kind = 'building')
            and coalesce(plan_rows.use = intensities.use, true)
            and coalesce(plan_rows.plan = intensities.plan, true)
    where
        intensities.dimension in (plan_rows.dimension, 'basis')
        and (plan_rows.is_users or not intensities.is_users)
    {{ keep_most_specific(per='plan_rows.row_id, intensities.stage', by=precedence(
        origin='intensities.is_users', place='if(intensities.plan is null, null, 0)'
    )) }}
)

select
    row_id,
    intensity_id,
    stage,
    coalesce(reference, '') as reference,
    if(dimension = 'basis', per, 'quantity') as basis,
    period_years,
    intensity * to_base as central,
    coalesce(low, intensity) * to_base as low,
    coalesce(high, intensity) * to_base as high,
    status
from offers
-- A source may print one intensity in two units, such as per Gcal and per kWh.
qualify row_number() over (
    partition by row_id, stage, reference, if(dimension = 'basis', per, null)
    order by
        ends_with(per, 'Wh') = ends_with(row_unit, 'Wh') desc, use is null asc, intensity_id asc
) = 1
