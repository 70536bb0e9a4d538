{# The statuses of the seed `statuses`, in order of weakness. #}
{% macro status_order() -%}
    ['published', 'derived', 'assumed', 'synthetic']
{%- endmacro %}

{# A status's position among them, from 0, as the seed has it. #}
{% macro weakness_of(status) -%}
    case {{ status }}
        when 'published' then 0 when 'derived' then 1 when 'assumed' then 2 when 'synthetic' then 3
    end
{%- endmacro %}

{% macro status_of(weakness) -%}
    case {{ weakness }}
        when 0 then 'published' when 1 then 'derived' when 2 then 'assumed' when 3 then 'synthetic'
    end
{%- endmacro %}

{# An aggregate: the weakest of the rows' statuses. #}
{% macro weakest(status, where='true') -%}
    {{ status_order() }}[1 + max({{ weakness_of(status) }}) filter ({{ where }})]
{%- endmacro %}

{# The weakest of one row's statuses, given as `a, b`. Nulls do not count. #}
{% macro weaker(statuses) -%}
    list_filter({{ status_order() }}, lambda name: list_contains([{{ statuses }}], name))[-1]
{%- endmacro %}
