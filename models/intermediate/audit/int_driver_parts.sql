-- One row per region, pollutant and pair of years: its change, split by LMDI-I. Where a stage
-- appears, vanishes or changes its sign there is no logarithm, and the first such stage takes the
-- whole change, which is the index's limit.
{{ config(materialized='view') }}

{% set stages = {
    'total_energy_t': 'total_tj', 'sector_structure_t': 'sector_tj',
    'fuel_mix_t': 'energy_tj', 'emission_factor_t': 'emission_t'
} %}

with logarithms as (
    select
        pair_id,
        old_emission_t,
        new_emission_t - old_emission_t as change_t,
        {% for stage in stages.values() %}
            case
                when old_{{ stage }} * new_{{ stage }} > 0
                    then ln(new_{{ stage }} / old_{{ stage }})
            end as log_{{ loop.index }},
        {% endfor %}
        case
            {% for stage in stages.values() %}
                when sign(old_{{ stage }}) <> sign(new_{{ stage }}) then {{ loop.index }}
            {% endfor %}
        end as broken_stage
    from {{ ref('int_driver_terms') }}
),

weighted as (
    select
        *,
        0 as log_0,
        -- The logarithmic mean, which is the arithmetic one where the two emissions all but agree.
        if(abs(log_4) < 1e-5, old_emission_t + change_t / 2, change_t / log_4) as mean_t
    from logarithms
)

select
    pair_id,
    {% for part in stages %}
        {% set step = '(log_' ~ loop.index ~ ' - log_' ~ loop.index0 ~ ')' %}
        {{ exact_sum(
            'case when broken_stage = ' ~ loop.index ~ ' then change_t'
            ~ ' when broken_stage is null and abs' ~ step ~ ' >= 1e-12 then mean_t * ' ~ step
            ~ ' else 0 end'
        ) }} as {{ part }}{% if not loop.last %},{% endif %}
    {% endfor %}
from weighted
group by all
