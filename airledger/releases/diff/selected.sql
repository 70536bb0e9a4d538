-- The balances of one version's fct_emissions, and its rows with the running products behind them.
create table balances as
select distinct
    dataset,
    method,
    country_code,
    region_code,
    year,
    level
from emissions
where filled_by is null;

create table scaled as
select
    region_code,
    year,
    subsector_code,
    fuel_code,
    pollutant,
    emission_t - emission_t / scale_ratio as scaling_t
from emissions
where scale_ratio is not null;

create view selected as
select
    estimates.*,
    balances.country_code,
    scaled.scaling_t
from estimates
inner join balances using (dataset, method, region_code, year)
left join scaled using (region_code, year, subsector_code, fuel_code, pollutant)
union all by name
select * from emissions
where filled_by is not null;

create view notation_keys as
select
    cells.region_code,
    cells.year,
    cells.flow_code,
    cells.fuel_code,
    cells.value_status
from fct_energy_balance as cells
inner join balances using (dataset, region_code, year)
where cells.value_status not in ('number', 'blank');
