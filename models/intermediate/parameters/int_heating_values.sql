-- One row per input table and fuel that has a heating value.
with offered as (
    {{ parameters_in_contexts(['heating_value']) }}
),

chosen as (
    select * from offered
    {{ keep_most_specific(per='context_id, fuel_code', by='parameter_id') }}
)

select
    contexts.table_id,
    chosen.fuel_code,
    chosen.parameter_id,
    chosen.base_value as tj_per_unit,
    chosen.weakness,
    chosen.is_users
from {{ ref('int_parameter_contexts') }} as contexts
inner join chosen on contexts.context_id = chosen.context_id
