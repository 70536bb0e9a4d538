{# The rows whose flow lies inside no other row's of the same `keys`: those that are safe to sum. #}
{% macro outermost(rows, keys) -%}
    select inner_rows.*
    from {{ rows }} as inner_rows
    inner join {{ ref('stg_flows') }} as nesting on inner_rows.flow_code = nesting.flow_code
    left join (
        select {{ keys }}, bit_or(wholes.own_bit) as stated_bits
        from {{ rows }}
        inner join {{ ref('stg_flows') }} as wholes using (flow_code)
        where wholes.own_bit > 0
        group by all
    ) as stated using ({{ keys }})
    where coalesce(stated.stated_bits, 0) & nesting.bits_above = 0
{%- endmacro %}
