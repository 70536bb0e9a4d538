-- One row per parameter of the user's that changes no result, or not all that it names.
with combinations as (
    {% for model in ['fct_emission_estimates', 'fct_memo_items', 'int_household_factors'] %}
        select distinct
            factor_id,
            sulphur_id,
            retention_id,
            control_id
        from {{ ref(model) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

used as (
    select unnest([factor_id, sulphur_id, retention_id, control_id]) as parameter_id
    from combinations
    union distinct
    select unnest([heating_value_id, share_id]) as parameter_id
    from {{ ref('int_activity') }}
    union distinct
    select heating_value_id as parameter_id
    from {{ ref('int_household_factors') }}
),

idle_controls as (
    select
        factors.idle_control_id as parameter_id,
        string_agg(distinct fuel_code, ', ' order by fuel_code) as fuel_codes
    from {{ ref('int_regional_factors') }} as factors
    inner join {{ ref('int_activity') }} as activity
        using (context_id, method, subsector_code, fuel_code)
    where factors.idle_control_id is not null and activity.energy_tj > 0
    group by all
)

select
    if(idle_controls.parameter_id is null, 'unused_parameter', 'control_not_applied') as check_name,
    parameters.region_code,
    parameters.fuel_code,
    parameters.file,
    parameters.sheet,
    parameters.cell,
    coalesce(
        'this control is not applied to ' || idle_controls.fuel_codes
        || ', whose factor already includes control. Give an uncontrolled factor for it to act on:'
        || ' an emission_factor row, or for SO2 a sulphur_content row.',
        format(
            'this {} changes no emission: nothing that it covers uses it, or a closer row wins.',
            parameters.parameter
        )
    ) as message
from {{ ref('int_parameters') }} as parameters
left join used on parameters.parameter_id = used.parameter_id
left join idle_controls on parameters.parameter_id = idle_controls.parameter_id
where parameters.is_users and (used.parameter_id is null or idle_controls.parameter_id is not null)
