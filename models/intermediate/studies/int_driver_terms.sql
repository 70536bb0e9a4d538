-- One row per pair of years, sector and fuel: in either year the energy of all sectors, of this
-- sector and of this fuel in it, and its emission.
{{ config(materialized='view') }}

with uses as (
    select
        unnest(list_distinct([region_code, country_code])) as region_code,
        year,
        pollutant,
        sector_code,
        fuel_code,
        energy_tj,
        emission_t
    from {{ ref('int_inventory') }}
    where is_used and emission_before_control_t <> 0 and energy_tj is not null
),

fuels as (
    select
        region_code,
        year,
        pollutant,
        sector_code,
        fuel_code,
        {{ exact_sum('energy_tj') }} as energy_tj,
        {{ exact_sum('emission_t') }} as emission_t
    from uses
    group by all
),

sides as (
    {% for side, year in {'old': 'from_year', 'new': 'to_year'}.items() %}
        select
            pairs.pair_id,
            fuels.sector_code,
            fuels.fuel_code,
            fuels.energy_tj,
            fuels.emission_t,
            '{{ side }}' as side
        from {{ ref('int_driver_pairs') }} as pairs
        inner join fuels
            on
                pairs.region_code = fuels.region_code and pairs.pollutant = fuels.pollutant
                and pairs.{{ year }} = fuels.year
        {% if loop.first %}union all{% endif %}
    {% endfor %}
),

paired as (
    select
        pair_id,
        sector_code,
        fuel_code,
        {% for side in ['old', 'new'] %}
            sum(if(side = '{{ side }}', energy_tj, 0)) as {{ side }}_energy_tj,
            sum(if(side = '{{ side }}', emission_t, 0)) as {{ side }}_emission_t
            {%- if loop.first %},{% endif %}
        {% endfor %}
    from sides
    group by all
),

{% for name, keys in {'total': 'pair_id', 'sector': 'pair_id, sector_code'}.items() %}
    {{ name }}s as (
        select
            {{ keys }},
            {{ exact_sum('old_energy_tj') }} as old_{{ name }}_tj,
            {{ exact_sum('new_energy_tj') }} as new_{{ name }}_tj
        from paired
        group by all
    ){% if loop.first %},{% endif %}
{% endfor %}

select
    paired.*,
    totals.* exclude (totals.pair_id),
    sectors.* exclude (sectors.pair_id, sectors.sector_code)
from paired
inner join totals using (pair_id)
inner join sectors using (pair_id, sector_code)
