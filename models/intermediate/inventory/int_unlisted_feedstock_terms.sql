-- One row per use of a fuel that holds feedstock which its publisher does not list in that year.
{{ config(materialized='view') }}

with shares as (
    select
        tables.table_id,
        subsectors.subsector_code,
        parameters.fuel_code,
        max(parameters.parameter_id) as share_id,
        arg_max(parameters.value, parameters.parameter_id) as share,
        arg_max(parameters.weakness, parameters.parameter_id) as weakness
    from {{ ref('int_parameters') }} as parameters
    inner join {{ ref('int_tables') }} as tables
        on
            parameters.region_code = tables.region_code
            and tables.year between parameters.first_year and parameters.last_year
            and parameters.factor_set in (tables.dataset, tables.layout)
    inner join {{ ref('subsectors') }} as subsectors
        on parameters.sector_code = subsectors.sector_code
    where parameters.parameter = 'feedstock_share'
    group by all
)

select
    terms.* replace (-terms.weight * shares.share as weight),
    shares.share_id,
    shares.weakness
from {{ ref('int_fuel_terms') }} as terms
inner join shares using (table_id, subsector_code, fuel_code)
where terms.method in (
    select rules.method from {{ ref('method_flows') }} as rules
    where rules.take = 'deduct'
)
