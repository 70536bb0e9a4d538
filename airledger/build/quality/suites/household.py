"""The checks of the household model's drivers, parameters, time use and scenarios."""

from airledger.build.quality.suites.check import faultless

_SEE_PARAMETERS = "docs/household.md lists each parameter, and what it may be given for."

CHECKS = (
    faultless(
        "ranges", "household_value_range", "household_values", "Check the figure and its unit."
    ),
    faultless(
        "ranges",
        "household_bounds",
        "household_values",
        "Give both low and high, on either side of the value, or neither.",
    ),
    faultless("keys", "household_scope", "household_values", _SEE_PARAMETERS),
    faultless(
        "keys",
        "tied_household_values",
        "household_values",
        "Keep one, or narrow its region, years or area.",
    ),
    faultless(
        "identities",
        "incomplete_set",
        "household_values",
        "Give the whole set for each region, year and area: it replaces any wider one.",
    ),
    faultless(
        "units",
        "unit_of_household_fuel",
        "household_values",
        "Mend the unit. A fuel may also be given as energy, such as TJ.",
    ),
    faultless(
        "ranges",
        "hours_in_a_day",
        "time_use",
        "Give hours, not minutes or shares, and count each hour once.",
    ),
    faultless(
        "identities",
        "population_shares",
        "time_use",
        "Give every group of each region, year and area, with its share as 0.25 or 25%.",
    ),
    faultless(
        "keys", "repeated_group", "time_use", "Keep one, or narrow its region, years or area."
    ),
    faultless(
        "keys",
        "impossible_switch",
        "fuel_switch",
        "A switch replaces coal, biomass, kerosene, gas or heat in cooking or heating.",
    ),
    faultless(
        "identities",
        "switched_shares",
        "fuel_switch",
        "Give each new fuel once, and replace no more than all of the old one.",
    ),
)
