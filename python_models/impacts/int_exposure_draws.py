"""One row per scenario, mean and statistic of the Monte Carlo. No single draw is kept."""

from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from airledger.simulation import exposure_draws, homes
from airledger.simulation.tables import rows_of, table_of


def model(dbt: Any, session: DuckDBPyConnection) -> DuckDBPyRelation:
    dbt.config(meta={"needs": "from airledger_intermediate.int_household_drivers"})
    scenarios = dbt.ref("int_exposure_scenarios")
    batches = homes.batches(
        dbt.ref("int_household_drivers"),
        dbt.ref("int_household_fuel_options"),
        dbt.ref("int_exposure_parameters"),
        dbt.ref("int_fuel_switches"),
        dbt.ref("int_household_multipliers"),
        scenarios,
    )
    names = [row["scenario"] for row in rows_of(scenarios.project("scenario").distinct())]
    rows = exposure_draws.statistics(
        batches,
        names,
        dbt.ref("int_time_shares"),
        dbt.ref("int_household_members"),
        dbt.ref("int_household_outdoor_air"),
    )
    return table_of(session, rows, exposure_draws.COLUMNS)
