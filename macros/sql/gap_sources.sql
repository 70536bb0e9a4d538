{# One row per filled gap and balance that fills it. #}
{% macro gap_sources() -%}
select
    gaps.*,
    balances.table_id,
    balances.region_code,
    balances.year as source_year
from {{ ref('int_gaps') }} as gaps
inner join ({{ series_balances() }}) as balances on gaps.series_code = balances.series_code
where case gaps.filled_by
    when 'overlap' then balances.dataset = gaps.donor and balances.year = gaps.year
    when 'interpolate'
        then
            balances.dataset = gaps.dataset
            and balances.year in (gaps.earlier_year, gaps.later_year)
end
{%- endmacro %}

{# One row per balance and time series that it belongs to. #}
{% macro series_balances() -%}
select
    *,
    unnest(series_codes) as series_code
from {{ ref('int_dataset_selection') }}
{%- endmacro %}
