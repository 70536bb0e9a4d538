{# A key for the region and years that a parameter covers. #}
{% macro place_scope(rows) -%}
    concat(
        {{ rows }}.region_code, '|', {{ rows }}.first_year, '|', {{ rows }}.last_year, '|',
        {{ rows }}.outside_country_code
    )
{%- endmacro %}

{# The fuels whose packaged SO2 factors assume a sulphur content. #}
{% macro sulphur_scaled_fuels() -%}
    select scaled.fuel_code from {{ ref('int_parameters') }} as scaled
    where scaled.reference_sulphur_pct is not null and scaled.fuel_code is not null
{%- endmacro %}

{# One row per context and value of the named inventory parameters that covers it. #}
{% macro parameters_in_contexts(names) -%}
    select
        contexts.context_id,
        parameters.*
    from (
        select distinct
            context_id,
            unnest(place_scopes) as place_scope
        from {{ ref('int_parameter_contexts') }}
    ) as contexts
    inner join {{ ref('int_parameters') }} as parameters
        on contexts.place_scope = {{ place_scope('parameters') }}
    where
        parameters.subject = 'inventory' and parameters.source_group is null
        and list_contains({{ names }}, parameters.parameter)
{%- endmacro %}
