"""The checks of the city tables and of plans."""

from airledger.build.quality.suites.check import faultless

CHECKS = (
    faultless("ranges", "city_setting", "city_rows", "docs/city.md lists each setting."),
    faultless("units", "city_unit", "city_rows", "Mend the unit, or give molar_mass_g_per_mol."),
    faultless("identities", "city_shares", "city_rows", "Lower the shares of the region's cities."),
    faultless("keys", "city_scenario", "city_rows", "Choose another name."),
    faultless("units", "plan_unit", "plan_rows", "docs/life_cycle.md lists each item's units."),
    faultless(
        "keys",
        "plan_setting",
        "plan_rows",
        "Give a plan one horizon, as in horizon,60,years; years count from 1 or from start_year.",
    ),
    faultless("keys", "plan_intensity", "plan_rows", "See docs/life_cycle.md."),
)
