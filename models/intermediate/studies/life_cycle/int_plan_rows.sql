-- One row per row of a plan that is no setting, with the plan's years and its own life.
{% set usual_interior_share = 0.5 %}

with plan_rows as (
    select * from {{ ref('stg_plan_rows') }}
),

plans as (
    select
        plan_id,
        coalesce(max(quantity) filter (item = 'start_year'), 1)::integer as start_year,
        max(quantity) filter (item = 'horizon')::integer as horizon_years,
        max(quantity) filter (item = 'interior_share') as interior_share
    from plan_rows
    group by all
)

select
    plan_rows.* exclude (
        plan_rows.year, plan_rows.life_years, plan_rows.shortest_life_years,
        plan_rows.longest_life_years, plan_rows.status
    ),
    plans.start_year,
    plans.start_year + plans.horizon_years - 1 as end_year,
    coalesce(plan_rows.year, plans.start_year) as from_year,
    coalesce(plans.interior_share, {{ usual_interior_share }}) as interior_share,
    coalesce(
        plan_rows.life_years,
        (plan_rows.shortest_life_years + plan_rows.longest_life_years + 1) // 2
    ) as life_years,
    coalesce(plan_rows.life_years, plan_rows.shortest_life_years) as shortest_life_years,
    coalesce(plan_rows.life_years, plan_rows.longest_life_years) as longest_life_years,
    plan_rows.status,
    -- What repair, refurbishment and the end of a life also depend on.
    if(
        plans.interior_share is null and plan_rows.item_kind = 'building',
        'assumed',
        if(plan_rows.life_years is null, plan_rows.life_status, null)
    ) as later_status
from plan_rows
inner join plans on plan_rows.plan_id = plans.plan_id
where plan_rows.item_kind <> 'setting'
