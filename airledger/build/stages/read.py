"""Reads the inputs, and writes their raw tables into the database to build on."""

import shutil
from pathlib import Path

import duckdb

from airledger import __version__
from airledger.build.quality.screening import tables_read_by
from airledger.build.quality.suites import CHECKS
from airledger.build.stages.workers import EARLIER_NAME, EMPTY_NAME, Message, Work, serve
from airledger.errors import AirledgerError
from airledger.project import SEEDS_DIR
from airledger.warehouse import (
    DATABASE_NAME,
    FORMAT_VERSION,
    RAW_SCHEMA,
    Connection,
    connect,
    memory_limit_for,
)
from ingest.discovery import FoundInputs, InputFile
from ingest.earlier import Earlier, changed_tables, raw_tables
from ingest.load import load_inputs
from ingest.problems import InputError

LARGE_INVENTORY_CELLS = 100_000
_INVENTORY_TABLES = {"cells", "tables", "parameters", "regions", "settings", "dataset_ranks"}


def _work(request: Message) -> Message:
    files = [InputFile(Path(path), name) for path, name in request["files"]]
    matches = None if request["matches"] is None else set(map(tuple, request["matches"]))
    try:
        with connect(None) as connection:
            return _read(connection, FoundInputs(files, request["given"], matches))
    except InputError as error:
        raise AirledgerError(str(error)) from error
    except (duckdb.Error, OSError) as error:
        raise AirledgerError(f"the raw tables cannot be written: {error}") from error


def _read(connection: Connection, found: FoundInputs) -> Message:
    has_earlier = Path(EARLIER_NAME).exists()
    if has_earlier:
        connection.execute(f"attach '{EARLIER_NAME}' as earlier (read_only)")
    earlier = Earlier(connection) if has_earlier else None
    load_inputs(found, connection, SEEDS_DIR, earlier=earlier, may_find_nothing=not found.given)
    connection.execute(
        "create table raw.build as select ? as airledger_version, ? as format_version",
        [__version__, FORMAT_VERSION],
    )
    changed = changed_tables(connection) if has_earlier else raw_tables(connection)
    due = [check for check in CHECKS if tables_read_by(check.batch) & set(changed)]
    if has_earlier:
        _keep_warnings(connection, [check.name for check in CHECKS if check not in due])
        is_worth_updating = not (_is_large(connection) and _INVENTORY_TABLES.intersection(changed))
        connection.execute("detach earlier")
    # Replacing a large inventory in its file takes longer than writing it into the empty
    # warehouse, and leaves the file twice as large.
    bases = (EARLIER_NAME, EMPTY_NAME) if has_earlier and is_worth_updating else (EMPTY_NAME,)
    base = next((name for name in bases if Path(name).exists()), None)
    used = "select distinct file from raw.sheets where outcome <> 'skipped'"
    return {
        "hashes": dict(connection.execute("select file, sha256 from raw.files").fetchall()),
        "used": [name for (name,) in connection.execute(used).fetchall()],
        "due_checks": [check.name for check in due],
        "memory_limit": memory_limit_for(connection),
        "base": base,
        "changed": _write_raw(connection, base, changed),
    }


def _keep_warnings(connection: Connection, check_names: list[str]) -> None:
    connection.execute(
        """insert into raw.findings
        from earlier.raw.findings where suite <> 'reading' and list_contains(?, check_name)""",
        [check_names],
    )


def _is_large(connection: Connection) -> bool:
    [(n_cells,)] = connection.execute("select count(*) from earlier.raw.cells").fetchall()
    return bool(n_cells > LARGE_INVENTORY_CELLS)


def _write_raw(connection: Connection, base: str | None, changed: list[str]) -> list[str]:
    """Returns the tables that differ from the base's."""
    if base:
        shutil.move(base, DATABASE_NAME)
    connection.execute(f"attach '{DATABASE_NAME}' as earlier")
    if base != EARLIER_NAME:
        changed = changed_tables(connection) if base else raw_tables(connection)
    changed = sorted({*changed, "findings"})
    for schema in ("raw", RAW_SCHEMA):
        connection.execute(f"create schema if not exists earlier.{schema}")
    for name in changed:
        table = f"{RAW_SCHEMA}.{name}"
        connection.execute(f"create or replace table earlier.{table} as from memory.raw.{name}")
        # Under the readers' own names, for the next build and for releases.
        connection.execute(f"create view if not exists earlier.raw.{name} as from {table}")
    connection.execute("detach earlier")
    return changed


def _prepare() -> Work:
    return _work


if __name__ == "__main__":
    serve(_prepare)
