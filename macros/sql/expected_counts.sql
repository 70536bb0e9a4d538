{# One row per country and year that has expected regions, with their number. #}
{% macro expected_counts() -%}
select
    country_code,
    year,
    count(*) as n_regions
from {{ ref('int_expected_regions') }}
group by all
{%- endmacro %}
