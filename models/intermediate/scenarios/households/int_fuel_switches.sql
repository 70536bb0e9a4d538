-- One row per scenario, place, end use, old fuel in use and new fuel. For an old fuel, the rows of
-- the most specific scope apply together.
with switches as (
    select
        switches.*,
        regions.depth
    from {{ ref('stg_fuel_switches') }} as switches
    left join {{ ref('stg_regions') }} as regions on switches.region_code = regions.region_code
),

end_uses as (
    select unnest(['cooking', 'heating']) as end_use
)

select
    switches.scenario,
    places.place_id,
    places.batch_id,
    end_uses.end_use,
    supply.fuel_code as from_fuel,
    switches.to_fuel,
    switches.switched_share,
    switches.status,
    switches.source,
    switches.citation,
    switches.is_users,
    switches.file,
    switches.sha256,
    switches.sheet,
    switches.cell
from {{ ref('int_household_drivers') }} as places
inner join {{ ref('int_household_supply') }} as supply on places.place_id = supply.place_id
inner join switches on switches.from_fuel in (supply.fuel_code, supply.fuel_class)
inner join end_uses on coalesce(switches.end_use = end_uses.end_use, true)
where places.has_energy and supply.energy_gj > 0 and {{ covers('switches', 'places') }}
{{ keep_most_specific(
    per='switches.scenario, places.place_id, end_uses.end_use, supply.fuel_code',
    by=precedence(
        origin='switches.is_users', place='switches.depth', sector='switches.area is not null',
        end_use='switches.end_use is not null', fuel='switches.from_fuel = supply.fuel_code',
        years='switches.last_year - switches.first_year'
    )
) }}
