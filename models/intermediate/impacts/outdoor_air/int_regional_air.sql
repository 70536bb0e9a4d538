-- One row per scenario, year, and country or region with an outdoor level of its own. No change
-- takes more than the observed level, or without one the model's own.
{{ config(materialized='view') }}

with levels as (
    select * from {{ ref('int_outdoor_levels') }}
),

model_levels as (
    select
        country_code,
        sum(people_share * model_ug_m3) as model_ug_m3
    from {{ ref('stg_air_areas') }}
    group by all
),

changes as (
    select * from {{ ref('int_air_changes') }}
),

regional as (
    select
        *,
        country_code as region_code
    from changes
    union all by name
    select
        changes.*,
        levels.region_code
    from changes
    inner join levels using (country_code, year)
    where levels.region_code <> levels.country_code and levels.is_own
)

select
    regional.*,
    levels.outdoor_ug_m3,
    levels.parameter_id,
    levels.status as level_status,
    coalesce(levels.outdoor_ug_m3, model_levels.model_ug_m3) as most_ug_m3,
    if(regional.change_ug_m3 < -most_ug_m3, -most_ug_m3 / regional.change_ug_m3, 1) as kept_share
from regional
inner join model_levels using (country_code)
left join levels on regional.region_code = levels.region_code and regional.year = levels.year
