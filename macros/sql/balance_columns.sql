{# Of int_method_balances. The views carry them from the cells up to the emissions, so that a filter
   on one of them takes effect before any row is computed. #}
{% macro balance_columns(balances) -%}
    {{ balances }}.method,
    {{ balances }}.table_id,
    {{ balances }}.dataset,
    {{ balances }}.region_code,
    {{ balances }}.year,
    {{ balances }}.is_default,
    {{ balances }}.is_in_appendix,
    {{ balances }}.has_output
{%- endmacro %}

{# Warnings that name a balance by its table_id, with its dataset, place and file. #}
{% macro with_balance(warnings) -%}
select
    found.* exclude (found.own_file, found.sheet),
    tables.dataset,
    tables.region_code,
    tables.year,
    coalesce(found.own_file, tables.file) as file,
    if(found.cell is null, tables.sheet, found.sheet) as sheet
from {{ warnings }} as found
inner join {{ ref('stg_tables') }} as tables using (table_id)
{%- endmacro %}

{# The CO2 of each dataset, region and year of `holdings`, which names their balances. #}
{% macro co2_of_holdings() -%}
    select
        holdings.dataset,
        holdings.region_code,
        holdings.year,
        {{ exact_sum('if(totals.is_biomass, 0, totals.co2_t)') }} as fossil_t,
        {{ exact_sum('totals.co2_t') }} as all_t
    from holdings
    inner join {{ ref('int_balance_co2') }} as totals using (table_id)
    group by all
{%- endmacro %}
