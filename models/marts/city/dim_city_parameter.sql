select
    settings.parameter_id,
    settings.parameter,
    settings.city,
    settings.pollutant,
    settings.vehicle_class,
    settings.first_year,
    settings.last_year,
    settings.value,
    kinds.unit,
    {{ row_origin('settings') }}
from {{ ref('int_parameters') }} as settings
inner join {{ ref('city_parameter_kinds') }} as kinds on settings.parameter = kinds.parameter
where settings.subject = 'city'
