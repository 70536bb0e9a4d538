-- One row per country, subsector and fuel in use: the group whose controlled factor it takes, and
-- every code under which another inventory may hold it. Rows with the same codes share a class_id.
with in_use as (
    select distinct
        tables.country_code,
        activity.subsector_code,
        activity.fuel_code
    from {{ ref('int_activity') }} as activity
    inner join {{ ref('int_tables') }} as tables on activity.table_id = tables.table_id
    union distinct
    -- A household scenario may bring in a fuel that no balance has.
    select
        countries.country_code,
        unnest(['urban', 'rural']) as subsector_code,
        household_fuels.fuel_code
    from (select distinct country_code from {{ ref('int_tables') }}) as countries  -- noqa: ST05
    cross join {{ ref('household_fuels') }} as household_fuels
),

grouped as (
    select
        in_use.*,
        subsectors.sector_code,
        subsectors.part_of_subsector_code,
        rules.source_group
    from in_use
    inner join {{ ref('subsectors') }} as subsectors
        on in_use.subsector_code = subsectors.subsector_code
    inner join {{ ref('fuels') }} as fuels on in_use.fuel_code = fuels.fuel_code
    left join {{ ref('source_group_rules') }} as rules
        on
            fuels.fuel_class = rules.fuel_class
            and coalesce(in_use.country_code = rules.country_code, true)
            and coalesce(rules.sector_code in (in_use.subsector_code, subsectors.sector_code), true)
    qualify row_number() over (
        partition by in_use.country_code, in_use.subsector_code, in_use.fuel_code
        order by
            rules.sector_code = in_use.subsector_code desc nulls last, rules.country_code nulls last
    ) = 1
),

with_codes as (
    select
        grouped.*,
        list_sort(list_distinct(
            [grouped.subsector_code, grouped.part_of_subsector_code, grouped.sector_code, 'total']
            || list(wider.sector_group)
        )) as sector_codes
    from grouped
    left join {{ ref('source_groups') }} as sources on grouped.source_group = sources.source_group
    left join {{ ref('sector_groups') }} as wider
        on
            coalesce(grouped.sector_code = wider.sector_code, true)
            and coalesce(grouped.subsector_code = wider.subsector_code, true)
            and coalesce(wider.engine = coalesce(sources.engine, 'none'), true)
    group by
        grouped.country_code, grouped.subsector_code, grouped.fuel_code, grouped.sector_code,
        grouped.part_of_subsector_code, grouped.source_group
)

select
    *,
    dense_rank() over (order by sector_codes) as class_id
from with_codes
