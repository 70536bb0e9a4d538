-- One row per balance and sector for which it has no figure, not even a zero, though another year
-- of its series has. In a printed table a blank is a zero.
{{ config(materialized='view') }}

with tables as (
    select
        *,
        count(*) over (partition by dataset, region_code) as n_years
    from {{ ref('stg_tables') }}
    where kind = 'balance' and not is_printed
    qualify n_years > 1
),

stated as materialized (
    select distinct
        activity.table_id,
        subsectors.sector_code
    from {{ ref('int_activity') }} as activity
    semi join tables using (table_id)
    inner join {{ ref('subsectors') }} as subsectors using (subsector_code)
    where activity.subsector_code <> 'international_bunkers'
),

series as (
    select distinct
        tables.dataset,
        tables.region_code,
        stated.sector_code
    from stated
    inner join tables using (table_id)
),

absent as materialized (
    select
        tables.table_id,
        tables.dataset,
        tables.region_code,
        tables.year,
        series.sector_code
    from tables
    inner join series using (dataset, region_code)
    anti join stated using (table_id, sector_code)
),

sectors as materialized (
    select
        tables.table_id,
        tables.dataset,
        tables.region_code,
        tables.year,
        burnt.sector_code,
        burnt.is_biomass,
        {{ exact_sum('burnt.co2_t') }} as co2_t
    from tables
    semi join absent using (dataset, region_code)
    inner join {{ ref('int_fuel_co2') }} as burnt on tables.table_id = burnt.table_id
    group by all
),

nearest as (
    select
        absent.table_id,
        absent.sector_code,
        sectors.is_biomass,
        sectors.table_id as other_id,
        sectors.year as other_year,
        sectors.co2_t,
        min(sectors.year) over others < absent.year and max(sectors.year) over others > absent.year
            as is_between
    from absent
    inner join sectors using (dataset, region_code, sector_code)
    window others as (partition by absent.table_id, absent.sector_code, sectors.is_biomass)
    qualify row_number() over (others order by abs(sectors.year - absent.year), sectors.year) = 1
),

-- The fuel may have moved to another sector.
changes as (
    select
        nearest.table_id,
        nearest.sector_code,
        nearest.is_biomass,
        {{ exact_sum('if(sectors.table_id = nearest.other_id, 1, -1) * sectors.co2_t') }} as fall_t,
        {{ exact_sum('if(new.table_id is null, 0, sectors.co2_t)') }} as new_sectors_t
    from nearest
    cross join unnest([nearest.table_id, nearest.other_id]) as both_years (table_id)
    inner join sectors
        on both_years.table_id = sectors.table_id and nearest.is_biomass = sectors.is_biomass
    left join absent as new
        on nearest.other_id = new.table_id and sectors.sector_code = new.sector_code
    group by all
)

select
    nearest.*,
    changes.new_sectors_t < nearest.co2_t / 2
    and (nearest.is_between or changes.fall_t > nearest.co2_t / 4)
    and nearest.table_id not in (
        select residuals.table_id from {{ ref('int_subtotal_residuals') }} as residuals
        where residuals.outcome = 'counted' and residuals.flow_code = 'unallocated_use'
    ) as is_lost
from nearest
inner join changes using (table_id, sector_code, is_biomass)
