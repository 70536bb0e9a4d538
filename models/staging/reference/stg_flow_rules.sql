-- One row per method and flow that it counts. A rule for a sector applies to every flow inside it.
{{ config(materialized='table') }}

select
    rules.method,
    rules.take,
    rules.memo_item,
    flows.flow_code,
    coalesce(own.subsector_code, flows.subsector_code) as subsector_code
from {{ ref('method_flows') }} as rules
inner join {{ ref('stg_flow_ancestors') }} as ancestors on rules.flow_code = ancestors.ancestor_code
inner join {{ ref('flows') }} as flows on ancestors.flow_code = flows.flow_code
left join {{ ref('method_subsectors') }} as own
    on rules.method = own.method and flows.flow_code = own.flow_code
where rules.take <> 'deduct'
