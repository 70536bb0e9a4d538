-- One row per table. A country's regions and years to which the same parameters apply share a
-- context_id, so that factors are chosen once for all of them.
with tables as (
    select * from {{ ref('stg_tables') }}
),

regions as (
    select * from {{ ref('int_regions') }}
),

place_scopes as (
    select distinct
        place_scope_id,
        region_code,
        first_year,
        last_year,
        outside_country_code
    from {{ ref('int_parameters') }}
),

holders as (
    select
        tables.table_id,
        tables.year,
        regions.country_code,
        unnest(list_append(regions.lineage, null)) as region_code
    from tables
    inner join regions on tables.region_code = regions.region_code
),

applicable as (
    select
        holders.table_id,
        list_sort(list(place_scopes.place_scope_id)) as place_scope_ids
    from holders
    inner join place_scopes on holders.region_code is not distinct from place_scopes.region_code
    where
        coalesce(holders.year between place_scopes.first_year and place_scopes.last_year, true)
        and holders.country_code is distinct from place_scopes.outside_country_code
    group by all
)

select
    tables.*,
    regions.country_code,
    applicable.place_scope_ids,
    dense_rank() over (order by regions.country_code, applicable.place_scope_ids) as context_id
from tables
inner join regions on tables.region_code = regions.region_code
left join applicable on tables.table_id = applicable.table_id
