-- One row per flow. Each that has parts gets a bit, so that one integer can hold a set of them.
-- `is_burnt` says that the best estimate takes the flow's fuel as burnt.
{{ config(materialized='table') }}

with wholes as (
    select
        parent_flow_code as flow_code,
        1::bigint << row_number() over (order by parent_flow_code) as own_bit
    from {{ ref('flows') }}
    where parent_flow_code is not null
    group by parent_flow_code
),

flows as (
    select
        flows.*,
        coalesce(wholes.own_bit, 0) as own_bit
    from {{ ref('flows') }} as flows
    left join wholes on flows.flow_code = wholes.flow_code
)

select
    flows.flow_code,
    flows.balance_block,
    flows.subsector_code,
    flows.own_bit,
    case flows.expected_sign when 'positive' then 1 when 'any' then null else -1 end as direction,
    bit_or(if(ancestors.distance > 0, above.own_bit, 0)) as bits_above,
    list(ancestors.ancestor_code order by ancestors.distance) as lineage,
    flows.balance_block in ('final_consumption', 'own_use') or flows.expected_sign = 'input'
        as is_burnt
from flows
inner join {{ ref('stg_flow_ancestors') }} as ancestors on flows.flow_code = ancestors.flow_code
inner join flows as above on ancestors.ancestor_code = above.flow_code
group by
    flows.flow_code, flows.balance_block, flows.subsector_code, flows.own_bit, flows.expected_sign
