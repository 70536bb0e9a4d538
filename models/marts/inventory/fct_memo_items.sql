{{ config(materialized='view') }}

select
    dataset,
    method,
    region_code,
    year,
    memo.sector_code,
    memo.subsector_code,
    memo.ipcc_code,
    memo.fuel_code,
    pollutant,
    memo.memo_item,
    memo.emission_t,
    memo.control_status,
    memo.status,
    memo.factor_id,
    memo.sulphur_id,
    memo.retention_id,
    memo.control_id,
    selected.table_id is not null as is_selected,
    if(selected.table_id is null, null, memo.emission_t * potentials.gwp) as co2e_t
from {{ ref('int_emissions') }} as memo
left join {{ ref('int_selected_balances') }} as selected using (dataset, method, region_code, year)
left join {{ ref('stg_pollutants') }} as potentials using (pollutant)
where
    memo.emission_t is not null and memo.memo_item is not null
    -- Implied by the line above, but known before the join with the factors.
    and (memo.fuel_kind = 'biomass' or memo.memo_flow is not null)
