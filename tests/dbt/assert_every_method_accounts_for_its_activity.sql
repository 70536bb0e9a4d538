-- For each pollutant, every fuel used has an estimate, is a memo item, or is listed without one.
{{ config(tags=['development']) }}

with used as (
    select
        activity.method,
        activity.fuel_code,
        count(*) as n_rows
    from {{ ref('fct_activity') }} as activity
    inner join {{ ref('fuels') }} as fuels on activity.fuel_code = fuels.fuel_code
    inner join {{ ref('int_method_pollutants') }} as pollutants
        on activity.method = pollutants.method
    where
        fuels.fuel_kind <> 'product'
        and coalesce(activity.energy_tj, activity.physical_quantity) <> 0
    group by all
),

outcomes as (
    {% for model in ['fct_emission_estimates', 'fct_memo_items', 'rpt_unestimated_activity'] %}
        select
            dataset,
            method,
            region_code,
            year,
            subsector_code,
            fuel_code
        from {{ ref(model) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

accounted as (
    select
        activity.method,
        activity.fuel_code,
        count(*) as n_rows
    from outcomes
    inner join {{ ref('fct_activity') }} as activity
        on
            outcomes.dataset = activity.dataset
            and outcomes.method = activity.method
            and outcomes.region_code = activity.region_code
            and outcomes.year = activity.year
            and outcomes.subsector_code = activity.subsector_code
            and outcomes.fuel_code = activity.fuel_code
    where coalesce(activity.energy_tj, activity.physical_quantity) <> 0
    group by all
)

select
    used.method,
    used.fuel_code
from used
left join accounted on used.method = accounted.method and used.fuel_code = accounted.fuel_code
where used.n_rows is distinct from accounted.n_rows
