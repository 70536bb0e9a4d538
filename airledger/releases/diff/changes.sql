-- One row per emission that differs between the schemas `earlier` and `later`, at the grain that
-- both share. Each has what estimates.sql and selected.sql create.
create temp view sides as
with methods as (
    select was.default_method as method
    from earlier.rpt_build as was
    inner join later.rpt_build as now on was.default_method <> now.default_method
),

every_side as (
    select
        *,
        'old' as side
    from earlier.selected
    union all by name
    select
        *,
        'new' as side
    from later.selected
    union all by name
    -- Where the method has changed, the new data under the old method stand between the two.
    select
        estimates.*,
        balances.country_code,
        'between' as side
    from later.estimates
    inner join later.balances using (dataset, region_code, year)
    inner join methods on estimates.method = methods.method
),

levels as (
    select * from earlier.balances
    union all
    select * from later.balances
),

-- A nation's balance compares with its regions' only as a whole.
mixed_levels as (
    select
        country_code,
        year
    from levels
    group by all
    having count(distinct level = 'national') = 2
)

select
    every_side.* exclude (every_side.region_code),
    mixed_levels.year is not null as is_of_mixed_levels,
    if(mixed_levels.year is null, every_side.region_code, every_side.country_code) as region_code
from every_side
left join mixed_levels using (country_code, year)
where
    coalesce(every_side.year = getvariable('year'), true)
    and coalesce(every_side.pollutant = getvariable('pollutant'), true)
    and coalesce(getvariable('region') in (every_side.region_code, every_side.country_code), true);

-- A fuel of a sector that the two divide otherwise compares only as a whole.
create temp table fuels as
select
    region_code,
    year,
    sector_code,
    fuel_code,
    pollutant,
    coalesce(
        sum(hash(subsector_code)) filter (side = 'old')
        <> sum(hash(subsector_code)) filter (side = 'new'),
        false
    ) as is_divided_otherwise
from sides
group by all
having
    sum(hash(subsector_code, emission_t, with_factor, with_heating_value, activity, scaling_t))
    filter (side = 'old')
    is distinct from
    sum(hash(subsector_code, emission_t, with_factor, with_heating_value, activity, scaling_t))
    filter (side = 'new')
    or bool_or(side = 'between');

create temp table changes as
select
    sides.region_code,
    sides.year,
    sides.sector_code,
    if(fuels.is_divided_otherwise, null, sides.subsector_code) as subsector_code,
    sides.fuel_code,
    sides.pollutant,
    sides.side,
    sides.country_code,
    min(sides.dataset) as dataset,
    bool_or(sides.filled_by is not null) as is_filled,
    bool_or(fuels.is_divided_otherwise or sides.is_of_mixed_levels) as is_merged,
    bool_or(sides.is_mass_balance) as is_mass_balance,
    bool_or(sides.is_controlled) as is_controlled,
    bool_or(sides.has_packaged_control) as has_packaged_control,
    bool_or(sides.has_users_factor) as has_users_factor,
    bool_or(sides.has_users_control) as has_users_control,
    if(min(sides.basis) = max(sides.basis), min(sides.basis), null) as basis,
    fsum(sides.activity) as activity,
    fsum(sides.energy) as energy,
    fsum(sides.with_heating_value) as with_heating_value,
    fsum(sides.with_factor) as with_factor,
    fsum(sides.with_sulphur) as with_sulphur,
    fsum(sides.scaling_t) as scaling_t,
    fsum(sides.emission_t) as emission_t
from sides
inner join fuels using (region_code, year, sector_code, fuel_code, pollutant)
group by all;

-- One row per fuel and pollutant, with the kinds of parameter that differ for it.
create temp table changed_parameters as
with parameters as (
    select * from earlier.dim_parameter
    union all by name
    select * from later.dim_parameter
),

-- A country's yearly factors come and go with its years, and change nothing by that.
comparable as (
    select * replace (if(factor_set = 'gains', source, null) as source) from parameters
    qualify
        factor_set is distinct from 'gains'
        or count(*) over (partition by region_code, first_year, source, pollutant) = 2
),

changed as (
    select
        parameter,
        fuel_code,
        pollutant
    from comparable
    group by
        parameter, factor_set, method, region_code, first_year, last_year, sector_code, fuel_code,
        pollutant, value, unit, fitted_share, is_users, source
    having count(*) = 1
)

select
    known.fuel_code,
    pollutants.pollutant,
    list(distinct changed.parameter) as kinds
from later.dim_fuel as known
cross join later.dim_pollutant as pollutants
cross join changed
where
    (
        coalesce(changed.fuel_code in (known.fuel_code, known.fuel_group), true)
        or (changed.fuel_code = 'gas' and known.dimension = 'volume')
    )
    and coalesce(changed.pollutant = pollutants.pollutant, true)
group by all;
