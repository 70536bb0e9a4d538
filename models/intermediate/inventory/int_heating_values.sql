-- One row per context and fuel that has a heating value.
with choices as (
    select
        context_id,
        fuel_code,
        max(parameter_id) as parameter_id
    from {{ ref('int_context_parameters') }}
    where parameter = 'heating_value'
    group by all
)

select
    choices.*,
    parameters.base_value as tj_per_unit,
    parameters.status,
    parameters.is_users
from choices
inner join {{ ref('int_parameters') }} as parameters
    on choices.parameter_id = parameters.parameter_id
