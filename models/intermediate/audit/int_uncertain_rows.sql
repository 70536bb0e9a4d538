-- One row per emission of a region, year, sector, fuel and pollutant whose parts err alike. For
-- each input it names the source of error, the uncertainty, and the input as rpt_uncertainty_inputs
-- has it.
{% set parameters = ['heating_value', 'factor', 'sulphur', 'control'] %}

with errors as (
    select * from {{ ref('int_parameter_errors') }}
),

users as (
    select uncertainty_id from {{ ref('int_uncertainties') }}
    where is_users
),

own as (
    select list(region_code) as codes from {{ ref('int_uncertainties') }}
),

scopes as (
    select
        regions.region_code,
        coalesce(
            list_filter(regions.lineage, lambda code: list_contains(own.codes, code))[-1],  -- noqa
            ''
        ) as scope_code
    from {{ ref('int_regions') }} as regions
    cross join own
),

named as (
    select distinct subsectors.subsector_code
    from {{ ref('subsectors') }} as subsectors
    inner join {{ ref('int_uncertainties') }} as given
        on
            given.sector_code in (subsectors.subsector_code, subsectors.part_of_subsector_code)
            and subsectors.sector_code <> given.sector_code
),

-- Most subsectors have their sector's uncertainties, and so are summed before any is looked up.
subsectors as (
    select
        subsectors.subsector_code,
        min(subsectors.subsector_code) over (
            partition by subsectors.sector_code, named.subsector_code
        ) as alike_subsector_code
    from {{ ref('subsectors') }} as subsectors
    left join named on subsectors.subsector_code = named.subsector_code
),

summed as (
    select
        terms.country_code,
        terms.region_code,
        terms.year,
        terms.sector_code,
        subsectors.alike_subsector_code as subsector_code,
        terms.fuel_code,
        terms.pollutant,
        {% for name in parameters %}
            terms.{{ name }}_id,
        {% endfor %}
        {{ exact_sum('terms.emission_t') }} as emission_t,
        {{ weakest('terms.status') }} as status
    from {{ ref('int_inventory_terms') }} as terms
    inner join subsectors on terms.subsector_code = subsectors.subsector_code
    where terms.emission_t <> 0
    group by all
),

terms as (
    select
        terms.* exclude (terms.factor_id, terms.control_id),
        choices.activity_uncertainty_id,
        choices.heating_value_uncertainty_id,
        choices.sulphur_uncertainty_id,
        coalesce(factor.draw_id, terms.factor_id) as factor_id,
        coalesce(users_factor.uncertainty_id, factor.uncertainty_id, choices.factor_uncertainty_id)
            as factor_uncertainty_id,
        -- How a province's plants differ from its country's counts as the error of their control.
        terms.region_code <> terms.country_code and users_factor.uncertainty_id is null
        and factor.province_uncertainty_id is not null as has_own_plants,
        if(has_own_plants, factor.draw_id, coalesce(control.draw_id, terms.control_id))
            as control_id,
        coalesce(
            users_control.uncertainty_id,
            if(has_own_plants, factor.province_uncertainty_id, control.uncertainty_id),
            choices.control_uncertainty_id
        ) as control_uncertainty_id
    from summed as terms
    inner join scopes using (region_code)
    inner join {{ ref('int_uncertainty_choices') }} as choices
        using (scope_code, subsector_code, fuel_code, pollutant)
    {% for name in ['factor', 'control'] %}
        left join errors as {{ name }} on terms.{{ name }}_id = {{ name }}.parameter_id
        left join users as users_{{ name }}
            on choices.{{ name }}_uncertainty_id = users_{{ name }}.uncertainty_id
    {% endfor %}
),

emissions as (
    select
        country_code,
        region_code,
        year,
        sector_code,
        fuel_code,
        pollutant,
        has_own_plants,
        activity_uncertainty_id,
        {% for name in parameters %}
            {{ name }}_id,
            if({{ name }}_id is null, null, {{ name }}_uncertainty_id) as {{ name }}_uncertainty_id,
        {% endfor %}
        subsector_code,
        emission_t,
        status
    from terms
),

regions as (
    select
        region_code,
        dense_rank() over (order by country_code) as batch_id,
        row_number() over (order by country_code, region_code) as region_id
    from emissions
    group by country_code, region_code
),

uses as (
    select
        sector_code,
        fuel_code,
        row_number() over (order by sector_code, fuel_code) as use_id
    from emissions
    group by sector_code, fuel_code
),

numbered as (
    select
        emissions.*,
        regions.batch_id,
        regions.region_id,
        uses.use_id,
        row_number() over (
            order by
                regions.region_id, emissions.year, sector_code, emissions.pollutant, uses.use_id,
                {% for name in parameters %}
                    emissions.{{ name }}_id,
                {% endfor %}
                emissions.subsector_code, emissions.emission_t, emissions.status
        ) as row_id
    from emissions
    inner join regions using (region_code)
    inner join uses using (sector_code, fuel_code)
)

select
    numbered.row_id,
    numbered.batch_id,
    numbered.region_id,
    numbered.country_code,
    numbered.region_code,
    numbered.year,
    numbered.sector_code,
    numbered.fuel_code,
    numbered.pollutant,
    numbered.emission_t,
    -- An activity errs by region; a parameter is one source wherever it is used.
    (numbered.region_id * 10000 + numbered.use_id) * 10000
    + if(activity.is_correlated, 0, numbered.year) as activity_source,
    activity.uncertainty_pct / 100 as activity_share,
    2 * numbered.use_id + 1 as activity_input,
    {% for name in parameters %}
        coalesce(numbered.{{ name }}_id * 10000 + if({{ name }}.is_correlated, 0, numbered.year), 0)
        {% if name == 'control' %}
            + if(numbered.has_own_plants, numbered.region_id << 40, 0)
        {% endif %}
            as {{ name }}_source,
        coalesce({{ name }}.uncertainty_pct / 100, 0) as {{ name }}_share,
        coalesce(2 * numbered.{{ name }}_id, 0) as {{ name }}_input,
    {% endfor %}
    {{ weaker('numbered.status, activity.status, ' ~ parameters | join('.status, ') ~ '.status') }}
        as status
from numbered
{% for name in ['activity'] + parameters %}
    left join {{ ref('int_uncertainties') }} as {{ name }}
        on numbered.{{ name }}_uncertainty_id = {{ name }}.uncertainty_id
{% endfor %}
order by numbered.row_id
