-- For each pollutant, every fuel used in a balance of fct_emissions is in it, or is left out of
-- it with a reason.
with used as (
    select
        activity.method,
        activity.table_id,
        activity.region_code,
        activity.year,
        activity.subsector_code,
        activity.fuel_code
    from {{ ref('int_activity') }} as activity
    inner join {{ ref('int_selected_balances') }} as selected
        on activity.table_id = selected.table_id
    inner join {{ ref('int_inventory_years') }} as years
        on selected.country_code = years.country_code and selected.year = years.year
    inner join {{ ref('fuels') }} as fuels on activity.fuel_code = fuels.fuel_code
    where
        not years.is_replaced and fuels.fuel_kind <> 'product'
        and coalesce(activity.energy_tj, activity.physical_quantity) <> 0
),

outcomes as (
    select
        used.fuel_code,
        1 as n_rows
    from used
    inner join {{ ref('int_method_pollutants') }} as pollutants on used.method = pollutants.method
    union all
    select
        emissions.fuel_code,
        -1 as n_rows
    from {{ ref('fct_emissions') }} as emissions
    semi join used using (region_code, year, subsector_code, fuel_code)
    union all
    select
        left_out.fuel_code,
        -1 as n_rows
    from {{ ref('int_excluded_emissions') }} as left_out
    semi join used using (table_id, subsector_code, fuel_code)
)

select fuel_code from outcomes
group by all
having sum(n_rows) <> 0
