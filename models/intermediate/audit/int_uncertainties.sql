-- One row per uncertainty. Of two that apply, the higher uncertainty_id wins. One with a
-- `factor_case` or a `draw_id` belongs to those factors alone, and yields only to the user's.
with own_intervals as (
    select distinct on (draw_id)
        'factor' as input,
        draw_id,
        pollutant,
        -- That of the lognormal whose 95% interval has the same ratio of its ends.
        196 * sqrt(exp((ln(high / low) / (2 * 1.96)) ** 2) - 1) as uncertainty_pct,
        'derived' as status,
        format('{}: its interval, {:g} to {:g} {}', source, low, high, unit) as source,
        false as is_users,
        file,
        sheet,
        cell
    from {{ ref('int_parameters') }}
    where low > 0 and low < high and value between low and high
    order by draw_id, parameter_id
),

given as (
    select * from {{ ref('stg_uncertainties') }}
    union all by name
    select * from own_intervals
)

select
    given.* exclude (given.between_years),
    coalesce(given.between_years = 'correlated', given.input <> 'activity') as is_correlated,
    row_number() over (
        order by
            given.is_users,
            coalesce(regions.depth, -1),
            given.pollutant is not null,
            given.fuel_code is not null,
            fuel_groups.fuel_group is null,
            given.sector_code is not null,
            sectors.sector_code is null,
            -- The rest only make the numbering repeatable.
            given.input, given.region_code, given.sector_code, given.fuel_code, given.pollutant,
            given.factor_case, given.draw_id
    ) as uncertainty_id
from given
left join {{ ref('int_regions') }} as regions on given.region_code = regions.region_code
left join {{ ref('sectors') }} as sectors on given.sector_code = sectors.sector_code
left join {{ ref('fuel_groups') }} as fuel_groups on given.fuel_code = fuel_groups.fuel_group
