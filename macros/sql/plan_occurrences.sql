{# The user's plans by year, in their totals or apart from them. #}
{% macro plan_occurrences(events, is_natural) -%}
    select
        plan,
        stage,
        item as source,
        unnest(years)::integer as year,
        central as emission_t,
        low as emission_low_t,
        high as emission_high_t,
        location,
        row_id as plan_row_id,
        status
    from {{ events }}
    where is_users and is_natural = {{ is_natural }}
{%- endmacro %}
