-- One row per figure in the appendix of Shimizu's paper.
with printed as (
    select
        figures.*,
        tables.series,
        tables.method,
        tables.unit,
        tables.tolerance,
        if(tables.unit = 't C', 44 / 12, 0.001) as tonnes_per_unit
    from {{ ref('shimizu_inventory') }} as figures
    inner join {{ ref('shimizu_tables') }} as tables
        on figures.appendix_table = tables.appendix_table
)

select
    *,
    printed_value * tonnes_per_unit as emission_t
from printed
