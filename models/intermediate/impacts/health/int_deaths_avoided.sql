-- One row per scenario, unit, curve, and way in which it changes the deaths there: by the outdoor
-- air of each emitting country, in proportion to its part of the change; and by the unit's homes.
-- It has the result at either end of the intervals of the curve, the air's change and the smoke.
{% set ends = ['', '_low', '_high'] %}

with units as (
    select * from {{ ref('int_health_units') }}
),

by_unit as (
    select
        deaths.scenario,
        bands.unit_id,
        units.country_code,
        units.year,
        bands.curve,
        {% for end in ends %}
            {{ exact_sum('deaths.by_air' ~ end) }} as by_air{{ end }},
            {{ exact_sum('deaths.avoided' ~ end ~ ' - deaths.by_air' ~ end) }} as by_homes{{ end }},
        {% endfor %}
        {% for name in ['less', 'more'] %}
            {{ exact_sum('deaths.with_' ~ name ~ '_smoke') }}
            / nullif({{ exact_sum('deaths.avoided') }}, 0) as {{ name }}_smoke_ratio,
        {% endfor %}
        {{ exact_sum('deaths.deaths_high + deaths.avoided_high') }} as most,
        {{ weakest(weaker('bands.status, deaths.status')) }} as status
    from {{ ref('int_deaths') }} as deaths
    inner join {{ ref('int_death_bands') }} as bands using (band_id)
    inner join units using (unit_id)
    where deaths.scenario <> 'baseline'
    group by all
),

senders as (
    select
        terms.scenario,
        terms.country_code,
        terms.year,
        terms.source_region_code,
        {{ exact_sum('terms.pm25_change_ug_m3') }} as change_ug_m3
    from {{ ref('int_air_contributions') }} as terms
    semi join units using (country_code, year)
    group by all
),

ways as (
    select
        by_unit.*,
        senders.source_region_code,
        true as is_by_air,
        {% for end in ends %}
            by_unit.by_air{{ end }} * senders.change_ug_m3 / air.change_ug_m3 as avoided{{ end }},
        {% endfor %}
        air.error_factor
    from by_unit
    inner join senders using (scenario, country_code, year)
    inner join {{ ref('int_air_changes') }} as air using (scenario, country_code, year)
    where air.change_ug_m3 <> 0 and senders.change_ug_m3 <> 0
    union all by name
    select
        by_unit.*,
        by_unit.country_code as source_region_code,
        false as is_by_air,
        {% for end in ends %}
            by_unit.by_homes{{ end }} as avoided{{ end }},
        {% endfor %}
        1 as error_factor
    from by_unit
    -- Less is rounding.
    where abs(by_unit.by_homes) > 1e-12 * by_unit.most
)

select
    scenario,
    unit_id,
    curve,
    source_region_code,
    is_by_air,
    country_code,
    year,
    avoided,
    {% for name, one, other in [
        ('curve', 'avoided_low', 'avoided_high'),
        ('air', 'avoided * error_factor', 'avoided / error_factor'),
        ('smoke', 'avoided * less_smoke_ratio', 'avoided * more_smoke_ratio')
    ] %}
        least(avoided, {{ one }}, {{ other }}) as {{ name }}_low,
        greatest(avoided, {{ one }}, {{ other }}) as {{ name }}_high,
    {% endfor %}
    most / count(*) over (partition by scenario, unit_id, curve, source_region_code) as most,
    status
from ways
