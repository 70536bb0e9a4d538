-- One row per uncertainty. Of two that apply, the higher uncertainty_id overrides. One with a
-- `factor_case` or a `draw_id` belongs to those factors alone, and only the user's overrides it.
with from_bounds as (
    select distinct on (draw_id)
        'factor' as input,
        parameter_id,
        draw_id,
        pollutant,
        -- That of the lognormal whose 95% interval has the same ratio of its ends.
        196 * sqrt(exp((ln(high / low) / (2 * 1.96)) ** 2) - 1) as uncertainty_pct,
        true as is_correlated,
        'derived' as status,
        format('{}: its interval, {:g} to {:g} {}', source, low, high, unit) as source,
        false as is_users,
        file,
        sheet,
        cell
    from {{ ref('int_parameters') }}
    where subject = 'inventory' and low > 0 and low < high and value between low and high
    order by draw_id, parameter_id
),

uncertainties as (
    select
        * exclude (draw_id),
        parameter as input,
        value as uncertainty_pct
    from {{ ref('int_parameters') }}
    where subject = 'uncertainty'
    union all by name
    select * from from_bounds
)

select
    row_number() over (order by is_users, parameter_id) as uncertainty_id,
    input,
    region_code,
    sector_code,
    fuel_code,
    pollutant,
    factor_case,
    draw_id,
    uncertainty_pct,
    is_correlated,
    status,
    source,
    citation,
    is_users,
    file,
    sha256,
    sheet,
    cell
from uncertainties
