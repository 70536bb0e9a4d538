{# DuckDB cannot tell a schema from a file of the same name, so none is called by a plain word. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if custom_schema_name in ('reference', 'staging', 'intermediate') -%}
        airledger_{{ custom_schema_name }}
    {%- else -%}
        {{ custom_schema_name or target.schema }}
    {%- endif -%}
{%- endmacro %}
