-- One row per combination of scope, source, pollutant and parameters: the emissions whose errors
-- have the same causes. For each input it has the uncertainty, and a number that identifies the
-- input as in rpt_uncertainty_inputs, or 0 for none.
{% set parameters = ['heating_value', 'factor', 'sulphur', 'control'] %}

with uncertainties as (
    select * from {{ ref('int_uncertainties') }}
),

-- A factor may have an uncertainty of its own. For one that is a whole country's own, there is
-- also the uncertainty of how a province differs from it.
own_errors as (
    select
        parameters.parameter_id,
        parameters.draw_id,
        coalesce(by_bounds.uncertainty_id, by_case.uncertainty_id) as uncertainty_id,
        province.uncertainty_id as province_uncertainty_id
    from {{ ref('int_parameters') }} as parameters
    left join uncertainties as by_bounds on parameters.draw_id = by_bounds.draw_id
    left join uncertainties as by_case
        on parameters.factor_case = by_case.factor_case and parameters.pollutant = by_case.pollutant
    left join uncertainties as province
        on
            parameters.pollutant = province.pollutant and province.factor_case = 'province'
            and parameters.factor_case <> 'part_of_region'
            and parameters.parameter = 'emission_factor'
    where parameters.subject = 'inventory'
),

profiles as (
    select distinct
        sector_code,
        {{ error_profile() }}
    from {{ ref('int_monte_carlo_inputs') }}
),

chosen as (
    select
        profiles.*,
        stated.activity_uncertainty_id,
        stated.heating_value_uncertainty_id,
        stated.sulphur_uncertainty_id,
        coalesce(users_factor.uncertainty_id, factor.uncertainty_id, stated.factor_uncertainty_id)
            as factor_uncertainty_id,
        -- How a province's plants differ from its country's counts as the error of their control.
        not profiles.is_country and users_factor.uncertainty_id is null
        and factor.province_uncertainty_id is not null as has_own_plants,
        coalesce(
            users_control.uncertainty_id,
            if(has_own_plants, factor.province_uncertainty_id, control.uncertainty_id),
            stated.control_uncertainty_id
        ) as control_uncertainty_id,
        2 * dense_rank() over (order by profiles.sector_code, profiles.fuel_code) + 1
            as activity_input,
        2 * profiles.heating_value_id as heating_value_input,
        2 * coalesce(factor.draw_id, 0) as factor_input,
        2 * profiles.sulphur_id as sulphur_input,
        2 * coalesce(if(has_own_plants, factor.draw_id, control.draw_id), 0) as control_input
    from profiles
    inner join {{ ref('int_source_uncertainties') }} as stated
        using (scope_code, subsector_code, fuel_code, pollutant)
    {% for name in ['factor', 'control'] %}
        left join own_errors as {{ name }} on profiles.{{ name }}_id = {{ name }}.parameter_id
        left join uncertainties as users_{{ name }}
            on
                stated.{{ name }}_uncertainty_id = users_{{ name }}.uncertainty_id
                and users_{{ name }}.is_users
    {% endfor %}
),

numbered as (
    select
        *,
        row_number() over (order by activity_input, {{ error_profile() }}) as kind_id
    from chosen
)

select
    numbered.*,
    {% for name in ['activity'] + parameters %}
        coalesce({{ name }}.uncertainty_pct / 100, 0) as {{ name }}_share,
        coalesce({{ name }}.is_correlated, numbered.{{ name }}_input = 0)
            as {{ name }}_is_correlated,
    {% endfor %}
    greatest(
        {% for name in ['activity'] + parameters %}
            {{ weakness_of(name ~ '.status') }}{% if not loop.last %},{% endif %}
        {% endfor %}
    ) as weakness
from numbered
{% for name in ['activity'] + parameters %}
    left join uncertainties as {{ name }}
        on
            if(numbered.{{ name }}_input = 0, null, numbered.{{ name }}_uncertainty_id)
            = {{ name }}.uncertainty_id
{% endfor %}
