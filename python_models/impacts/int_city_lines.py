"""One row per city and pollutant that has a point: its least-squares line."""

from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from airledger.simulation import regression
from airledger.simulation.tables import table_of


def model(dbt: Any, session: DuckDBPyConnection) -> DuckDBPyRelation:
    points = dbt.ref("int_city_points").filter("is_fitted").order("series_id, year")
    columns = points.project("series_id, year, emission_t, regressed_ug_m3").fetchnumpy()
    return table_of(session, regression.lines(columns), regression.COLUMNS)
