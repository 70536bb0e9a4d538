-- One row per method and pollutant that it estimates. An optional one needs a factor.
select
    method,
    pollutant
from {{ ref('method_pollutants') }}
where
    not is_optional or pollutant in (
        select parameters.pollutant from {{ ref('int_parameters') }} as parameters
        where parameters.subject = 'inventory' and parameters.parameter = 'emission_factor'
    )
