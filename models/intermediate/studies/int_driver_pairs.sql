-- One row per pollutant and pair of years to explain: any two whole years of a country, and each
-- year of a region after the one before.
{{ config(materialized='view') }}

with series as (
    select * from {{ ref('int_uncertainty_series') }}
    where is_total and is_comparable and pollutant <> 'CO2e'
),

neighbours as (
    select
        *,
        lag(year) over (partition by region_code, pollutant order by year) as previous_year
    from series
)

select
    later.region_code,
    later.pollutant,
    later.is_country,
    earlier.year as from_year,
    later.year as to_year,
    earlier.emission_t as from_t,
    later.emission_t as to_t,
    row_number()
        over (order by later.region_code, later.pollutant, earlier.year, later.year)
        as pair_id
from neighbours as later
inner join series as earlier using (region_code, pollutant)
where earlier.year = later.previous_year or (later.is_country and earlier.year < later.year)
