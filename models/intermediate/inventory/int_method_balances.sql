-- One row per method and balance that it can be applied to.
with tables as (
    select * from {{ ref('int_tables') }}
),

wanted as (
    select default_method as method from {{ ref('stg_settings') }}
    union distinct
    select methods.method
    from {{ ref('methods') }} as methods
    inner join {{ ref('int_parameters') }} as own
        on coalesce(methods.method = own.method, true)
    where own.is_users and own.parameter in ('emission_factor', 'sulphur_content')
),

printed as (
    select distinct
        method,
        region_code,
        year
    from {{ ref('int_published_inventory') }}
),

with_industries as (
    select distinct shares.table_id
    from {{ ref('int_cell_shares') }} as shares
    inner join {{ ref('flows') }} as flows on shares.part_flow_code = flows.flow_code
    inner join {{ ref('subsectors') }} as subsectors
        on flows.subsector_code = subsectors.subsector_code
    where subsectors.industry_group is not null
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
