-- One row per figure of Shimizu's appendix and dataset that gives it.
{{ config(materialized='view') }}

with figures as (
    select
        *,
        computed_t / tonnes_per_unit as computed
    from {{ ref('int_appendix_estimates') }}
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
