"""Rows in and out of a Python dbt model."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import pandas as pd
from duckdb import DuckDBPyConnection, DuckDBPyRelation

Row = dict[str, Any]
LEAST_MB_BESIDE_A_KERNEL, SHARE_BESIDE_A_KERNEL = 300, 0.4


def rows_of(relation: DuckDBPyRelation) -> list[Row]:
    """In a fixed order, so that sums over them repeat to the last digit."""
    rows, names = relation.order("all").fetchall(), relation.columns
    return [dict(zip(names, row, strict=True)) for row in rows]


@contextmanager
def memory_for_arrays(connection: DuckDBPyConnection) -> Iterator[None]:
    """DuckDB keeps what it has read up to its limit. Meanwhile a kernel needs that memory more."""
    [(limit, n_bytes)] = connection.execute(
        "select current_setting('memory_limit') as stated, parse_formatted_bytes(stated)"
    ).fetchall()
    kept_mb = max(LEAST_MB_BESIDE_A_KERNEL, int(n_bytes / 1e6 * SHARE_BESIDE_A_KERNEL))
    connection.execute("set memory_limit = ?", [f"{kept_mb}MB"])
    try:
        yield
    finally:
        connection.execute("set memory_limit = ?", [limit])


def table_of(
    connection: DuckDBPyConnection,
    rows: Sequence[Sequence[object]] | pd.DataFrame,
    columns: Mapping[str, str],
) -> DuckDBPyRelation:
    """With the given SQL types, which an empty frame could not tell. NaN becomes null."""
    frame = pd.DataFrame(rows, columns=list(columns))
    casts = ", ".join(f'cast("{name}" as {kind}) as "{name}"' for name, kind in columns.items())
    return connection.from_df(frame).project(casts)
