"""`read` and `refusal` as in `tests.support`, but all in one DuckDB instance, since starting one
takes as long as reading a small file."""

import weakref
from functools import cache
from itertools import count

import duckdb
import pytest

from airledger.project import SEEDS_DIR
from ingest.load import load_inputs
from ingest.problems import InputError
from tests.support import Tables

_NUMBERS = count()


@cache
def _instance():
    return duckdb.connect(config={"threads": 1})


def read(*inputs):
    """The raw tables of the inputs, in a database of their own."""
    connection, name = _instance().cursor(), f"read_{next(_NUMBERS)}"
    connection.execute(f"attach ':memory:' as {name}; use {name}")
    raw = Tables(connection)
    weakref.finalize(raw, connection.execute, f"use memory; detach {name}")
    load_inputs(inputs, connection, SEEDS_DIR)
    return raw


def refusal(*inputs):
    with pytest.raises(InputError) as error:
        read(*inputs)
    return str(error.value)
