"""Reads the inputs, writes their raw tables into the database to build on, and screens them."""

import shutil
from collections.abc import Iterable
from pathlib import Path

import duckdb

from airledger import __version__
from airledger.build.checksums import Checksums, Years, changed_years, checksums
from airledger.build.quality.screening import (
    BrokenCheckError,
    Suspects,
    find_suspects,
    tables_read_by,
)
from airledger.build.quality.suites import CHECKS
from airledger.build.quality.suites.check import Check
from airledger.build.stages.workers import (
    EARLIER_NAME,
    EMPTY_NAME,
    Message,
    Work,
    report_count,
    serve,
)
from airledger.errors import AirledgerError
from airledger.project import SEEDS_DIR
from airledger.warehouse import (
    DATABASE_NAME,
    FORMAT_VERSION,
    RAW_SCHEMA,
    Connection,
    connect,
    memory_limit,
    memory_limit_for,
)
from ingest.load import load_inputs
from ingest.opening.discovery import FoundInputs
from ingest.problems import InputError
from ingest.writing.reuse import KEPT_TABLES, Earlier, changed_tables, raw_tables

BYTES_FOR_READING = 250_000_000
"""Beyond the least limit. Nothing else of the build needs memory yet."""


def _work(request: Message) -> Message:
    try:
        return _read(request["found"], request["memory_times"])
    except InputError as error:
        raise AirledgerError(str(error)) from error
    except (duckdb.Error, OSError) as error:
        raise AirledgerError(f"the raw tables cannot be written: {error}") from error


def _read(found: FoundInputs, memory_times: float) -> Message:
    base = next((name for name in (EARLIER_NAME, EMPTY_NAME) if Path(name).exists()), None)
    if base:
        shutil.move(base, DATABASE_NAME)
    with connect(None) as connection:
        connection.execute("set memory_limit = ?", [memory_limit(BYTES_FOR_READING)])
        connection.execute(f"attach '{DATABASE_NAME}' as earlier")
        earlier = Earlier(connection) if base == EARLIER_NAME else None
        load_inputs(
            found,
            connection,
            SEEDS_DIR,
            earlier=earlier,
            may_find_nothing=not found.given,
            on_count=report_count,
        )
        connection.execute(
            "create table raw.build as select ? as airledger_version, ? as format_version",
            [__version__, FORMAT_VERSION],
        )
        changed = changed_tables(connection) if base else raw_tables(connection)
        due = [check for check in CHECKS if tables_read_by(check.batch) & set(changed)]
        if earlier:
            _keep_warnings(connection, [check.name for check in CHECKS if check not in due])
        changed = sorted({*changed, "findings"})
        before = _checksums(connection, changed) if earlier else {}
        _write_raw(connection, changed, keeps_cells=earlier is not None)
        years: dict[str, Years] = {name: {None} for name in changed}
        for name, after in _checksums(connection, before.keys() - {"findings"}).items():
            years[name] = changed_years(before[name], after)
        used = "select distinct file from raw.sheets where outcome <> 'skipped'"
        read = {
            "hashes": dict(connection.execute("select file, sha256 from raw.files").fetchall()),
            "used": [name for (name,) in connection.execute(used).fetchall()],
            "base": base,
            "changed": years,
        }
        connection.execute("drop schema raw cascade; use earlier")
        limit = memory_limit_for(connection, memory_times)
        return read | {"memory_limit": limit, "suspects": _screen(connection, due, limit)}


def _checksums(connection: Connection, names: Iterable[str]) -> dict[str, Checksums]:
    rows = {name: f"{RAW_SCHEMA}.{name}" for name in names}
    if "cells" in rows:
        rows["cells"] = f"(from {rows['cells']} where table_id not in (from {KEPT_TABLES}))"
    connection.execute("use earlier")
    found = {name: checksums(connection, table) for name, table in rows.items()}
    connection.execute("use memory")
    return found


def _keep_warnings(connection: Connection, check_names: list[str]) -> None:
    connection.execute(
        """insert into raw.findings
        from earlier.raw.findings where suite <> 'reading' and list_contains(?, check_name)""",
        [check_names],
    )


def _write_raw(connection: Connection, changed: list[str], keeps_cells: bool) -> None:
    for schema in ("raw", RAW_SCHEMA):
        connection.execute(f"create schema if not exists earlier.{schema}")
    for name in changed:
        table = f"{RAW_SCHEMA}.{name}"
        if name == "cells" and keeps_cells:
            connection.execute(
                f"""delete from earlier.{table} where table_id not in (from {KEPT_TABLES});
                insert into earlier.{table} from memory.raw.cells"""
            )
        else:
            connection.execute(f"create or replace table earlier.{table} as from memory.raw.{name}")
        # Under the readers' own names, for the next build and for releases.
        connection.execute(f"create view if not exists earlier.raw.{name} as from {table}")


def _screen(connection: Connection, checks: list[Check], limit: str) -> Suspects:
    connection.execute("set memory_limit = ?", [limit])
    try:
        return find_suspects(connection, checks)
    except duckdb.OutOfMemoryException as error:
        raise BrokenCheckError(str(error)) from error


def _prepare() -> Work:
    return _work


if __name__ == "__main__":
    serve(_prepare)
