"""One row per band of int_death_bands, for the baseline and each scenario that reaches its unit."""

from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from airledger.simulation import deaths
from airledger.simulation.tables import table_of


def model(dbt: Any, session: DuckDBPyConnection) -> DuckDBPyRelation:
    rows = deaths.results(
        dbt.ref("int_death_bands"), dbt.ref("int_risk_curves"), dbt.ref("int_health_exposures")
    )
    return table_of(session, rows, deaths.COLUMNS)
