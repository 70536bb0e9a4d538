-- One row per scenario, country whose emissions or homes it changes, and year with a count of
-- deaths. It takes one curve: the most complete that the country itself has.
{% set lows = ['curve_low', 'air_low', 'smoke_low'] %}
{% set highs = ['curve_high', 'air_high', 'smoke_high'] %}

with units as (
    select
        units.*,
        gaps.curve,
        gaps.lacks,
        gaps.lacks_causes,
        gaps.lacks_deaths
    from {{ ref('int_health_units') }} as units
    inner join {{ ref('int_death_gaps') }} as gaps using (unit_id)
),

preferences as (
    select distinct
        curve,
        preference
    from {{ ref('curve_causes') }}
),

saved as (
    select * from {{ ref('int_deaths_avoided') }}
),

senders as (
    select
        source_region_code,
        year
    from saved
    union distinct
    select
        country_code,
        year
    from units
),

curves as (
    select
        senders.source_region_code,
        year,
        units.curve,
        bool_or(units.country_code = senders.source_region_code) as is_at_home,
        string_agg(distinct units.lacks, '; ' order by units.lacks)
        filter (units.country_code = senders.source_region_code) as lacks,
        count(distinct units.region_code)
        filter (units.country_code = senders.source_region_code and units.depth > 0)
            as n_regions
    from senders
    inner join units using (year)
    inner join preferences using (curve)
    group by senders.source_region_code, year, units.curve, preferences.preference
    qualify row_number() over (
        partition by senders.source_region_code, year
        order by
            is_at_home desc,
            bool_or(units.lacks_causes and units.country_code = senders.source_region_code) asc,
            bool_or(units.lacks_deaths and units.country_code = senders.source_region_code) asc,
            preferences.preference asc
    ) = 1
),

sums as (
    select
        saved.scenario,
        source_region_code,
        year,
        curve,
        {% for name, test in {'home': '=', 'abroad': '<>'}.items() %}
            {% set where = 'if(saved.country_code ' ~ test ~ ' source_region_code, 1, null)' %}
            {{ exact_sum(where ~ ' * saved.avoided') }} as {{ name }},
            if(
                count({{ where }}) = count({{ where }} * lives.value_of_life_usd),
                {{ exact_sum(where ~ ' * saved.avoided * lives.value_of_life_usd') }},
                null
            ) as {{ name }}_usd,
        {% endfor %}
        {% for name in ['avoided', 'most'] + lows + highs %}
            {{ exact_sum('saved.' ~ name) }} as {{ name }},
        {% endfor %}
        count(distinct nullif(saved.country_code, source_region_code)) as n_abroad,
        {{ weakest(weaker('saved.status, lives.status')) }} as status
    from saved
    semi join curves using (source_region_code, year, curve)
    left join {{ ref('int_life_values') }} as lives using (unit_id)
    group by all
),

by_gemm as (
    select
        scenario,
        source_region_code,
        year,
        {{ exact_sum('avoided') }} as avoided
    from saved
    where curve = 'gemm'
    group by all
)

select
    scenario,
    source_region_code as country_code,
    year,
    curve,
    if(curves.is_at_home, coalesce(sums.home, 0), null) as home,
    sums.abroad,
    sums.avoided,
    {{ combined_end('sums.avoided', lows, -1) }} as low,
    least({{ combined_end('sums.avoided', highs, 1) }}, sums.most) as high,
    by_gemm.avoided as by_gemm,
    sums.home_usd,
    sums.abroad_usd,
    sums.n_abroad,
    curves.n_regions,
    curves.lacks,
    sums.status
from sums
inner join curves using (source_region_code, year, curve)
left join by_gemm using (scenario, source_region_code, year)
