{# The figures that a subtotal of fuels may contain, in the tables that `subtotals` names. Each has
   the families of fuels that it belongs to. #}
{% macro parts_of(subtotals) -%}
    select
        figures.table_id,
        figures.line,
        figures.flow_code,
        figures.fuel_code,
        figures.fuel_role,
        figures.amount,
        figures.unit_dimension,
        coalesce(fuels.families, [if(figures.fuel_role = 'part', figures.fuel_codes, ''), 'all'])
            as families
    from {{ ref('int_stated_figures') }} as figures
    semi join {{ subtotals }} as subtotals on figures.table_id = subtotals.table_id
    left join {{ ref('stg_fuels') }} as fuels on figures.fuel_code = fuels.fuel_code
    where figures.fuel_role is null or figures.fuel_role in ('part', 'ignore')
{%- endmacro %}

{# The figures of single fuels, with the residuals that count as a fuel. #}
{% macro fuel_figures() -%}
    select * from {{ ref('int_stated_figures') }}
    where fuel_role is null
    union all by name
    select * exclude (outcome, stated_quantity) from {{ ref('int_fuel_residuals') }}
    where outcome = 'counted'
{%- endmacro %}
