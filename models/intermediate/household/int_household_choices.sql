-- One row per place, scenario, parameter, end use, item and station, with the row that wins. A
-- scenario other than the baseline has rows only for what it changes.
with parameters as (
    select * from {{ ref('int_household_parameters') }}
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

-- A blank end use or item, or a class of fuels, stands for each one in it.
by_end_use as (
    select
        * exclude (end_use),
        unnest(
            if(end_use is null, coalesce(split(end_uses, ' '), [null]), [end_use])
        ) as end_use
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
            by_end_use.item_kind = items.item_kind
            and not by_end_use.is_set
            and coalesce(by_end_use.item in (items.item, items.class), true)
),

holders as (
    select
        *,
        unnest(list_append(lineage, null)) as holder_code
    from {{ ref('int_household_places') }}
),

applicable as (
    select
        holders.place_id,
        holders.batch_id,
        parameters.parameter_id,
        parameters.scenario,
        parameters.parameter,
        parameters.station,
        parameters.precedence
    from holders
    inner join parameters on holders.holder_code is not distinct from parameters.region_code
    where
        {{ covers('parameters', 'holders') }}
        and (not parameters.is_of_one_region or holders.region_code = parameters.region_code)
    qualify
        not parameters.is_set
        or parameters.precedence
        = max(parameters.precedence) over (partition by holders.place_id, parameters.parameter)
),

winners as (
    select
        applicable.place_id,
        applicable.batch_id,
        targets.end_use,
        targets.item,
        arg_max(applicable.parameter_id, (applicable.precedence << 32) + applicable.parameter_id)
            as parameter_id
    from applicable
    inner join targets on applicable.parameter_id = targets.parameter_id
    group by
        applicable.place_id, applicable.batch_id, applicable.scenario, applicable.parameter,
        targets.end_use, targets.item, applicable.station
)

select
    winners.*,
    parameters.scenario,
    parameters.parameter,
    parameters.change,
    parameters.value,
    parameters.low,
    parameters.high,
    -- Only a heat pump gives more than it takes.
    if(
        parameters.parameter = 'stove_efficiency' and winners.item <> 'electricity',
        1, parameters.highest
    ) as highest,
    parameters.scope,
    parameters.is_in_kernel,
    parameters.is_users,
    parameters.status
from winners
inner join parameters on winners.parameter_id = parameters.parameter_id
