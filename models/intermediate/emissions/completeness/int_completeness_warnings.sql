-- One row per warning about fuel that a total may lack. `impact_t` is the CO2 that it could change,
-- and `is_lost` says that the total does lack it.
with totals as (
    select
        table_id,
        {{ exact_sum('co2_t') }} as co2_t
    from {{ ref('int_balance_co2') }}
    group by all
),

figures as (
    select
        figures.*,
        totals.co2_t as total_t
    from {{ ref('int_uncounted_fuel') }} as figures
    left join totals using (table_id)
),

uncounted as (
    select
        check_name,
        'reconciliation' as suite,
        table_id,
        if(min(fuel_code) = max(fuel_code), min(fuel_code), null) as fuel_code,
        is_biomass,
        is_lost,
        max((co2_t, own_file, sheet, cell, row_label, column_label, quantity, unit)) as largest,
        if(count(co2_t) = count(*), {{ exact_sum('co2_t') }}, null) as impact_t,
        format(
            case check_name
                when 'unexplained_fuel' then '"{} / {}" is {:.6g} [{}] more than its parts'
                when 'parts_exceed_subtotal' then '"{} / {}" is {:.6g} [{}] less than its parts'
                when 'ignored_fuel' then '"{} / {}" holds {:.6g} [{}], and is left out'
                else '"{} / {}" holds {:.6g} [{}] with the wrong sign, and is left out'
            end,
            largest[5], largest[6], largest[7], largest[8]
        )
        || if(count(*) > 1, format(', like {} smaller figure(s).', count(*) - 1), '.') as message
    from figures
    group by check_name, table_id, label, is_biomass, is_lost
    having coalesce(impact_t > 0.0005 * min(total_t), true)
),

withheld as (
    select
        'withheld_figure' as check_name,
        'ranges' as suite,
        table_id,
        flow_code,
        fuel_code,
        is_biomass,
        not is_held as is_lost,
        own_file,
        sheet,
        cell,
        co2_t as impact_t,
        format(
            '{}{} under {} in {} {} is withheld{}.',
            if(is_partly_stated, 'a part of ', ''), fuel_code, flow_code, region_code, year,
            if(is_held, ', but a subtotal includes it', ', so the totals lack it')
        ) as message
    from {{ ref('int_withheld_figures') }}
),

of_balances as (
    select
        * exclude (largest),
        largest[2] as own_file,
        largest[3] as sheet,
        largest[4] as cell
    from uncounted
    union all by name
    select * from withheld
    union all by name
    select * from {{ ref('int_neighbour_warnings') }}
)

{{ with_balance('of_balances') }}
{% for model in ['int_series_warnings', 'int_gap_warnings'] %}
    union all by name
    select
        *,
        'series' as suite
    from {{ ref(model) }}
{% endfor %}
