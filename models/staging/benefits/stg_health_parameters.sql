-- One row per value of a parameter of outdoor air, risk or valuation, packaged or the user's.
with offers as (
    {{ packaged_and_users(ref('health_parameters'), source('raw', 'health_parameter')) }}
)

select
    * exclude (parameter, health_parameter, lowest),
    coalesce(parameter, health_parameter) as parameter
from offers
