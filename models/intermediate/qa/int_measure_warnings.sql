-- One row per measure that changes nothing, and per change that the outdoor air cannot follow.
with in_homes as (
    select multipliers.measure_ids
    from {{ ref('int_household_multipliers') }} as multipliers
    semi join {{ ref('int_household_emissions') }} using (place_id, fuel_code, pollutant)
),

used as (
    select unnest(measure_ids) as measure_id from {{ ref('int_measure_changes') }}
    union distinct
    select unnest(measure_ids) as measure_id from in_homes
)

select
    'unused_measure' as check_name,
    measures.file,
    measures.sheet,
    measures.cell,
    measures.region_code,
    format(
        'this row of {} changes nothing: fct_emissions has no emission of its region, year, '
        || 'sector, fuel and pollutant, or does not hold them in that detail.', measures.scenario
    ) as message
from {{ ref('stg_measures') }} as measures
anti join used using (measure_id)
union all by name
select distinct
    'no_air_model_area' as check_name,
    totals.country_code as region_code,
    format(
        'TM5-FASST has no area for {}, so its measures do not change the outdoor air.',
        totals.country_code
    ) as message
from {{ ref('int_change_totals') }} as totals
anti join {{ ref('stg_air_areas') }} using (country_code)
where exists (select 1 from {{ ref('stg_air_areas') }})
union all by name
select
    'change_exceeds_air' as check_name,
    region_code,
    format(
        '{} would take more PM2.5 out of the air of {} than it holds, first in {}. The change is '
        || 'cut to what is there, and the linear model is far outside its range.',
        scenario, region_code, min(year)
    ) as message
from {{ ref('int_regional_air') }}
where kept_share < 1
group by scenario, region_code
