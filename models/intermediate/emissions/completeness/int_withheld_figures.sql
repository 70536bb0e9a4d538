-- One row per figure of burnt fuel that its publisher withholds. It is held if a subtotal
-- includes it. If not, the nearest year's figure tells its size, where there is one.
{{ config(materialized='view') }}

with flows as (
    select * from {{ ref('stg_flows') }}
),

fuels as (
    select * from {{ ref('stg_fuels') }}
),

tables as (
    select * from {{ ref('stg_tables') }}
),

marked as (
    select * from {{ ref('stg_cells') }}
    where is_withheld
    union all by name
    select cells.* replace (families.residual_fuel_code as fuel_code)
    from {{ ref('stg_uncounted_cells') }} as cells
    inner join {{ ref('fuel_families') }} as families
        on split_part(cells.fuel_codes, ' ', 1) = families.family
    where cells.is_withheld and cells.fuel_role = 'subtotal'
),

withheld as materialized (
    select
        marked.table_id,
        marked.flow_code,
        marked.fuel_code,
        marked.quantity is not null as is_partly_stated,
        marked.own_file,
        marked.sheet,
        marked.cell,
        tables.dataset,
        tables.region_code,
        tables.year,
        flows.lineage,
        fuels.families,
        fuels.top_family,
        fuels.is_unspecified,
        fuels.is_biomass,
        fuels.co2_t_per_tj
    from marked
    inner join tables on marked.table_id = tables.table_id
    inner join flows on marked.flow_code = flows.flow_code
    inner join fuels on marked.fuel_code = fuels.fuel_code
    where
        tables.kind = 'balance' and flows.is_burnt and flows.subsector_code is not null
        and fuels.can_burn
),

held as (
    select distinct
        withheld.table_id,
        withheld.flow_code,
        withheld.fuel_code
    from withheld
    inner join {{ ref('int_stated_figures') }} as figures on withheld.table_id = figures.table_id
    inner join flows on figures.flow_code = flows.flow_code
    left join fuels on figures.fuel_code = fuels.fuel_code
    where
        not figures.is_withheld and case
            when figures.fuel_role = 'subtotal'
                then
                    list_contains(withheld.lineage, figures.flow_code)
                    and list_has_any(withheld.families, split(figures.fuel_codes, ' '))
            when withheld.is_unspecified
                then
                    figures.flow_code = withheld.flow_code
                    and fuels.top_family = withheld.top_family
            when figures.fuel_code = withheld.fuel_code
                then
                    list_contains(withheld.lineage, figures.flow_code)
                    and figures.flow_code <> 'total_transformation'
        end
),

nearest as (
    select
        withheld.table_id,
        withheld.flow_code,
        withheld.fuel_code,
        arg_min(abs(cells.energy_tj), [abs(tables.year - withheld.year), tables.year]) as energy_tj
    from withheld
    inner join tables using (dataset, region_code)
    inner join {{ ref('int_cells') }} as cells
        on
            tables.table_id = cells.table_id and withheld.flow_code = cells.flow_code
            and withheld.fuel_code = cells.fuel_code
    where cells.energy_tj is not null and not coalesce(cells.is_withheld, false)
    group by all
)

select
    withheld.*,
    held.table_id is not null as is_held,
    if(is_held, 0, nearest.energy_tj * withheld.co2_t_per_tj) as co2_t
from withheld
left join held using (table_id, flow_code, fuel_code)
left join nearest using (table_id, flow_code, fuel_code)
