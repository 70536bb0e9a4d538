-- One row per context, method, subsector, fuel and pollutant, with the winning parameters.
{{ config(materialized='view') }}

select
    valid.context_id,
    targets.method,
    targets.subsector_code,
    targets.fuel_code,
    targets.pollutant,
    max(if(valid.parameter = 'emission_factor', valid.parameter_id, null)) as factor_id,
    max(if(valid.parameter = 'sulphur_content', valid.parameter_id, null)) as sulphur_id,
    max(if(valid.parameter = 'ash_retention', valid.parameter_id, null)) as retention_id,
    max(if(valid.parameter = 'control', valid.parameter_id, null)) as control_id
from {{ ref('int_context_parameters') }} as valid
inner join {{ ref('int_parameter_targets') }} as targets
    on valid.target_scope_id = targets.target_scope_id
group by all
