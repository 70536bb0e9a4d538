-- One row per figure of the two city papers that can be worked out from what they print, by the
-- packaged settings and the macros and models of any other city or plan.
with settings as (
    select {{ as_columns(['oxidised_share', 'molar_volume_l_per_mol']) }}
    from (
        select * from {{ ref('int_parameters') }}
        where subject = 'city' and not is_users
        {{ keep_most_specific(per='parameter', by='parameter_id') }}
    ) as packaged
),

plume as (
    select factor_ug_m3_m2_per_kg * emission_t * 1000 / (area_km2 * 1e6) as ug_m3
    from {{ ref('plume_example') }}
)

select
    'nakatani' as source_code,
    factors.city as scenario,
    unnest(['NOx', 'SO2', 'NOx', 'NOx']) as subject,
    unnest(['factor', 'r_squared', 'plume_ug_m3', 'plume_ppm']) as measure,
    unnest([
        factors.slope_ug_m3_per_t
        * {{ oxidation_adjustment("'NOx'", 'settings.oxidised_share', "'NO'") }},
        pow(factors.slope_t, 2) / (pow(factors.slope_t, 2) + factors.n_years - 2),
        plume.ug_m3,
        plume.ug_m3 / 1000 / {{ ug_m3_per_ppb(
            nox_molar_mass('settings.oxidised_share'), 'settings.molar_volume_l_per_mol'
        ) }}
    ]) as computed
from {{ ref('kawasaki_factors') }} as factors
cross join settings
cross join plume
where factors.pollutant = 'SO2'
union all
select
    'taniguchi' as source_code,
    'worked example' as scenario,
    plan as subject,
    if(is_natural, item, 'energy') as measure,
    {{ exact_sum("central * len(years) * if(item = 'people', 1, 12 / 44)") }} as computed
from {{ ref('int_plan_events') }}
where not is_users
group by all
