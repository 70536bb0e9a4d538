"""One row per scenario, purifier, statistic and argument (a percentile or a limit in ppb)."""

from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from airledger.simulation import ozone
from airledger.simulation.tables import rows_of, table_of


def model(dbt: Any, session: DuckDBPyConnection) -> DuckDBPyRelation:
    inputs = rows_of(dbt.ref("int_ozone_inputs"))
    return table_of(session, ozone.statistics(inputs), ozone.COLUMNS)
