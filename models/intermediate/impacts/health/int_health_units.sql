-- One row per region and year whose deaths are counted. None lies inside another: the regions
-- inside a region are used if they have nearly all its people, and otherwise the region itself is.
{% set nearly_all = 0.95 %}

with candidates as (
    select * from {{ ref('int_health_candidates') }}
    where has_air
),

holders as (
    select
        *,
        unnest(lineage[:-2]) as holder_code
    from candidates
),

nesting as (
    select
        holders.region_code,
        holders.year,
        holders.people,
        holders.holder_code,
        around.people as holders_people,
        around.depth = max(around.depth) over (partition by holders.region_code, holders.year)
            as is_nearest
    from holders
    inner join candidates as around
        on holders.holder_code = around.region_code and holders.year = around.year
),

divided as (
    select
        holder_code,
        year
    from nesting
    where is_nearest
    group by holder_code, year, holders_people
    having {{ exact_sum('people') }} >= {{ nearly_all }} * holders_people
),

yielding as (
    select
        nesting.region_code,
        nesting.year
    from nesting
    anti join divided using (holder_code, year)
    union all
    select * from divided
)

select
    candidates.*,
    row_number() over (order by candidates.year, candidates.region_code) as unit_id
from candidates
anti join yielding using (region_code, year)
