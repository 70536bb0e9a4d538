-- One row per unit, curve, cause and age band, with its people, its rate and the curve of its age.
with units as (
    select
        *,
        unnest(lineage) as holder_code,
        generate_subscripts(lineage, 1) as holder_depth
    from {{ ref('int_health_units') }}
),

stated as (
    select
        units.unit_id,
        rates.cause,
        rates.age_from,
        rates.age_to,
        rates.deaths_per_100k,
        rates.place,
        rates.status
    from units
    inner join {{ ref('stg_death_rates') }} as rates
        on units.holder_code = rates.region_code and units.year = rates.year
    qualify
        rank() over (partition by units.unit_id, rates.cause order by units.holder_depth desc) = 1
),

parts as (
    select * from stated
    qualify cause in ('ncd', 'lri') and not bool_or(cause = 'ncd_lri') over (partition by unit_id)
),

-- GEMM's own cause is the sum of these two, of which neither contains the other.
summed as (
    select
        parts.unit_id,
        'ncd_lri' as cause,
        parts.age_from,
        parts.age_to,
        sum(parts.deaths_per_100k) as deaths_per_100k,
        string_agg(parts.place, ' + ' order by parts.cause desc) as place,
        {{ weakest('parts.status') }} as status
    from parts
    group by parts.unit_id, parts.age_from, parts.age_to
    having count(*) = 2
),

rates as (
    select * from stated
    union all
    select * from summed
),

bands as (
    select
        rates.* exclude (rates.status),
        {{ exact_sum('people.people') }} as people,
        string_agg(people.place, ' + ' order by people.age_from) as peoples_place,
        {{ weakest(weaker('rates.status, people.status')) }} as status
    from rates
    inner join {{ ref('int_health_units') }} as places using (unit_id)
    inner join {{ ref('int_people') }} as people
        on places.region_code = people.region_code and places.year = people.year
    where
        people.age_from between rates.age_from and coalesce(rates.age_to, 999)
        and least(people.age_to, 99) <= coalesce(rates.age_to, 999)
    group by all
),

offers as (
    select
        bands.* exclude (bands.status),
        curves.curve,
        curves.curve_id,
        curves.age,
        -- Most who die in an open band are well above its first age.
        greatest(bands.age_from, (bands.age_from + least(bands.age_to, 90)) / 2) as middle_age,
        bands.age_from = 25 and coalesce(bands.age_to, 999) >= 99 as is_of_all_adults,
        {{ weaker('bands.status, curves.status') }} as status
    from bands
    inner join {{ ref('curve_causes') }} as causes using (cause)
    inner join {{ ref('int_risk_curves') }} as curves using (curve, cause)
    where bands.age_from >= causes.first_age
),

chosen as (
    select * from offers
    where age is null or age <= middle_age and (middle_age < age + 5 or age >= 80)
    qualify row_number() over (
        partition by unit_id, curve, cause, age_from
        order by (age is null) = is_of_all_adults desc, age desc
    ) = 1
)

select
    * exclude (age, middle_age, is_of_all_adults),
    row_number() over (order by unit_id, curve, cause, age_from) as band_id
from chosen
