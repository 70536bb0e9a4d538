-- One row per curve, cause and age: GEMM's parameters, or the points of one of GBD's curves.
with gemm as (
    select
        *,
        if(cause = 'ncd_lri', 'gemm', 'gemm_by_cause') as curve,
        {{ health_parameter('gemm_threshold_ug_m3') }} as minimum_low_ug_m3,
        {{ health_parameter('gemm_threshold_ug_m3') }} as minimum_high_ug_m3
    from {{ ref('stg_gemm_parameters') }}
),

gbd as (
    select
        'gbd2019' as curve,
        cause,
        age,
        {% for name in ['pm25_ug_m3', 'risk', 'risk_low', 'risk_high'] %}
            list({{ name }} order by pm25_ug_m3) as {{ name }},
        {% endfor %}
        {{ health_parameter('minimum_risk_low_ug_m3') }} as minimum_low_ug_m3,
        {{ health_parameter('minimum_risk_high_ug_m3') }} as minimum_high_ug_m3,
        {% for name in ['file', 'sha256', 'sheet'] %}
            first({{ name }} order by pm25_ug_m3) as {{ name }},
        {% endfor %}
        true as is_users,
        {{ weakest('status') }} as status
    from {{ ref('stg_risk_points') }}
    group by cause, age
),

curves as (
    select * from gemm
    union all by name
    select * from gbd
)

select
    *,
    row_number() over (order by curve, cause, age) as curve_id
from curves
