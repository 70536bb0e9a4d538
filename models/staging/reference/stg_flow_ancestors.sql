-- One row per flow and each flow that it is a part of, itself included.
{{ config(materialized='table') }}

with recursive flows as (
    select * from {{ ref('flows') }}
),

tree as (
    select
        flow_code,
        flow_code as ancestor_code,
        0 as distance
    from flows
    union all
    select
        tree.flow_code,
        flows.parent_flow_code as ancestor_code,
        tree.distance + 1 as distance
    from tree
    inner join flows on tree.ancestor_code = flows.flow_code
    where flows.parent_flow_code is not null
)

select * from tree
