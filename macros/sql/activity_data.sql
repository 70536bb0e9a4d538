{# The activity data of the terms that `where` selects: one row per method, balance and source. A
   source is a subsector with a fuel or a product, and has an IPCC category. #}
{% macro activity_data(where) -%}
with sums as (
    select
        {{ balance_columns('terms') }},
        terms.subsector_code,
        terms.fuel_code,
        {{ exact_sum('terms.weight * terms.physical_quantity') }} as physical_quantity,
        {{ exact_sum('terms.weight * terms.energy_tj') }} as energy_tj,
        -- It makes the result exactly zero, without the rounding error of a subtraction.
        if(max(terms.deducted_share) >= 1, 0, 1) as burnt_share,
        bool_or(terms.unit_dimension = 'energy') as is_given_as_energy,
        max(terms.share_id) as share_id,
        max(terms.carbon_share) as carbon_share,
        max(terms.weakness) as terms_weakness
    from {{ ref('int_activity_terms') }} as terms
    where {{ where }}
    group by all
),

memo_subsectors as (
    select distinct
        method,
        subsector_code,
        memo_item
    from {{ ref('stg_flow_rules') }}
    where memo_item is not null
),

{% set energy_scale = 'coalesce(if(sectors.burns_furnace_gas, recovered.energy_scale, null), 1)' %}
activity as (
    select
        {{ balance_columns('sums') }},
        tables.country_code,
        subsectors.sector_code,
        sums.subsector_code,
        sums.fuel_code,
        fuels.fuel_kind,
        coalesce(processes.ipcc_code, categories.ipcc_code, subsectors.ipcc_code) as ipcc_code,
        memo_subsectors.memo_item as memo_flow,
        sums.physical_quantity * sums.burnt_share + 0 as physical_quantity,
        sums.energy_tj * sums.burnt_share * {{ energy_scale }} + 0 as energy_tj,
        coalesce(sums.carbon_share, recovered.new_carbon_share / {{ energy_scale }})
            as new_carbon_share,
        coalesce(sums.is_given_as_energy, false) as is_given_as_energy,
        heating_values.parameter_id as heating_value_id,
        heating_values.weakness as heating_value_weakness,
        coalesce(
            sums.share_id, if(sectors.burns_furnace_gas, recovered.lean_heating_value_id, null)
        ) as share_id,
        greatest(tables.weakness, sums.terms_weakness) as weakness
    from sums
    inner join {{ ref('stg_tables') }} as tables on sums.table_id = tables.table_id
    inner join {{ ref('subsectors') }} as subsectors
        on sums.subsector_code = subsectors.subsector_code
    inner join {{ ref('sectors') }} as sectors on subsectors.sector_code = sectors.sector_code
    inner join {{ ref('fuels') }} as fuels on sums.fuel_code = fuels.fuel_code
    left join {{ ref('int_heating_values') }} as heating_values
        on sums.table_id = heating_values.table_id and sums.fuel_code = heating_values.fuel_code
    left join {{ ref('int_recovered_gases') }} as recovered
        on
            sums.method = recovered.method and sums.table_id = recovered.table_id
            and sums.fuel_code = recovered.fuel_code
    left join memo_subsectors
        on
            sums.method = memo_subsectors.method
            and sums.subsector_code = memo_subsectors.subsector_code
    left join {{ ref('method_processes') }} as processes
        on sums.method = processes.method and sums.fuel_code = processes.product_code
    left join {{ ref('fuel_categories') }} as categories
        on sums.subsector_code = categories.subsector_code and sums.fuel_code = categories.fuel_code
)

select
    *,
    coalesce(energy_tj, physical_quantity) <> 0 as is_used
from activity
{%- endmacro %}
