with findings as (
    select * from {{ ref('stg_findings') }}
    union all by name
    select
        *,
        'series' as suite
    from {{ ref('int_series_findings') }}
    union all by name
    select
        *,
        'method' as suite
    from {{ ref('int_method_findings') }}
    union all by name
    select
        *,
        'scaling' as suite
    from {{ ref('int_scaling_findings') }}
    union all by name
    select
        *,
        'parameters' as suite
    from {{ ref('int_parameter_findings') }}
    union all by name
    select
        *,
        'parameters' as suite
    from {{ ref('int_unused_household_rows') }}
    union all by name
    select
        *,
        'household' as suite
    from {{ ref('int_household_findings') }}
    union all by name
    select
        *,
        'city' as suite
    from {{ ref('int_city_findings') }}
)

select
    row_number() over (
        order by suite, check_name, file, sheet, cell, dataset, region_code, year, message
    ) as finding_id,
    'warning' as severity,
    suite,
    check_name,
    dataset,
    region_code,
    year,
    flow_code,
    fuel_code,
    file as source_file,
    sheet as source_sheet,
    cell as source_cell,
    message,
    size_t
from findings
