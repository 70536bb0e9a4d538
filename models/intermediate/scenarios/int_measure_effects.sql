-- One row per set of measures, and source and pollutant that it covers. Every measure is a
-- change to the activity data, to the emission factor, or to both. Several measures multiply.
{{ config(meta={'needs': 'from raw.measure'}) }}
{% set multipliers = ['activity_multiplier', 'emission_multiplier', 'passed_share'] %}

with measures as (
    select
        *,
        list(distinct pollutant) over (partition by scenario) as scenarios_pollutants
    from {{ ref('stg_measures') }}
),

home_fuels as (
    select fuel_code from {{ ref('int_household_supply') }}
    union distinct
    select to_fuel from {{ ref('int_fuel_switches') }}
),

sources as (
    select
        activity.subsector_code,
        activity.fuel_code,
        pollutants.pollutant,
        false as is_beyond_balance
    from (
        select distinct
            method,
            subsector_code,
            fuel_code
        from {{ ref('int_activity') }}
        where is_used
    ) as activity
    inner join {{ ref('int_method_pollutants') }} as pollutants using (method)
    union distinct
    select
        unnest(['urban', 'urban', 'rural', 'rural']) as subsector_code,
        home_fuels.fuel_code,
        pollutants.pollutant,
        unnest([false, true, false, true]) as is_beyond_balance
    from home_fuels
    cross join {{ ref('pollutants') }} as pollutants
),

targets as (
    select
        sources.*,
        measures.measure_id,
        coalesce(measures.activity_multiplier, 1) as activity_multiplier,
        coalesce(measures.emission_multiplier, 1) as emission_multiplier,
        if(
            pollutants.is_controllable or measures.pollutant is not null,
            coalesce(1 - measures.fitted_share * measures.removal_share, 1),
            1
        ) as passed_share,
        coalesce(measures.sector_code, measures.fuel_code) is not null as is_named,
        measures.status
    from sources
    inner join {{ ref('subsectors') }} as subsectors using (subsector_code)
    inner join {{ ref('fuels') }} as fuels using (fuel_code)
    inner join {{ ref('pollutants') }} as pollutants using (pollutant)
    cross join measures
    where
        {{ covers_sector('measures', 'subsectors') }}
        and (measures.fuel_code is null or list_contains(
            [fuels.fuel_code, fuels.parameter_group, fuels.subtotal_fuel_code], measures.fuel_code
        ))
        and (
            coalesce(measures.pollutant = sources.pollutant, true)
            -- A measure on particles also covers their carbon.
            or measures.pollutant = pollutants.part_of_pollutant
            and not list_contains(measures.scenarios_pollutants, sources.pollutant)
        )
),

members as (
    select distinct
        set_id,
        unnest(measure_ids) as measure_id
    from {{ ref('int_measure_scopes') }}
),

effects as (
    select
        members.set_id,
        targets.subsector_code,
        targets.fuel_code,
        targets.pollutant,
        targets.is_beyond_balance,
        {% for name in multipliers %}
            -- In a fixed order, so that threads cannot change a digit.
            list_product(list_sort(list(targets.{{ name }}))) as {{ name }},
        {% endfor %}
        bool_or(targets.is_named) as is_named,
        list_sort(list(targets.measure_id)) as measure_ids,
        {{ weakest('targets.status') }} as status
    from members
    inner join targets using (measure_id)
    -- A row for all sectors and fuels means the inventory, and not fuel that only homes report.
    where targets.is_named or not targets.is_beyond_balance
    group by all
)

select
    *,
    emission_multiplier * passed_share as factor_multiplier,
    {{ emission('activity_multiplier', 'factor_multiplier') }} - 1 as change_share
from effects
