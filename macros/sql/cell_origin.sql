{# The columns that lead from a figure back to its cell. A residual is an assumption. #}
{% macro cell_origin(cells, tables) -%}
    if(
        {{ cells }}.is_residual and {{ tables }}.status <> 'synthetic', 'assumed', {{ tables }}.status
    ) as status,
    {{ cells }}.cell_id,
    coalesce({{ cells }}.own_file, {{ tables }}.file) as source_file,
    coalesce({{ cells }}.own_sha256, {{ tables }}.sha256) as source_sha256,
    {{ cells }}.sheet as source_sheet,
    {{ cells }}.cell as source_cell,
    {{ cells }}.row_label as source_row_label,
    {{ cells }}.column_label as source_column_label,
    {{ cells }}.source_text,
    {{ cells }}.correction_id
{%- endmacro %}
