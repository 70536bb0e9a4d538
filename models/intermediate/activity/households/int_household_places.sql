-- One row per area of each balance in fct_emissions, for the countries and years of which an input
-- gives some population. A country's year is one batch for the kernels.
with populations as (
    select distinct
        country_code,
        first_year,
        last_year
    from {{ ref('int_parameters') }}
    where subject = 'household' and parameter in ('population', 'total_population')
),

places as (
    select
        balances.*,
        tables.status,
        regions.lineage,
        unnest(['urban', 'rural']) as area
    from {{ ref('int_selected_balances') }} as balances
    inner join {{ ref('stg_tables') }} as tables on balances.table_id = tables.table_id
    inner join {{ ref('stg_regions') }} as regions on balances.region_code = regions.region_code
    where exists (
        select 1 from populations
        where
            populations.country_code = balances.country_code
            and coalesce(
                balances.year between populations.first_year and populations.last_year, true
            )
    )
)

select
    *,
    row_number() over (order by year, region_code, area) as place_id,
    dense_rank() over (order by year, country_code) as batch_id
from places
