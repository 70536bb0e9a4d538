-- One row per region, year, subsector, fuel and pollutant that `scale_to` would scale.
{{ config(materialized='view') }}

select
    ratios.region_code,
    ratios.year,
    sources.subsector_code,
    sources.fuel_code,
    ratios.pollutant,
    ratios.ratio,
    ratios.status
from {{ ref('int_scale_ratios') }} as ratios
inner join {{ ref('int_regions') }} as regions on ratios.region_code = regions.region_code
inner join {{ ref('int_source_groups') }} as sources
    on regions.country_code = sources.country_code and ratios.class_id = sources.class_id
