{# dbt's own views name their database. These do not, so that they work in a copy of the file under
   any name. `airledger build` creates its views in the same way (airledger/build/plan.py). #}
{% macro duckdb__create_view_as(relation, sql) -%}
    {% if config.get('contract').enforced %}
        {{ get_assert_columns_equivalent(sql) }}
        {% set columns = model.columns.keys() | map('replace', '"', '""') | join('", "') %}
        {% set sql = 'select "' ~ columns ~ '" from (\n' ~ sql ~ '\n)' %}
    {% endif %}
    {{ config.get('sql_header') or '' }}
    create view {{ relation }} as
    {{ sql | replace(adapter.quote(relation.database) ~ '."', '"') }}
    ;
{%- endmacro %}
