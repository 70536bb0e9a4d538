"""One row per scenario, place, end use and fuel, and the shortfalls of each place's cooking."""

from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from airledger.simulation import _end_uses, best_estimate, homes
from airledger.simulation.tables import rows_of, table_of


def model(dbt: Any, session: DuckDBPyConnection) -> DuckDBPyRelation:
    scenarios = dbt.ref("int_household_scenarios")
    batches = homes.batches(
        dbt.ref("int_household_drivers"),
        dbt.ref("int_household_fuel_options"),
        dbt.ref("int_household_parameters"),
        dbt.ref("int_fuel_switches"),
        scenarios=scenarios,
    )
    names = [row["scenario"] for row in rows_of(scenarios.project("scenario").distinct())]
    rows = [row for batch in batches for row in _end_uses.rows(batch, names)]
    return table_of(session, rows, best_estimate.COLUMNS)
