-- One row per row of the user's parameter tables.
create temp table parameters as
with own as (
    select
        *,
        row_number() over (order by file, sheet, cell) as row_id
    from raw.parameters
    where outside_country_code is null
),

-- Of two rows with the same scope the one with fewer years wins; with as many, neither can.
ties as (
    select
        one.row_id,
        min(concat_ws(', ', other.file, other.sheet, other.cell)) as tied_with
    from own as one
    inner join own as other
        on
            one.parameter = other.parameter
            and one.method is not distinct from other.method
            and one.region_code is not distinct from other.region_code
            and one.sector_code is not distinct from other.sector_code
            and one.fuel_code is not distinct from other.fuel_code
            and one.pollutant is not distinct from other.pollutant
            and one.last_year - one.first_year
            is not distinct from other.last_year - other.first_year
            and one.row_id > other.row_id
    where coalesce(one.first_year <= other.last_year and other.first_year <= one.last_year, true)
    group by all
)

select
    own.*,
    ties.tied_with,
    if(own.parameter = 'sulphur_content', own.value, null) as sulphur_pct,
    if(
        own.parameter = 'sulphur_content' and own.value > 0
        and coalesce(fuels.parameter_group, own.fuel_code) = 'coal',
        own.value,
        null
    ) as coal_sulphur_pct,
    if(own.unit = 'share', own.value, null) as share,
    if(own.parameter = 'emission_factor' and own.fuel_code <> 'cement', own.value, null) as factor,
    if(
        own.parameter = 'heating_value',
        own.value * units.base_per_unit * if(units.dimension = 'mass', 1e3, 1e6),
        null
    ) as mj_per_kg_or_m3,
    own.parameter <> 'control' or pollutants.is_controllable as can_be_controlled,
    not coalesce(units.is_carbon and own.pollutant <> 'CO2', false)
    and coalesce(
        units.dimension = fuels.dimension
        or (units.dimension = 'energy' and fuels.fuel_kind <> 'product'),
        true
    ) as unit_fits
from own
left join ties on own.row_id = ties.row_id
left join fuels on own.fuel_code = fuels.fuel_code
left join pollutants on own.pollutant = pollutants.pollutant
left join parameter_units as units on own.parameter = units.parameter and own.unit = units.unit
