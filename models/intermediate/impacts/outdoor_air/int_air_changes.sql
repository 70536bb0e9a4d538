-- One row per scenario, year and country reached, with the linear change. Its error is that of
-- the emissions behind it and that of the model, which are independent.
select
    scenario,
    country_code,
    year,
    {{ exact_sum('pm25_change_ug_m3') }} as change_ug_m3,
    {{ exact_sum('ozone_change_ppb') }} as ozone_change_ppb,
    exp(sqrt(
        pow(ln({{ health_parameter('air_model_error_factor') }}), 2)
        + pow(coalesce(
            {{ exact_sum('abs(pm25_change_ug_m3) * log_error') }}
            / nullif({{ exact_sum('abs(pm25_change_ug_m3)') }}, 0),
            0
        ), 2)
    )) as error_factor,
    {{ status_of('max(weakness)') }} as status
from {{ ref('int_air_contributions') }}
group by scenario, country_code, year
