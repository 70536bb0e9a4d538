-- One row per row of the city tables that other rows or seeds bear on, with its faults in words.
create temp table city_rows as
with molar_masses as (
    select
        null as city,
        pollutant
    from city_parameters
    where parameter = 'molar_mass_g_per_mol'
    union all
    select
        city,
        pollutant
    from raw.city_parameter
    where parameter = 'molar_mass_g_per_mol'
),

faults as (
    select
        own.file,
        own.sheet,
        own.cell,
        case
            when own.value not between kinds.lowest and kinds.highest
                then format(
                    '{} is {:g}, but must lie between {:g} and {:g}.',
                    own.parameter, own.value, kinds.lowest::double, kinds.highest::double
                )
            when own.pollutant is not null and not contains(coalesce(kinds.scopes, ''), 'pollutant')
                then format('{} does not depend on the pollutant.', own.parameter)
            when
                own.vehicle_class is not null
                and not contains(coalesce(kinds.scopes, ''), 'vehicle_class')
                then format('{} does not depend on the vehicle class.', own.parameter)
            when own.first_year is not null and not contains(coalesce(kinds.scopes, ''), 'year')
                then format('{} does not depend on the year.', own.parameter)
        end as city_setting
    from raw.city_parameter as own
    inner join city_parameter_kinds as kinds on own.parameter = kinds.parameter
    union all by name
    select
        own.file,
        own.sheet,
        own.cell,
        if(units.dimension = 'mass', null, format('"{}" is no mass.', own.unit)) as city_unit
    from raw.city_emission as own
    inner join units on own.unit = units.unit
    union all by name
    select
        own.file,
        own.sheet,
        own.cell,
        if(
            own.unit in ('ppb', 'ppm') and not exists (
                select 1 from molar_masses
                where
                    coalesce(molar_masses.city = own.city, true)
                    and coalesce(molar_masses.pollutant = own.pollutant, true)
            ),
            format('{} has no molar mass, so {} cannot be converted.', own.pollutant, own.unit),
            null
        ) as city_unit
    from raw.monitor as own
    union all by name
    select
        file,
        sheet,
        cell,
        if(
            sum(urban_population_share) over (partition by region_code) > 1.005,
            format('the cities of {} hold more than all of its urban people.', region_code),
            null
        ) as city_shares
    from raw.city_region
    union all by name
    select
        file,
        sheet,
        cell,
        if(scenario = 'baseline', 'a scenario cannot be named baseline.', null) as city_scenario
    from raw.emission_change
)

select
    *,
    row_number() over (order by file, sheet, length(cell), cell) as row_id
from faults
