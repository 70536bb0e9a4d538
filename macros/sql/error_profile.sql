{# The columns that identify a row of int_error_profiles. #}
{% macro error_profile() -%}
scope_code, is_country, subsector_code, fuel_code, pollutant,
heating_value_id, factor_id, sulphur_id, control_id
{%- endmacro %}
