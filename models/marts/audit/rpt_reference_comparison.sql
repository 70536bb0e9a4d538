with theirs as (
    select
        reference,
        region_code,
        year,
        pollutant,
        sector_code,
        {{ exact_sum('emission_t') }} as emission_t,
        {{ weakest('status') }} as status,
        min(file) as file
    from {{ ref('stg_reference_inventories') }}
    group by all
),

years as (
    select * from {{ ref('int_inventory_years') }}
),

emissions as (
    select
        unnest(list_distinct([
            terms.region_code, if(years.level = 'partial', null, terms.country_code)
        ])) as region_code,
        terms.year,
        terms.pollutant,
        sources.sector_codes,
        terms.emission_t,
        terms.emission_t / coalesce(terms.scale_ratio, 1) as unscaled_t,
        terms.emission_before_control_t,
        terms.status
    from {{ ref('int_inventory_terms') }} as terms
    inner join years using (country_code, year)
    inner join {{ ref('int_source_groups') }} as sources
        using (country_code, subsector_code, fuel_code)
    where terms.year in (select theirs.year from theirs)
),

by_sector as (
    select
        * exclude (sector_codes),
        unnest(sector_codes) as sector_code
    from emissions
),

ours as (
    select
        region_code,
        year,
        pollutant,
        sector_code,
        {{ exact_sum('emission_t') }} as emission_t,
        {{ exact_sum('unscaled_t') }} as unscaled_t,
        {{ exact_sum('emission_before_control_t') }} as before_control_t,
        {{ weakest('status') }} as status
    from by_sector
    group by all
)

select
    theirs.reference,
    theirs.region_code,
    theirs.year,
    theirs.pollutant,
    theirs.sector_code,
    theirs.emission_t as reference_t,
    -- A scaled figure would only repeat the reference that it was scaled to.
    if(theirs.reference = settings.scale_to, ours.unscaled_t, ours.emission_t) as emission_t,
    ours.before_control_t as emission_before_control_t,
    if(theirs.reference = settings.scale_to, ours.unscaled_t, ours.emission_t) - theirs.emission_t
        as difference_t,
    if(theirs.reference = settings.scale_to, ours.unscaled_t, ours.emission_t)
    / nullif(theirs.emission_t, 0) as ratio,
    if(pollutants.is_controllable, 1 - theirs.emission_t / nullif(ours.before_control_t, 0), null)
        as implied_control_share,
    theirs.file as source_file,
    {{ weaker('theirs.status, ours.status') }} as status,
    theirs.status as reference_status
from theirs
cross join {{ ref('stg_settings') }} as settings
inner join {{ ref('pollutants') }} as pollutants using (pollutant)
left join ours using (region_code, year, pollutant, sector_code)
