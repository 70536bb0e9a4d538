-- One row per warning, with the CO2 that it could move and that as a share of its region's total.
{{ config(materialized='view') }}
{% set suites = {
    'int_region_warnings': 'series', 'int_method_warnings': 'method',
    'int_scaling_warnings': 'scaling', 'int_unused_parameter_warnings': 'parameters',
    'int_odd_parameter_warnings': 'parameters', 'int_household_warnings': 'household',
    'int_city_warnings': 'city', 'int_measure_warnings': 'measures', 'int_health_warnings': 'health'
} %}

with tables as (
    select * from {{ ref('stg_tables') }}
    where kind = 'balance'
),

fuels as (
    select * from {{ ref('stg_fuels') }}
),

-- The suites give a size in the fuel's own unit, where the figure affects an estimate.
of_suites as (
    select
        findings.*,
        fuels.is_biomass,
        {{ energy_of('findings.size', 'findings.size_dimension', 'heating_values') }}
        * fuels.co2_t_per_tj as impact_t
    from {{ ref('stg_findings') }} as findings
    left join fuels using (fuel_code)
    left join tables using (dataset, region_code, year)
    left join {{ ref('int_heating_values') }} as heating_values
        on
            tables.table_id = heating_values.table_id
            and replace(findings.fuel_code, '_total', '_unspecified') = heating_values.fuel_code
),

findings as (
    select * from of_suites
    union all by name
    select * from {{ ref('int_completeness_warnings') }}
    union all by name
    select * from {{ ref('int_balance_warnings') }}
    {% for model, suite in suites.items() %}
        union all by name
        select
            *,
            '{{ suite }}' as suite
        from {{ ref(model) }}
    {% endfor %}
),

holdings as (
    select
        dataset,
        region_code,
        year,
        table_id
    from tables
    union all
    select
        null as dataset,
        country_code as region_code,
        year,
        table_id
    from {{ ref('int_selected_balances') }}
),

totals as (
    {{ co2_of_holdings() }}
)

select
    findings.* exclude (findings.impact_share),
    kinds.advice,
    coalesce(
        findings.impact_share,
        findings.impact_t / nullif(
            if(
                findings.is_biomass,
                coalesce(own.all_t, country.all_t),
                coalesce(own.fossil_t, country.fossil_t)
            ), 0
        ),
        if(findings.impact_t > 0, 1, findings.impact_t)
    ) as sized_share,
    coalesce(sized_share, if(coalesce(kinds.could_move_all, true), 1, 0)) as impact_share,
    tables.table_id is null or selected.table_id is not null as is_in_inventory
from findings
left join {{ ref('warning_kinds') }} as kinds using (check_name)
left join totals as own using (dataset, region_code, year)
left join totals as country
    on
        findings.region_code = country.region_code and findings.year = country.year
        and country.dataset is null
left join tables
    on
        findings.dataset = tables.dataset and findings.region_code = tables.region_code
        and findings.year = tables.year and findings.suite <> 'series'
left join {{ ref('int_selected_balances') }} as selected on tables.table_id = selected.table_id
