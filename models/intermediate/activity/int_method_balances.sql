-- One row per method and balance that it can be applied to.
with tables as (
    select * from {{ ref('stg_tables') }}
),

wanted as (
    select default_method as method from {{ ref('stg_settings') }}
    union distinct
    select methods.method
    from {{ ref('methods') }} as methods
    inner join {{ ref('int_parameters') }} as own
        on coalesce(methods.method = own.method, true)
    where
        own.subject = 'inventory' and own.is_users
        and own.parameter in ('emission_factor', 'sulphur_content')
),

printed as (
    select distinct
        method,
        region_code,
        year
    from {{ ref('stg_published_inventory') }}
),

industry_cells as (
    select distinct
        tables.table_id,
        tables.kind,
        tables.dataset,
        tables.region_code,
        tables.year,
        cells.fuel_code,
        subsectors.industry_group is not null as is_one_industry
    from {{ ref('int_cells') }} as cells
    inner join tables on cells.table_id = tables.table_id
    inner join {{ ref('flows') }} as flows on cells.flow_code = flows.flow_code
    inner join {{ ref('subsectors') }} as subsectors
        on flows.subsector_code = subsectors.subsector_code
    inner join {{ ref('fuels') }} as fuels on cells.fuel_code = fuels.fuel_code
    where
        (subsectors.industry_group is not null or cells.flow_code = 'industry')
        and cells.quantity is not null and fuels.fuel_kind not in ('subtotal', 'carrier')
),

-- A balance is split by industry by its own figures, or by those of its industry table.
with_industries as (
    select distinct balances.table_id
    from industry_cells as balances
    inner join industry_cells as parts using (dataset, region_code, year, fuel_code)
    where balances.kind = 'balance' and parts.is_one_industry
)

select
    methods.method,
    balances.table_id,
    balances.dataset,
    balances.region_code,
    balances.year,
    methods.method = settings.default_method as is_default,
    printed.method is not null as is_in_appendix,
    outputs.table_id is not null as has_output,
    with_industries.table_id is not null as has_industries,
    outputs.table_id as output_table_id
from tables as balances
cross join {{ ref('methods') }} as methods
cross join {{ ref('stg_settings') }} as settings
left join printed
    on
        methods.method = printed.method and balances.region_code = printed.region_code
        and balances.year = printed.year
left join with_industries on balances.table_id = with_industries.table_id
left join tables as outputs
    on
        balances.region_code = outputs.region_code
        and balances.year = outputs.year
        and outputs.kind = 'output'
where
    balances.kind = 'balance'
    -- Abroad, a country's own method has no factors but the user's.
    and (
        coalesce(methods.home_country_code = balances.country_code, true)
        or methods.method in (select wanted.method from wanted)
    )
    and (
        not methods.needs_industries
        or with_industries.table_id is not null
        or outputs.table_id is not null
    )
