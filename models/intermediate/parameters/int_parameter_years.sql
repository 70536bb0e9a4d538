-- One row per emission factor or control, and year of the balances. A value that does not change
-- is repeated, so that the emission equation looks up every factor in the same way.
with parameters as (
    select * from {{ ref('int_parameters') }}
    where subject = 'inventory' and parameter in ('emission_factor', 'control')
),

years as (
    select distinct year from {{ ref('stg_tables') }}
)

select
    parameters.series_id,
    years.year,
    parameters.parameter_id,
    parameters.dimension,
    parameters.base_value,
    parameters.weakness,
    parameters.is_users
from parameters
inner join years on {{ covers_year('parameters', 'years') }}
union all by name
select
    {{ var('sulphur_balance_series_id') }} as series_id,
    year,
    'mass' as dimension,
    {{ var('so2_t_per_t_at_1_pct_sulphur') }}::double as base_value
from years
