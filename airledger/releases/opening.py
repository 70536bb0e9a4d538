"""Opens a release, or the last build, as the same tables."""

import glob
import tempfile
from collections.abc import Collection
from pathlib import Path

import duckdb

from airledger.errors import AirledgerError
from airledger.releases.manifest import CURRENT, read_manifest, release_folder, table_path
from airledger.warehouse import (
    DATABASE_NAME,
    Connection,
    connect,
    in_memory,
    open_warehouse,
    quoted,
    text_literal,
)


def open_version(workspace: Path, release: str | None) -> Connection:
    """Read-only. No release means the last build."""
    if release is None:
        return open_warehouse(workspace)
    connection = in_memory()
    attach_version(connection, workspace, release, "main")
    return connection


def open_read_only(workspace: Path, release: str | None) -> Connection:
    """As `open_version`, but a release's views refuse changes too, which takes a file."""
    if release in (None, CURRENT):
        return open_warehouse(workspace)
    with tempfile.TemporaryDirectory(prefix="airledger-", ignore_cleanup_errors=True) as folder:
        path = Path(folder, DATABASE_NAME)
        with connect(path) as views:
            attach_version(views, workspace, str(release), "main")
        connection = connect(path, read_only=True)
        connection.execute("set temp_directory = ?", [f"{folder}.tmp"])
        return connection


def attach_version(
    connection: Connection, workspace: Path, name: str, schema: str, only: Collection[str] = ()
) -> None:
    """Puts its public tables, or `only` some, into `schema` of a connection of `in_memory`."""
    connection.execute(f"create schema if not exists {schema}")
    if name == CURRENT:
        _attach_build(connection, workspace, schema, only)
        return
    folder = release_folder(workspace, name).resolve()
    for table, about in read_manifest(workspace, name)["tables"].items():
        if only and table not in only:
            continue
        path, view = folder / table_path(table), f"{schema}.{quoted(table)}"
        source = f"read_parquet({text_literal(glob.escape(str(path)))}, hive_partitioning = false)"
        statements = [
            f"create view {view} as from {source}",
            f"comment on view {view} is {text_literal(about['description'] or '')}",
            *(
                f"comment on column {view}.{quoted(column)} is {text_literal(description or '')}"
                for column, description in about["columns"].items()
            ),
        ]
        try:
            connection.execute(";".join(statements))
        except duckdb.Error as error:
            raise AirledgerError(
                f"{path}: cannot be read: {error}\n  Run `airledger verify {name}`."
            ) from error


def _attach_build(
    connection: Connection, workspace: Path, schema: str, only: Collection[str]
) -> None:
    with open_warehouse(workspace) as build:
        [(path,)] = build.execute(
            "select path from duckdb_databases() where not internal"
        ).fetchall()
    connection.execute(f"attach if not exists {text_literal(path)} as airledger_build (read_only)")
    sql = """select table_name from information_schema.tables
        where (table_catalog, table_schema) = ('airledger_build', 'main')"""
    for (table,) in connection.execute(sql).fetchall():
        if only and table not in only:
            continue
        source = f"airledger_build.main.{quoted(table)}"
        connection.execute(f"create view {schema}.{quoted(table)} as from {source}")
