"""One row per scenario, place, setting and quantity: a concentration, or its outdoor ratio."""

from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from airledger.simulation import _rooms, best_estimate, homes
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
    rows = [row for batch in batches for row in _rooms.rows(batch, names)]
    return table_of(session, rows, best_estimate.COLUMNS)
