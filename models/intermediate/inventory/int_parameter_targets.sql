-- One row per target scope and each method, subsector, fuel and pollutant in use that it covers.
{{ config(materialized='view') }}

with parameters as (
    select distinct
        target_scope_id,
        parameter,
        factor_set,
        method,
        sector_code,
        fuel_code,
        pollutant,
        dimension
    from {{ ref('int_parameters') }}
    where parameter in ('emission_factor', 'sulphur_content', 'ash_retention', 'control')
),

in_use as (
    select distinct
        methods.method,
        sources.sector_code,
        sources.part_of_subsector_code,
        sources.subsector_code,
        sources.fuel_code
    from {{ ref('int_source_groups') }} as sources
    cross join {{ ref('methods') }} as methods
    where methods.method in (
        select balances.method from {{ ref('int_method_balances') }} as balances
    )
),

fuels as (
    select * from {{ ref('fuels') }}
),

sulphur_scaled_fuels as (
    select distinct fuel_code from {{ ref('int_parameters') }}
    where reference_sulphur_pct is not null
),

fuel_targets as (
    select
        parameters.target_scope_id,
        methods.method,
        fuels.fuel_code
    from parameters
    inner join fuels
        on coalesce(parameters.fuel_code in (fuels.fuel_code, fuels.parameter_group), true)
    cross join {{ ref('methods') }} as methods
    left join sulphur_scaled_fuels as scaled on fuels.fuel_code = scaled.fuel_code
    where
        case parameters.parameter
            -- A group's factor does not burn its bitumen or lubricants.
            when 'emission_factor'
                then
                    parameters.dimension in (fuels.dimension, 'energy')
                    and (
                        parameters.fuel_code = fuels.fuel_code or fuels.fuel_kind <> 'non_energy'
                        or methods.reproduces_paper
                    )
            -- A group's sulphur spares its gases and lightest liquids. In a paper's method it
            -- reaches only the fuels whose factors depend on it.
            when 'sulphur_content'
                then
                    parameters.fuel_code = fuels.fuel_code or scaled.fuel_code is not null
                    or (fuels.fuel_class not in ('gas', 'light') and not methods.reproduces_paper)
            else true
        end
),

-- Cement absorbs part of the SO2 of its kilns' coal, and so follows that coal's parameters.
followers as (
    select
        fuel_targets.target_scope_id,
        fuel_targets.method,
        processes.product_code as fuel_code
    from fuel_targets
    inner join {{ ref('method_processes') }} as processes
        on
            fuel_targets.method = processes.method
            and fuel_targets.fuel_code = processes.follows_fuel_code
    inner join parameters on fuel_targets.target_scope_id = parameters.target_scope_id
    where parameters.parameter <> 'emission_factor'
),

all_fuel_targets as (
    select * from fuel_targets
    union distinct
    select * from followers
)

select
    parameters.target_scope_id,
    in_use.method,
    in_use.subsector_code,
    in_use.fuel_code,
    coalesce(parameters.pollutant, 'SO2') as pollutant
from parameters
inner join all_fuel_targets on parameters.target_scope_id = all_fuel_targets.target_scope_id
inner join in_use
    on all_fuel_targets.method = in_use.method and all_fuel_targets.fuel_code = in_use.fuel_code
left join {{ ref('method_factor_sets') }} as factor_sets
    on in_use.method = factor_sets.method and parameters.factor_set = factor_sets.factor_set
where
    {{ covers_sector('parameters', 'in_use') }}
    and coalesce(parameters.method = in_use.method, true)
    and (parameters.factor_set is null or factor_sets.factor_set is not null)
