-- One row per row of a plan. The paper's worked examples run with the user's plans.
with plans as (
    {{ packaged_and_users(ref('worked_examples'), source('raw', 'plan')) }}
)

select
    plans.* exclude (plans.use),
    items.* exclude (items.item),
    if(items.item_kind = 'building', coalesce(plans.use, 'office'), null) as use,
    units.dimension,
    plans.quantity * units.base_per_unit as base_quantity,
    dense_rank() over (order by plans.is_users, plans.plan) as plan_id,
    row_number() over (
        order by plans.is_users, plans.plan, plans.item, plans.use, plans.year
    ) as row_id
from plans
inner join {{ ref('plan_items') }} as items on plans.item = items.item
inner join {{ ref('plan_units') }} as units on plans.unit = units.unit
