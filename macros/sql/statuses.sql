{# The statuses of the seed `statuses`, in order of weakness. #}
{% macro status_order() -%}
    ['published', 'derived', 'assumed', 'synthetic']
{%- endmacro %}

{# The weakness of a named status, as the seed has it. #}
{% macro status_weakness(status) -%}
    {{ ['published', 'derived', 'assumed', 'synthetic'].index(status) }}
{%- endmacro %}

{# A status's position among them. #}
{% macro weakness_of(status) -%}
    case {{ status }}
        when 'published' then 1 when 'derived' then 2 when 'assumed' then 3 when 'synthetic' then 4
    end
{%- endmacro %}

{# An aggregate: the weakest of the rows' statuses. #}
{% macro weakest(status, where='true') -%}
    {{ status_order() }}[max({{ weakness_of(status) }}) filter ({{ where }})]
{%- endmacro %}

{# The weakest of one row's statuses, given as `a, b`. Nulls do not count. #}
{% macro weaker(statuses) -%}
    list_filter({{ status_order() }}, lambda name: list_contains([{{ statuses }}], name))[-1]
{%- endmacro %}
