-- One row per row of the user's uncertainties and reference inventories, with its faults in words.
create temp table audit_rows as
with faults as (
    select
        file,
        sheet,
        cell,
        format('the uncertainty of {} cannot depend on the pollutant.', input) as uncertainty_scope
    from raw.uncertainty
    where input in ('activity', 'heating_value') and pollutant is not null
    union all by name
    select
        own.file,
        own.sheet,
        own.cell,
        case
            when units.dimension <> 'mass' then format('"{}" is no mass.', own.unit)
            when abs(own.emission * units.base_per_unit) > 1e12
                then format('{:g} {} is more than the world emits.', own.emission, own.unit)
        end as reference_figure
    from raw.reference_inventory as own
    inner join units on own.unit = units.unit
)

select
    *,
    row_number() over (order by file, sheet, length(cell), cell) as row_id
from faults
