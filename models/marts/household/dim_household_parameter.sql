with parameters as (
    select * from {{ ref('int_parameters') }}
    where subject = 'household'
    union all by name
    select * from {{ ref('int_city_outdoor_changes') }}
)

select
    parameters.parameter_id,
    parameters.scenario,
    parameters.parameter,
    kinds.description,
    parameters.region_code,
    parameters.area,
    parameters.first_year,
    parameters.last_year,
    parameters.end_use,
    parameters.item,
    parameters.value,
    parameters.change,
    parameters.station,
    coalesce(parameters.unit, kinds.unit) as unit,
    parameters.low,
    parameters.high,
    kinds.is_in_kernel and coalesce(parameters.low < parameters.high, false) as is_drawn,
    {{ row_origin('parameters') }},
    parameters.source_text
from parameters
inner join {{ ref('household_parameter_kinds') }} as kinds on parameters.parameter = kinds.parameter
