-- One row per warning about how a dataset's regions fit together, or about a country's base year.
with expected_counts as (
    {{ expected_counts() }}
),

balances as materialized (
    select
        tables.table_id,
        tables.dataset,
        tables.country_code,
        tables.region_code,
        tables.year,
        tables.file,
        regions.parent_region_code,
        regions.is_expected,
        regions.is_users,
        {{ exists_in('regions', 'tables.year') }} as does_exist,
        coalesce({{ exact_sum('totals.co2_t') }}, 0) as co2_t
    from {{ ref('stg_tables') }} as tables
    inner join {{ ref('stg_regions') }} as regions using (region_code)
    left join {{ ref('int_balance_co2') }} as totals
        on tables.table_id = totals.table_id and not totals.is_biomass
    where tables.kind = 'balance'
    group by all
),

sums as (
    select
        dataset,
        parent_region_code,
        year,
        count(*) as n_regions,
        count_if(is_expected) as n_expected,
        {{ exact_sum('co2_t') }} as co2_t
    from balances
    where does_exist and parent_region_code is not null
    group by all
)

select
    'regions_differ_from_nation' as check_name,
    whole.* exclude (whole.co2_t),
    abs(sums.co2_t - whole.co2_t) as impact_t,
    format(
        'the {} region(s) of {} in {} give {} of CO2, and its own balance gives {}.',
        sums.n_regions, whole.region_code, whole.year,
        {{ tonnes('sums.co2_t') }}, {{ tonnes('whole.co2_t') }}
    ) as message
from balances as whole
inner join sums
    on
        whole.dataset = sums.dataset and whole.region_code = sums.parent_region_code
        and whole.year = sums.year
left join expected_counts as expected
    on whole.region_code = expected.country_code and whole.year = expected.year
where
    impact_t > 0.05 * whole.co2_t
    and (sums.co2_t > whole.co2_t or sums.n_expected = expected.n_regions)
union all by name
select
    'region_is_a_total' as check_name,
    balances.* exclude (balances.co2_t),
    balances.co2_t as impact_t,
    format(
        '{} in {} equals the sum of the {} regions beside it, and counts as well.',
        balances.region_code, balances.year, sums.n_regions - 1
    ) as message
from balances
inner join sums using (dataset, parent_region_code, year)
where
    balances.is_users and balances.does_exist and sums.n_regions > 2
    and abs(2 * balances.co2_t - sums.co2_t) < 0.001 * balances.co2_t
union all by name
select
    'region_outside_its_years' as check_name,
    * exclude (co2_t),
    0 as impact_t,
    format('{} does not exist in {}, so fct_emissions leaves its balance out.', region_code, year)
        as message
from balances
where not does_exist
union all by name
select
    'missing_base_year' as check_name,
    country_code as region_code,
    base_year as year,
    format(
        '{} has {} for the base year {}, and so no trend.',
        country_code, if(bool_or(year = base_year), 'an incomplete total', 'no figures'), base_year
    ) as message
from {{ ref('int_completeness') }}
group by country_code, base_year
having
    not bool_or(year = base_year)
    or bool_or(is_comparable and pollutant = 'CO2')
    and not bool_or(is_comparable and pollutant = 'CO2' and year = base_year)
