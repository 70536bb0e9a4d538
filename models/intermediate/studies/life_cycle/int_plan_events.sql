-- One row per row of a plan and stage: tonnes of CO2 each time, from which year, and how often.
with terms as (
    select * from {{ ref('int_plan_terms') }}
),

plan_rows as (
    select * from {{ ref('int_plan_rows') }}
),

{{ plan_stage('built', ['construction', 'operation']) }},

{{ plan_stage('repaired', ['repair'], ['built']) }},

{{ plan_stage('refurbished', ['refurbishment'], ['built']) }},

{{ plan_stage('demolished', ['demolition'], ['built', 'refurbished']) }},

stages as (
    select * from built
    union all
    select * from repaired
    union all
    select * from refurbished
    union all
    select * from demolished
    union all
    select * replace ('rebuilding' as stage)
    from built
    where stage = 'construction'
),

events as (
    select
        stages.row_id,
        stages.stage,
        stages.central,
        stages.low,
        stages.high,
        plan_rows.plan_id,
        plan_rows.plan,
        plan_rows.is_users,
        plan_rows.item,
        plan_rows.item_kind = 'natural' as is_natural,
        if(stages.stage = 'demolition', 'inside', plan_rows.location) as location,
        plan_rows.start_year,
        plan_rows.end_year,
        plan_rows.from_year,
        plan_rows.life_years,
        plan_rows.shortest_life_years,
        plan_rows.longest_life_years,
        stages.stage in ('demolition', 'rebuilding') as ends_a_life,
        {{ weaker(
            "plan_rows.status, stages.status, if(stages.is_mean, 'derived', null),"
            ~ " if(stages.stage in ('construction', 'operation'), null, plan_rows.later_status)"
        ) }} as status
    from stages
    inner join plan_rows on stages.row_id = plan_rows.row_id
)

select
    * exclude (from_year, life_years, shortest_life_years, longest_life_years, ends_a_life),
    {% for name, life in {
        'years': 'life_years', 'years_if_short': 'shortest_life_years',
        'years_if_long': 'longest_life_years'
    }.items() %}
        list_filter(
            case
                when stage = 'construction' then [from_year]
                when ends_a_life then generate_series(from_year + {{ life }}, end_year, {{ life }})
                else generate_series(greatest(from_year, start_year), end_year)
            end,
            lambda year: year between start_year and end_year
        ) as {{ name }}{% if not loop.last %},{% endif %}
    {% endfor %}
from events
where central is not null and (life_years is not null or not ends_a_life)
