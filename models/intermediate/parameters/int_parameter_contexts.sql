-- One row per input table. The regions and years of a country that the same inventory parameters
-- cover share a context_id, so that parameters are resolved once for all of them. `place_scopes`
-- lists the regions and years of those parameters.
with place_scopes as (
    select distinct
        parameters.region_code,
        parameters.first_year,
        parameters.last_year,
        parameters.outside_country_code,
        {{ place_scope('parameters') }} as place_scope
    from {{ ref('int_parameters') }} as parameters
    where parameters.subject = 'inventory' and parameters.source_group is null
),

holders as (
    select
        tables.table_id,
        tables.year,
        tables.country_code,
        unnest(list_append(regions.lineage, null)) as region_code
    from {{ ref('stg_tables') }} as tables
    inner join {{ ref('stg_regions') }} as regions on tables.region_code = regions.region_code
),

covered as (
    select
        holders.table_id,
        holders.country_code,
        list_sort(list(place_scopes.place_scope)) as place_scopes
    from holders
    inner join place_scopes on holders.region_code is not distinct from place_scopes.region_code
    where
        {{ covers_year('place_scopes', 'holders') }}
        and holders.country_code is distinct from place_scopes.outside_country_code
    group by all
)

select
    *,
    -- A hash stays the same when other contexts come and go.
    hash(country_code, place_scopes) as context_id
from covered
