-- One row per scope, subsector, fuel and pollutant, with each input's uncertainty. A scope is
-- a region that has uncertainties of its own, or '' for all others.
{{ config(materialized='view') }}

{% set inputs = ['activity', 'heating_value', 'factor', 'sulphur', 'control'] %}

with uncertainties as (
    select * from {{ ref('int_uncertainties') }}
    where factor_case is null and draw_id is null
),

-- The rules are matched once for all regions, and then by region.
targets as (
    select distinct
        subsectors.subsector_code,
        sources.fuel_code,
        pollutants.pollutant
    from {{ ref('int_source_groups') }} as sources
    inner join {{ ref('subsectors') }} as subsectors on sources.sector_code = subsectors.sector_code
    cross join {{ ref('pollutants') }} as pollutants
),

matches as (
    select
        targets.subsector_code,
        targets.fuel_code,
        targets.pollutant,
        uncertainties.region_code,
        {% for input in inputs %}
            max(uncertainties.uncertainty_id) filter (uncertainties.input = '{{ input }}')
                as {{ input }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from targets
    inner join {{ ref('fuels') }} as fuels on targets.fuel_code = fuels.fuel_code
    inner join {{ ref('subsectors') }} as subsectors
        on targets.subsector_code = subsectors.subsector_code
    cross join uncertainties
    where
        {{ covers_sector('uncertainties', 'subsectors') }}
        and coalesce(uncertainties.fuel_code in (fuels.fuel_code, fuels.parameter_group), true)
        and coalesce(uncertainties.pollutant = targets.pollutant, true)
    group by all
),

holders as (
    select
        region_code as scope_code,
        unnest(list_append(lineage, null)) as holder_code
    from {{ ref('int_regions') }}
    where region_code in (select uncertainties.region_code from uncertainties)
    union all
    select
        '' as scope_code,
        null as holder_code
)

select
    holders.scope_code,
    matches.subsector_code,
    matches.fuel_code,
    matches.pollutant,
    {% for input in inputs %}
        max(matches.{{ input }}) as {{ input }}_uncertainty_id{% if not loop.last %},{% endif %}
    {% endfor %}
from holders
inner join matches on holders.holder_code is not distinct from matches.region_code
group by all
