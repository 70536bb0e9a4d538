-- One row per place, scenario, parameter, end use, item and station, with the value that applies. A
-- scenario other than the baseline has rows only for what it changes.
with parameters as (
    select
        parameters.*,
        kinds.* exclude (kinds.parameter, kinds.unit, kinds.is_set)
    from {{ ref('int_parameters') }} as parameters
    inner join {{ ref('household_parameter_kinds') }} as kinds
        on parameters.parameter = kinds.parameter
    where parameters.subject = 'household'
),

items as (
    select
        item,
        item_kind,
        item as class
    from {{ ref('household_items') }}
    union all
    select
        fuel_code as item,
        'fuel' as item_kind,
        fuel_class as class
    from {{ ref('household_fuels') }}
),

-- A blank end use or item, or a class of fuels, means each one in it.
by_end_use as (
    select
        * exclude (end_use),
        unnest(if(end_use is null, coalesce(split(end_uses, ' '), [null]), [end_use])) as end_use
    from parameters
),

targets as (
    select
        by_end_use.parameter_id,
        by_end_use.end_use,
        coalesce(items.item, by_end_use.item) as item
    from by_end_use
    left join items
        on
            by_end_use.item_kind = items.item_kind and not by_end_use.is_set
            and coalesce(by_end_use.item in (items.item, items.class), true)
),

holders as (
    select
        *,
        unnest(list_append(lineage, null)) as holder_code
    from {{ ref('int_household_places') }}
),

covering as (
    select
        holders.place_id,
        holders.batch_id,
        parameters.parameter_id,
        parameters.scenario,
        parameters.parameter,
        parameters.station,
        parameters.is_set,
        if(parameters.is_set, parameters.precedence, null) as set_precedence
    from holders
    inner join parameters on holders.holder_code is not distinct from parameters.region_code
    where
        {{ covers('parameters', 'holders') }}
        and (not parameters.is_of_one_region or holders.region_code = parameters.region_code)
),

whole_sets as (
    select * from covering
    {{ keep_most_specific(per='place_id, parameter', by='set_precedence') }}
),

chosen as (
    select
        whole_sets.place_id,
        whole_sets.batch_id,
        targets.end_use,
        targets.item,
        targets.parameter_id
    from whole_sets
    inner join targets on whole_sets.parameter_id = targets.parameter_id
    {{ keep_most_specific(
        per='place_id, scenario, parameter, end_use, item, station', by='targets.parameter_id'
    ) }}
)

select
    chosen.*,
    parameters.scenario,
    parameters.parameter,
    parameters.change,
    parameters.value,
    parameters.unit,
    parameters.low,
    parameters.high,
    -- Only a heat pump gives more than it takes.
    if(
        parameters.parameter = 'stove_efficiency' and chosen.item <> 'electricity',
        1, parameters.highest
    ) as highest,
    parameters.scope,
    parameters.is_in_kernel,
    parameters.is_users,
    parameters.status
from chosen
inner join parameters on chosen.parameter_id = parameters.parameter_id
