{{ config(materialized='view') }}

select
    tables.dataset,
    tables.region_code,
    tables.year,
    coalesce(compared.fuel_group, 'total') as fuel_group,
    {% for name in ['supply_tj', 'bunkers_tj', 'excluded_tj'] %}
        {{ exact_sum('compared.' ~ name) }} as {{ name }},
    {% endfor %}
    {{ exact_sum('compared.reference_t') }} as reference_co2_t,
    {{ exact_sum('compared.sectoral_t') }} as sectoral_co2_t,
    reference_co2_t / nullif(sectoral_co2_t, 0) - 1 as relative_difference,
    tables.status
from {{ ref('int_reference_approach') }} as compared
inner join {{ ref('stg_tables') }} as tables on compared.table_id = tables.table_id
group by
    tables.dataset, tables.region_code, tables.year, tables.status, rollup (compared.fuel_group)
