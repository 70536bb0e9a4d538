{{ config(materialized='view') }}

{% set parts = ['total_energy_t', 'sector_structure_t', 'fuel_mix_t', 'emission_factor_t'] %}

with emissions as (
    select
        unnest(list_distinct([region_code, country_code])) as region_code,
        year,
        pollutant,
        emission_t,
        energy_tj,
        status
    from {{ ref('int_inventory_terms') }}
),

years as (
    select
        region_code,
        year,
        pollutant,
        {{ exact_sum('if(energy_tj is null, emission_t, 0)') }} as other_t,
        {{ weakest('status') }} as status
    from emissions
    group by all
)

select
    pairs.region_code,
    pairs.is_country,
    pairs.pollutant,
    pairs.from_year,
    pairs.to_year,
    pairs.from_t as from_emission_t,
    pairs.to_t as to_emission_t,
    pairs.to_t - pairs.from_t as change_t,
    {% for part in parts %}
        coalesce(parts.{{ part }}, 0) as {{ part }},
    {% endfor %}
    later.other_t - earlier.other_t as other_t,
    {{ weaker('earlier.status, later.status') }} as status
from {{ ref('int_driver_pairs') }} as pairs
left join {{ ref('int_driver_parts') }} as parts using (pair_id)
{% for name, year in {'earlier': 'from_year', 'later': 'to_year'}.items() %}
    inner join years as {{ name }}
        on
            pairs.region_code = {{ name }}.region_code and pairs.pollutant = {{ name }}.pollutant
            and pairs.{{ year }} = {{ name }}.year
{% endfor %}
