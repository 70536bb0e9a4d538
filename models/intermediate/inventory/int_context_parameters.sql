-- One row per context and parameter value that is valid in its region and year.
{{ config(materialized='view') }}

with scopes as (
    select distinct
        context_id,
        unnest(place_scope_ids) as place_scope_id
    from {{ ref('int_tables') }}
)

select
    scopes.context_id,
    parameters.parameter_id,
    parameters.target_scope_id,
    parameters.parameter,
    parameters.fuel_code
from scopes
inner join {{ ref('int_parameters') }} as parameters
    on scopes.place_scope_id = parameters.place_scope_id
