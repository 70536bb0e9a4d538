-- One row per place, scenario, parameter, end use, item and station, with the value that applies:
-- the household parameters, and the changes of outdoor air that cities' scenarios give.
{{ config(materialized='view') }}

with outdoor_changes as (
    select
        chosen.*,
        parameters.precedence
    from {{ ref('int_household_parameters') }} as chosen
    inner join {{ ref('int_parameters') }} as parameters using (parameter_id)
    where chosen.parameter = 'outdoor_change_ug_m3'
    union all by name
    select
        places.place_id,
        places.batch_id,
        changes.*,
        kinds.highest,
        kinds.is_in_kernel,
        -- That of a user's row for this region and area.
        {{ precedence(origin=2, place='regions.depth', sector=1) }} as precedence
    from {{ ref('int_city_outdoor_changes') }} as changes
    inner join {{ ref('stg_regions') }} as regions on changes.region_code = regions.region_code
    inner join {{ ref('int_household_places') }} as places
        on list_contains(places.lineage, changes.region_code) and changes.area = places.area
    inner join {{ ref('household_parameter_kinds') }} as kinds
        on changes.parameter = kinds.parameter
),

chosen as (
    select * from outdoor_changes
    {{ keep_most_specific(per='place_id, scenario', by='(precedence, parameter_id)') }}
)

select * from {{ ref('int_household_parameters') }}
where parameter <> 'outdoor_change_ug_m3'
union all by name
select * exclude (precedence, region_code, area, source, file, sha256, sheet, cell) from chosen
