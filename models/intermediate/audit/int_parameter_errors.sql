-- One row per parameter that errs together with others or has an uncertainty of its own. For a
-- factor of a whole country's own, it also has the uncertainty of a province's difference from it.
{{ config(materialized='view') }}

with uncertainties as (
    select * from {{ ref('int_uncertainties') }}
)

select
    parameters.parameter_id,
    parameters.draw_id,
    own.uncertainty_id,
    null::bigint as province_uncertainty_id
from {{ ref('int_parameters') }} as parameters
left join uncertainties as own on parameters.draw_id = own.draw_id
where parameters.cell is not null
union all
select
    factors.parameter_id,
    factors.draw_id,
    own.uncertainty_id,
    province.uncertainty_id as province_uncertainty_id
from {{ ref('int_controlled_factors') }} as factors
left join uncertainties as own
    on factors.factor_case = own.factor_case and factors.pollutant = own.pollutant
left join uncertainties as province
    on
        factors.pollutant = province.pollutant and province.factor_case = 'province'
        and factors.factor_case <> 'part_of_region' and factors.parameter = 'emission_factor'
