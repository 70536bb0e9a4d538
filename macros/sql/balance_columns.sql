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
