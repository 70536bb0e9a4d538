{{ config(materialized='view') }}

select
    parameters.parameter,
    parameters.value,
    {{ row_origin('parameters') }}
from ({{ health_parameters() }}) as parameters
