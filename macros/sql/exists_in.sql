{# Whether a region exists in a year. #}
{% macro exists_in(region, year) -%}
    {{ year }} between coalesce({{ region }}.first_year, {{ year }})
    and coalesce({{ region }}.last_year, {{ year }})
{%- endmacro %}
