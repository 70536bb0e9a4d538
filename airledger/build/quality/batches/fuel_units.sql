-- One row per table and fuel that no heating value may cover, with the kinds of unit it is in.
create temp view fuel_units as
select
    min(cells.row_id) as row_id,
    cells.region_code,
    cells.year,
    cells.fuel_code,
    cells.file,
    arg_max(cells.sheet, cells.row_id) as sheet,
    arg_max(cells.cell, cells.row_id) as cell,
    count(distinct cells.dimension) as n_dimensions
from cells
where
    cells.is_tidy and cells.unit_fits and cells.value is not null
    and not exists (
        select 1 from heating_values as packaged
        where
            packaged.fuel_code = cells.fuel_code
            and starts_with(cells.region_code, coalesce(packaged.region_code, ''))
    )
    and not exists (
        select 1 from raw.parameters as own
        where
            own.parameter = 'heating_value' and own.fuel_code = cells.fuel_code
            and starts_with(cells.region_code, coalesce(own.region_code, ''))
            and coalesce(cells.year between own.first_year and own.last_year, true)
    )
group by cells.table_id, cells.region_code, cells.year, cells.fuel_code, cells.file
