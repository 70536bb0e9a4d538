-- One row per region, and year with a change of air or a death rate, that has an outdoor level for
-- all its people: its own, else that of the region around it.
with levels as (
    select * from {{ ref('int_parameters') }}
    where
        subject = 'household' and parameter = 'outdoor_pm25_ug_m3'
        and scenario = 'baseline' and area is null
),

years as (
    select year from {{ ref('int_air_changes') }}
    union distinct
    select year from {{ ref('stg_death_rates') }}
),

holders as (
    select
        region_code,
        country_code,
        unnest(list_append(lineage, null)) as holder_code
    from {{ ref('stg_regions') }}
)

select
    holders.region_code,
    holders.country_code,
    years.year,
    levels.value as outdoor_ug_m3,
    coalesce(holders.region_code = levels.region_code, false) as is_own,
    levels.parameter_id,
    levels.status
from levels
inner join holders on levels.region_code is not distinct from holders.holder_code
cross join years
where {{ covers_year('levels', 'years') }}
{{ keep_most_specific(per='holders.region_code, years.year', by='levels.parameter_id') }}
