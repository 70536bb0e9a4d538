{# A row of int_regional_factors in one country and year: the columns, and their join. #}
{% macro yearly_factor(factors) -%}
    {{ factors }}.dimension,
    {{ factors }}.factor_t_per_unit
    * if({{ factors }}.yearly_parameter = 'emission_factor', yearly.value / 1000, 1)
        as factor_t_per_unit,
    if({{ factors }}.yearly_parameter = 'control', yearly.value, {{ factors }}.removed_share)
        as removed_share,
    if({{ factors }}.yearly_parameter = 'emission_factor', yearly.parameter_id, {{ factors }}.factor_id)
        as factor_id,
    {{ factors }}.sulphur_id,
    {{ factors }}.retention_id,
    if({{ factors }}.yearly_parameter = 'control', yearly.parameter_id, {{ factors }}.control_id)
        as control_id,
    greatest({{ factors }}.weakness, yearly.weakness) as factor_weakness
{%- endmacro %}

{% macro join_yearly_factor(factors, place) -%}
    left join {{ ref('int_controlled_factors') }} as yearly
        on
            {{ place }}.country_code = yearly.country_code
            and {{ place }}.year = yearly.year
            and {{ factors }}.source_group = yearly.source_group
            and {{ factors }}.pollutant = yearly.pollutant
            and {{ factors }}.yearly_parameter = yearly.parameter
{%- endmacro %}
