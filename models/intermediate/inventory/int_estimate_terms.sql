-- One row per estimate of the default method that is not zero, with the energy and the parameters
-- behind it.
{{ config(materialized='view') }}

select
    * replace (
        if((activity_unit = 'TJ') <> is_given_as_energy, heating_value_id, null) as heating_value_id
    )
from {{ ref('int_emissions') }}
where
    is_default and is_used and memo_item is null and emission_t is not null
    and emission_before_control_t <> 0
