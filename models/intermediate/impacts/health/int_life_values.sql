-- One row per unit with an income: the value of a statistical life there.
with holders as (
    select
        unit_id,
        year,
        unnest(lineage) as region_code,
        generate_subscripts(lineage, 1) as depth
    from {{ ref('int_health_units') }}
),

incomes as (
    select
        holders.unit_id,
        coalesce(
            stated.income_usd_per_person,
            if(populations.has_all_ages, stated.gdp_usd / populations.people, null)
        ) as income_usd,
        stated.status
    from holders
    inner join {{ ref('stg_incomes') }} as stated using (region_code, year)
    left join {{ ref('int_health_candidates') }} as populations using (region_code, year)
    where income_usd is not null
    qualify row_number() over (partition by holders.unit_id order by holders.depth desc) = 1
)

select
    unit_id,
    {{ health_parameter('value_of_life_usd') }} * pow(
        income_usd / {{ health_parameter('reference_income_usd') }},
        if(
            income_usd < {{ health_parameter('high_income_from_usd') }},
            {{ health_parameter('income_elasticity') }},
            {{ health_parameter('high_income_elasticity') }}
        )
    ) as value_of_life_usd,
    status
from incomes
