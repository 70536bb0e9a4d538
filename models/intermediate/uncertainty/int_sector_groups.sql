-- One row per region, year, sector and pollutant: the smallest sum that has an interval. The groups
-- of a region have consecutive ids.
with sums as (
    select
        inputs.batch_id,
        inputs.country_code,
        inputs.region_code,
        inputs.year,
        inputs.sector_code,
        pollutant,
        {{ exact_sum('inputs.emission_t') }} as emission_t,
        max(greatest(inputs.weakness, profiles.weakness)) as weakness
    from {{ ref('int_monte_carlo_inputs') }} as inputs
    inner join {{ ref('int_error_profiles') }} as profiles using ({{ error_profile() }})
    group by all
)

select
    *,
    dense_rank() over (partition by batch_id order by region_code) as region_id,
    row_number() over (order by batch_id, region_code, year, sector_code, pollutant) as group_id
from sums
