-- One row per method, balance, source and pollutant: activity data x emission factor x (1 - the
-- share removed). The emission is null where a factor or a heating value is missing.
{{ config(materialized='view') }}

with factored as (
    {{ with_factors(ref('int_method_activity')) }}
),

estimates as (
    select
        * exclude (weakness),
        {{ amount_in('dimension') }} * {{ counted_share() }} as amount,
        (dimension = 'energy') <> is_given_as_energy as is_converted,
        -- The heating value, where the estimate depends on it.
        if(is_converted, heating_value_id, null) as conversion_id,
        greatest(weakness, factor_weakness, if(is_converted, heating_value_weakness, 0))
            as estimate_weakness
    from factored
    -- A product emits only what it has a factor for.
    where fuel_kind <> 'product' or factor_t_per_unit is not null
)

select
    estimates.* exclude (estimates.estimate_weakness),
    {{ emission('estimates.amount', 'estimates.factor_t_per_unit', 'estimates.removed_share') }}
        as emission_t,
    greatest(
        {{ emission('estimates.amount', 'estimates.factor_t_per_unit') }},
        {{ emission(amount_in('uncontrolled_dimension'), 'estimates.uncontrolled_t_per_unit') }}
    ) as emission_before_control_t,
    case
        when not pollutants.is_controllable then 'not applicable'
        when estimates.includes_control or estimates.control_id is not null then 'after control'
        else 'before control'
    end as control_status,
    coalesce(
        estimates.memo_flow,
        if(estimates.fuel_kind = 'biomass' and estimates.pollutant = 'CO2', 'biomass', null)
    ) as memo_item,
    estimates.estimate_weakness as weakness,
    {{ status_of('estimates.estimate_weakness') }} as status
from estimates
inner join {{ ref('pollutants') }} as pollutants on estimates.pollutant = pollutants.pollutant
