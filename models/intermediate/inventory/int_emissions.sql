-- One row per activity and pollutant. The emission is null where a factor or heating value lacks.
{{ config(materialized='view') }}

with memo_subsectors as (
    select distinct
        method,
        subsector_code,
        memo_item
    from {{ ref('int_flow_rules') }}
    where memo_item is not null
),

activity as (
    select
        activity.*,
        coalesce(activity.energy_tj, activity.physical_quantity) <> 0 as is_used,
        subsectors.sector_code,
        fuels.fuel_kind,
        fuels.dimension as fuel_dimension,
        heating_values.weakness as heating_value_weakness,
        memo_subsectors.memo_item as memo_flow,
        coalesce(processes.ipcc_code, categories.ipcc_code, subsectors.ipcc_code) as ipcc_code
    from {{ ref('int_activity') }} as activity
    inner join {{ ref('subsectors') }} as subsectors
        on activity.subsector_code = subsectors.subsector_code
    inner join {{ ref('fuels') }} as fuels on activity.fuel_code = fuels.fuel_code
    left join {{ ref('int_parameters') }} as heating_values
        on activity.heating_value_id = heating_values.parameter_id
    left join memo_subsectors
        on
            activity.method = memo_subsectors.method
            and activity.subsector_code = memo_subsectors.subsector_code
    left join {{ ref('method_processes') }} as processes
        on activity.method = processes.method and activity.fuel_code = processes.product_code
    left join {{ ref('fuel_categories') }} as categories
        on
            activity.subsector_code = categories.subsector_code
            and activity.fuel_code = categories.fuel_code
),

with_factors as (
    select
        activity.*,
        pollutants.pollutant,
        pollutants.is_controllable,
        factors.includes_control,
        factors.uncontrolled_t_per_unit * if(
            factors.uncontrolled_dimension = 'energy',
            activity.energy_tj,
            activity.physical_quantity
        ) as uncontrolled_t,
        {{ yearly_factor('factors') }}
    from activity
    inner join {{ ref('int_regional_factors') }} as factors
        on
            activity.context_id = factors.context_id
            and activity.method = factors.method
            and activity.subsector_code = factors.subsector_code
            and activity.fuel_code = factors.fuel_code
    inner join {{ ref('pollutants') }} as pollutants on factors.pollutant = pollutants.pollutant
    {{ join_yearly_factor('factors', 'activity') }}
    -- A product emits only what it has a factor for.
    where activity.fuel_kind <> 'product' or factors.factor_t_per_unit is not null
),

estimates as (
    select
        * exclude (weakness),
        if(dimension = 'energy', energy_tj, physical_quantity) * factor_t_per_unit
        * if(pollutant = 'CO2', coalesce(new_carbon_share, 1), 1) + 0 as by_factor_t,
        greatest(
            weakness,
            factor_weakness,
            if((dimension = 'energy') <> is_given_as_energy, heating_value_weakness, 0)
        ) as weakness
    from with_factors
)

select
    estimates.*,
    estimates.by_factor_t * (1 - coalesce(estimates.removed_share, 0)) as emission_t,
    greatest(estimates.by_factor_t, estimates.uncontrolled_t) as emission_before_control_t,
    case
        when not estimates.is_controllable then 'not applicable'
        when estimates.includes_control or estimates.control_id is not null then 'after control'
        else 'before control'
    end as control_status,
    coalesce(
        estimates.memo_flow,
        if(estimates.fuel_kind = 'biomass' and estimates.pollutant = 'CO2', 'biomass', null)
    ) as memo_item,
    {{ base_unit('estimates.dimension') }} as activity_unit,
    statuses.status
from estimates
inner join {{ ref('statuses') }} as statuses on estimates.weakness = statuses.weakness
