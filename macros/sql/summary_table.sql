{# int_summary_cells with the gases across. `gases` has each column's name and its pollutant. #}
{% macro summary_table(nomenclature, gases) -%}
    with incomplete as (
        select distinct
            country_code,
            year
        from {{ ref('rpt_coverage') }}
        where
            not is_complete and estimated_share is distinct from 0
            and pollutant in ('{{ gases.values() | join("', '") }}')
    )

    select
        country_code,
        year,
        cells.position::integer as position,
        cells.category_code,
        cells.category_name,
        cells.parent_code,
        cells.depth::integer as depth,
        cells.row_kind,
        {% for name, pollutant in gases.items() %}
            max(cells.emission_t) filter (cells.pollutant = '{{ pollutant }}') as {{ name }}_t,
            max(cells.notation) filter (cells.pollutant = '{{ pollutant }}') as {{ name }}_key,
        {% endfor %}
        incomplete.year is null as is_complete,
        {{ weakest('cells.status') }} as status
    from {{ ref('int_summary_cells') }} as cells
    left join incomplete using (country_code, year)
    where cells.nomenclature = '{{ nomenclature }}'
    group by all
{%- endmacro %}
