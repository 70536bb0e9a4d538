{# dbt builds a model under another name and swaps it in, with a dozen statements. DuckDB's `create
   or replace` is as safe, and takes half the time. Whatever needs more, such as a
   hook, goes dbt's way. #}

{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% if model.language == 'python' %}
        {# dbt runs Python only from the materialization itself, so it cannot be handed on. #}
        {% do drop_relation_if_exists(load_cached_relation(this)) %}
        {% set relation = this.incorporate(type='table') %}
        {{ run_hooks(pre_hooks, inside_transaction=true) }}
        {% call statement('main', language='python') -%}
            {{- create_table_as(false, relation, compiled_code, 'python') }}
        {%- endcall %}
        {{ run_hooks(post_hooks, inside_transaction=true) }}
        {% do persist_docs(relation, model) %}
        {% do adapter.commit() %}
        {{ return({'relations': [relation]}) }}
    {% elif not is_plain('table') %}
        {{ return(dbt.materialization_table_duckdb()) }}
    {% endif %}
    {{ return(replace_relation('table', under_contract(sql))) }}
{% endmaterialization %}

{# A view names no database, so that it works in a copy of the file under any name. #}
{% materialization view, adapter='duckdb' %}
    {% if not is_plain('view') %}
        {{ return(dbt.materialization_view_default()) }}
    {% endif %}
    {% set database = adapter.quote(this.database) ~ '.' %}
    {{ return(replace_relation('view', under_contract(sql) | replace(database ~ '"', '"'))) }}
{% endmaterialization %}

{% macro under_contract(query) %}
    {% if not config.get('contract').enforced %}
        {{ return(query) }}
    {% endif %}
    {% do get_assert_columns_equivalent(query) %}
    {% set columns = model.columns.keys() | map('replace', '"', '""') | join('", "') %}
    {{ return('select "' ~ columns ~ '" from (\n' ~ query ~ '\n)') }}
{% endmacro %}

{% macro is_plain(type) %}
    {% set existing = load_cached_relation(this) %}
    {% set extras = [pre_hooks, post_hooks, model.constraints]
        + model.columns.values() | map(attribute='constraints') | list
        + [config.get('grants'), config.get('indexes'), config.get('sql_header')] %}
    {{ return(
        (existing is none or existing.type == type)
        and not extras | select | list
        and (config.get('contract').enforced or not config.persist_column_docs())
    ) }}
{% endmacro %}

{% macro replace_relation(type, query) %}
    {% set relation = this.incorporate(type=type) %}
    {% call statement('main', auto_begin=false) %}
        create or replace {{ type }} {{ relation }} as {{ query }}
        ;
        {% if config.persist_relation_docs() and model.description %}
            comment on {{ type }} {{ relation }} is {{ duckdb_escape_comment(model.description) }};
        {% endif %}
        {% for name, column in model.columns.items() if config.persist_column_docs() %}
            comment on column {{ relation }}.{{ adapter.quote(name) }}
            is {{ duckdb_escape_comment(column.description) }};
        {% endfor %}
    {% endcall %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
