-- One row per entry of TM5-FASST's matrices. An entry is the change for a fifth of its source's
-- base emission, but methane's is that for a fixed mass.
{{ config(materialized='table') }}
{% set perturbation_share = 0.2 %}
{% set methane_kg = 7.7e10 %}

with figures as (
    select * from {{ ref('stg_air_model') }}
),

entries as (
    select
        *,
        upper(regexp_extract(part, '^d?([a-z0-9]+)_', 1)) as species,
        case part
            when 'bc_pop' then 'BC'
            when 'pom_pop' then 'OM'
            else replace(upper(regexp_extract(part, '_d(.+)', 1)), 'NMVOC', 'VOC')
        end as precursor
    from figures
    where part like 'd%' or part like '%_pop'
)

select
    entries.area as source_area,
    entries.item as receptor_area,
    entries.precursor,
    entries.species,
    entries.value as matrix_entry,
    emissions.value as base_emission_kg,
    coalesce(increments.value, 1) as urban_increment,
    levels.value as base_level,
    1000 * entries.value * urban_increment / if(
        entries.precursor = 'CH4', {{ methane_kg }}, {{ perturbation_share }} * emissions.value
    ) as change_per_t,
    entries.file,
    entries.sha256,
    entries.sheet,
    entries.cell,
    {{ weaker('entries.status, emissions.status') }} as status
from entries
inner join figures as emissions
    on
        emissions.part = 'em_base'
        and entries.area = emissions.area and entries.precursor = emissions.item
inner join figures as levels
    on levels.part = 'conc_base' and entries.item = levels.area and entries.species = levels.item
left join figures as increments
    on
        increments.part = 'urban_increment'
        and entries.item = increments.area and entries.species = increments.item
where
    (emissions.value > 0 or entries.precursor = 'CH4')
    -- Ships and aircraft are no region's, and rfasst leaves them out too.
    and entries.area in (select areas.area from {{ ref('stg_air_areas') }} as areas)
