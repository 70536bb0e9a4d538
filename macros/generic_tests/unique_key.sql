{# The columns are the model's grain: none is null, and no two rows share them. Only the rows whose
   hash is repeated are compared, which is several times as fast on a large table. #}
{% test unique_key(model, columns) %}
{% set key = columns | join(', ') %}
with repeated as (
    select hash({{ key }}) as key_hash from {{ model }}
    group by all
    having count(*) > 1 or bool_or({{ columns | join(' is null or ') }} is null)
)

select {{ key }} from {{ model }}
where hash({{ key }}) in (select key_hash from repeated)
group by all
having count(*) > 1 or {{ columns | join(' is null or ') }} is null
{% endtest %}
