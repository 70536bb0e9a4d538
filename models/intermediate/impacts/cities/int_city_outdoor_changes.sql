-- One row per scenario and region: its cities' changes of PM2.5, as a household parameter.
select
    (select max(known.parameter_id) from {{ ref('int_parameters') }} as known)
    + row_number() over (order by scenario, region_code) as parameter_id,
    scenario,
    region_code,
    concat_ws(' ', scenario, 'outdoor_change_ug_m3', region_code, 'urban') as scope,
    'urban' as area,
    'outdoor_change_ug_m3' as parameter,
    'set' as change,
    {% for name, change in {
        'value': 'change_ug_m3',
        'low': 'coalesce(low_ug_m3, change_ug_m3)',
        'high': 'coalesce(high_ug_m3, change_ug_m3)'
    }.items() %}
        {{ exact_sum(change ~ ' * pm25_per_ug_m3 * urban_population_share') }} as {{ name }},
    {% endfor %}
    'fct_concentration_changes' as source,
    true as is_users,
    {% for name in ['file', 'sha256', 'sheet', 'cell'] %}
        first({{ name }} order by file, sheet, cell) as {{ name }},
    {% endfor %}
    {{ weakest('feed_status') }} as status
from {{ ref('int_concentration_changes') }}
where not_in_exposure_because is null
group by scenario, region_code
