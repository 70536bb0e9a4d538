with selected as (
    select * from {{ ref('int_selected_balances') }}
),

burnt as (
    select
        selected.country_code,
        selected.year,
        {{ exact_sum('activity.energy_tj') }} as energy_tj,
        max(activity.weakness) as weakness
    from {{ ref('int_default_activity') }} as activity
    inner join selected on activity.table_id = selected.table_id
    inner join {{ ref('fuels') }} as fuels on activity.fuel_code = fuels.fuel_code
    where fuels.fuel_kind <> 'non_energy' and activity.subsector_code <> 'international_bunkers'
    group by all
),

unestimated as (
    select
        selected.country_code,
        selected.year,
        unestimated.pollutant,
        {{ exact_sum('unestimated.energy_tj') }} as energy_tj,
        string_agg(distinct unestimated.fuel_code, ', ' order by unestimated.fuel_code)
            as fuel_codes
    from {{ ref('int_left_out_emissions') }} as unestimated
    inner join selected on unestimated.table_id = selected.table_id
    where unestimated.lacks_factor
    group by all
)

select
    coverage.country_code,
    coverage.year,
    pollutants.pollutant,
    coverage.dataset,
    coverage.method,
    coverage.level,
    coverage.n_regions,
    coverage.missing_regions,
    burnt.energy_tj as fuel_energy_tj,
    burnt.energy_tj - coalesce(unestimated.energy_tj, 0) as estimated_energy_tj,
    1 - coalesce(unestimated.energy_tj, 0) / nullif(burnt.energy_tj, 0) as estimated_share,
    unestimated.fuel_codes as unestimated_fuels,
    statuses.status
from {{ ref('int_coverage') }} as coverage
inner join {{ ref('int_method_pollutants') }} as pollutants on coverage.method = pollutants.method
left join burnt on coverage.country_code = burnt.country_code and coverage.year = burnt.year
left join {{ ref('statuses') }} as statuses on burnt.weakness = statuses.weakness
left join unestimated
    on
        coverage.country_code = unestimated.country_code
        and coverage.year = unestimated.year
        and pollutants.pollutant = unestimated.pollutant
