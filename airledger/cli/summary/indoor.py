"""Exposure to PM2.5 under each scenario, and indoor ozone."""

from collections.abc import Iterator

from airledger.text import figure, mass, table
from airledger.warehouse import Connection, fetch

SCENARIOS_SHOWN = 12


def exposure(connection: Connection) -> Iterator[str]:
    cases = fetch(
        connection,
        """select * from rpt_scenarios
        join rpt_exposure_means using (scenario, region_code, area, year)
        where rpt_scenarios.is_country and area <> 'all'
        qualify dense_rank() over (
            order by rpt_scenarios.missing_places is null desc, year desc, region_code
        ) = 1
        order by scenario <> 'baseline', scenario, area desc""",
    )
    if not cases:
        yield from _what_would_fill_it(connection)
        return
    first = cases[0]
    yield f"Exposure to PM2.5 in {first['region_code']} {first['year']} (rpt_scenarios)"
    rows = [
        (
            case["scenario"],
            case["area"],
            round(case["exposure_ug_m3"]),
            f"{case['exposure_low_ug_m3']:,.0f} to {case['exposure_high_ug_m3']:,.0f}",
            *(mass(case[f"{name}_change_t"]) for name in ("co2", "so2", "nox")),
        )
        for case in cases[:SCENARIOS_SHOWN]
    ]
    headings = "scenario", "area", "µg/m3", "95% range", "CO2 change", "SO2 change", "NOx change"
    yield from (f"  {line}" for line in table(headings, rows))
    if len(cases) > SCENARIOS_SHOWN:
        yield f"  and {len(cases) - SCENARIOS_SHOWN} more row(s)"
    yield "  It rests on assumed rooms, stoves and time use (dim_household_parameter)."
    if any(case["missing_places"] for case in cases):
        yield "  These means lack some regions: missing_places names them."


def _what_would_fill_it(connection: Connection) -> Iterator[str]:
    [gaps] = fetch(
        connection,
        """select string_agg(distinct driver, ', ' order by driver) as drivers
        from (select unnest(split(missing_drivers, ', ')) as driver from fct_household_drivers)""",
    )
    if gaps["drivers"]:
        yield f"Exposure is empty. It lacks {gaps['drivers']} (fct_household_drivers)."
    else:
        yield (
            "Household energy and exposure are empty. The tables population, outdoor_air and\n"
            "  degree_days fill them, beside a balance with urban and rural rows."
        )


def ozone(connection: Connection) -> Iterator[str]:
    means = fetch(
        connection,
        """select purifier, mean_ppb from fct_indoor_ozone where scenario = 'season_2002'
        order by purifier = 'all', mean_ppb""",
    )
    yield "Indoor ozone by purifier, mean ppb in season_2002 (fct_indoor_ozone)"
    yield "  " + ", ".join(f"{row['purifier']} {figure(row['mean_ppb'], 3)}" for row in means)
