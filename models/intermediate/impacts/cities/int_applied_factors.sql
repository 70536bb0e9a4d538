-- One row per city and pollutant that has a factor to apply: its own, else the best one carried
-- over, else a published one.
with offers as (
    select
        city,
        pollutant,
        'own' as basis,
        1 as choice,
        slope_value as factor_ug_m3_per_t,
        slope_low as low,
        slope_high as high,
        status
    from {{ ref('int_city_fits') }}
    where verdict = 'valid'
    union all by name
    select
        city,
        pollutant,
        'carried over from ' || from_pollutant as basis,
        2 as choice,
        slope_value * adjustment as factor_ug_m3_per_t,
        slope_low * adjustment as low,
        slope_high * adjustment as high,
        r_squared,
        status
    from {{ ref('int_carry_overs') }}
    where verdict = 'consistent'
    union all by name
    select
        city,
        pollutant,
        'published' as basis,
        3 as choice,
        slope_ug_m3_per_t as factor_ug_m3_per_t,
        'published' as status
    from {{ ref('kawasaki_factors') }}
)

select * from offers
qualify
    row_number() over (partition by city, pollutant order by choice asc, r_squared desc, basis asc)
    = 1
