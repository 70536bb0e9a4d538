-- One row per appendix figure and real dataset that allows it, with our figure before control.
{{ config(meta={'by_year': true}) }}

with published as (
    select * from {{ ref('stg_published_inventory') }}
),

items as (
    select
        subsectors.subsector_code,
        unnest(list_distinct([
            'total',
            sectors.sector_group,
            sectors.sector_code,
            subsectors.industry_group,
            subsectors.subsector_code,
            if(
                sectors.sector_code = 'industry' and subsectors.subsector_code <> 'iron_steel',
                'other_industry',
                null
            )
        ])) as item_code
    from {{ ref('subsectors') }} as subsectors
    inner join {{ ref('sectors') }} as sectors on subsectors.sector_code = sectors.sector_code
),

comparable as (
    select
        published.*,
        tables.table_id,
        tables.dataset,
        items.subsector_code
    from published
    inner join {{ ref('stg_tables') }} as tables
        on published.region_code = tables.region_code and published.year = tables.year
    inner join {{ ref('int_method_balances') }} as usable
        on tables.table_id = usable.table_id and published.method = usable.method
    inner join items on published.item_code = items.item_code
    where published.series = 'unadjusted' or usable.has_industries
),

missing_products as (
    select
        comparable.table_id,
        comparable.appendix_table,
        comparable.item_code,
        string_agg(terms.fuel_code, ', ' order by terms.fuel_code) as product_codes
    from comparable
    inner join {{ ref('int_process_output') }} as terms
        on
            comparable.table_id = terms.table_id
            and comparable.method = terms.method
            and comparable.subsector_code = terms.subsector_code
    where terms.cell_id is null and comparable.pollutant = 'SO2'
    group by all
),

estimates as (
    select * from {{ ref('int_emissions') }}
    where is_in_appendix and emission_t is not null and memo_item is null
),

computed as (
    select
        comparable.* exclude (comparable.subsector_code, comparable.emission_t),
        {{ exact_sum('estimates.emission_before_control_t') }} as computed_t,
        bool_or(estimates.status = 'synthetic') as is_synthetic
    from comparable
    inner join estimates
        on
            comparable.table_id = estimates.table_id
            and comparable.method = estimates.method
            and comparable.pollutant = estimates.pollutant
            and comparable.subsector_code = estimates.subsector_code
    group by all
),

figures as (
    select
        computed.* exclude (computed.is_synthetic),
        missing_products.product_codes as missing_products,
        computed.computed_t / computed.tonnes_per_unit as computed
    from computed
    left join missing_products
        on
            computed.table_id = missing_products.table_id
            and computed.appendix_table = missing_products.appendix_table
            and computed.item_code = missing_products.item_code
    where not computed.is_synthetic
)

select
    'Shimizu, appendix table ' || figures.appendix_table as reference,
    concat_ws(
        ' ', figures.region_code, figures.year, figures.item_code, figures.pollutant,
        '(' || figures.dataset || ')'
    ) as item,
    figures.printed_value as published,
    figures.computed,
    figures.unit,
    case
        when figures.missing_products is not null then 'incomplete'
        -- The paper prints whole numbers.
        when
            abs(figures.computed - figures.printed_value)
            <= greatest(figures.tolerance * figures.printed_value, 0.5) then 'match'
        when known.note is not null then 'known_difference'
        when abs(figures.computed - figures.printed_value) <= 0.01 * figures.printed_value
            then 'within_1_pct'
        else 'differs'
    end as verdict,
    figures.tolerance,
    coalesce('No output is given for ' || figures.missing_products || '.', known.note) as note,
    figures.dataset,
    figures.method,
    figures.appendix_table,
    figures.region_code,
    figures.year,
    figures.item_code,
    figures.pollutant
from figures
left join {{ ref('shimizu_known_differences') }} as known
    on
        figures.appendix_table = known.appendix_table
        and figures.region_code = known.region_code
        and figures.year = known.year
        and figures.item_code = known.item_code
        -- A known difference explains a gap of its own size, and no other.
        and abs(figures.computed / figures.printed_value - 1) <= known.relative_bound
