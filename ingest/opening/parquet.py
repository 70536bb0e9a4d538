"""A Parquet file as a sheet, whose first row is its columns' names."""

import glob
import math
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path

import duckdb

from ingest.opening import limits
from ingest.opening.sheets import HEAD_ROWS, CellFault, Sheet, Value
from ingest.problems import BadValueError

PARQUET_SIGNATURE = b"PAR1"
ROWS_PER_FETCH = 10_000


def read_parquet(file: str, path: Path) -> Sheet:
    sheet = Sheet(file, None, list(islice(_rows(path), HEAD_ROWS)), stream=lambda: _rows(path))
    sheet.may_have_numbers_as_text = any(
        isinstance(value, str) and value[:1].isdigit() for row in sheet.rows[1:] for value in row
    )
    return sheet


def _rows(path: Path) -> Iterator[list[Value]]:
    try:
        with duckdb.connect(config={"autoinstall_known_extensions": False, "threads": 1}) as reader:
            table = reader.read_parquet(glob.escape(str(path)), hive_partitioning=False)
            limits.check_limit(len(table) * len(table.columns), limits.STREAMED_CELLS, "cells")
            yield [*table.columns]
            while rows := table.fetchmany(ROWS_PER_FETCH):
                for row in rows:
                    yield [value if type(value) is str else _value(value) for value in row]
    except duckdb.Error as error:
        raise BadValueError(
            f"the Parquet file is truncated or damaged ({error}).", "Copy or write it again."
        ) from error


def _value(value: object) -> Value:
    if isinstance(value, (int, float, Decimal)) and not isinstance(value, bool):
        return "" if math.isnan(value) else float(value)  # pandas writes a blank as NaN
    return "" if value is None else CellFault(str(value))
