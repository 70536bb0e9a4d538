"""`airledger release`: it is put together in a scratch folder, and one rename makes it appear."""

import json
import os
import platform
import shutil
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

import duckdb

from airledger.build.record import INPUTS_NAME, UNFINISHED_NAME, Record, is_as_built, read_record
from airledger.build.workspace import scratch_folder
from airledger.errors import AirledgerError
from airledger.hashing import file_sha256
from airledger.releases.manifest import (
    MANIFEST_NAME,
    RELEASE_FORMAT,
    SEAL_NAME,
    Manifest,
    release_folder,
    release_names,
    table_path,
)
from airledger.warehouse import (
    Connection,
    copy_rows,
    fetch,
    open_warehouse,
    quoted,
    synthetic_sources,
)
from airledger.warehouse.catalog import public_tables

READ_ONLY = 0o444
_PARQUET = "format parquet, compression zstd"


def release(workspace: Path, name: str) -> Path:
    """Freeze the last build. Returns the release's folder."""
    target = release_folder(workspace, name)
    open_warehouse(workspace).close()
    with scratch_folder(workspace) as scratch:
        # Some file systems do not tell letter cases apart.
        if target.exists() or name.casefold() in map(str.casefold, release_names(workspace)):
            raise AirledgerError(
                f"{target}: exists already, and a release is never overwritten.\n"
                "  Choose another name."
            )
        record, folder = _sound_record(workspace), scratch / "release"
        try:
            with open_warehouse(workspace) as connection:
                manifest = _write_contents(connection, workspace, folder, record)
            _seal(folder, {"format_version": RELEASE_FORMAT, "name": name} | manifest)
            target.parent.mkdir(exist_ok=True)
            folder.rename(target)
        except (OSError, duckdb.Error) as error:
            raise AirledgerError(f"{target}: cannot be written: {error}") from error
    return target


def _sound_record(workspace: Path) -> Record:
    record = read_record(workspace)
    if (workspace / UNFINISHED_NAME).exists():
        fault = "its last build failed or was stopped, so the warehouse is that of an earlier one"
    elif record is None:
        fault = "its warehouse was built without keeping the inputs"
    elif not is_as_built(workspace, record):
        fault = "its warehouse has been changed since it was built and checked"
    else:
        return record
    raise AirledgerError(f"{workspace}: cannot be released: {fault}.\n  Build again.")


def _write_contents(
    connection: Connection, workspace: Path, folder: Path, record: Record
) -> Manifest:
    for part in ("tables", "parameters", "inputs"):
        (folder / part).mkdir(parents=True)
    tables = {}
    for table in public_tables(connection):
        sql, path = f"from main.{quoted(table.name)}", folder / table_path(table.name)
        tables[table.name] = {
            "rows": copy_rows(connection, sql, path, _PARQUET),
            "description": table.description,
            "columns": {column.name: column.description for column in table.columns},
        }
    # Earlier versions called the schema `reference`.
    for seed in fetch(connection, "from duckdb_tables() where ends_with(schema_name, 'reference')"):
        path = folder / "parameters" / f"{seed['table_name']}.parquet"
        sql = f"from {quoted(seed['schema_name'])}.{quoted(seed['table_name'])}"
        copy_rows(connection, sql, path, _PARQUET)
    inputs = fetch(
        connection,
        """select source_file as name, source_sha256 as sha256, size_bytes,
            bool_or(outcome <> 'skipped') as is_stored
        from rpt_inputs group by all order by all""",
    )
    for sha256 in {file["sha256"] for file in inputs if file["is_stored"]}:
        _store_input(workspace, sha256, folder / "inputs" / sha256)
    checks = [
        {"stage": key.partition(".")[0], "name": key.partition(".")[2], "failing_rows": count}
        for key, count in sorted(record["checks"].items())
    ]
    _write_json(folder / "checks.json", checks)
    return {
        "created": datetime.now(UTC).isoformat(timespec="seconds"),
        "versions": record["versions"] | {"platform": f"{platform.system()} {platform.machine()}"},
        "settings": fetch(connection, "from rpt_build")[0],
        "synthetic_sources": synthetic_sources(connection),
        "inputs": inputs,
        "setting_matches": connection.execute("from raw.setting_matches order by all").fetchall(),
        "tables": tables,
    }


def _store_input(workspace: Path, sha256: str, target: Path) -> None:
    """Releases share one copy by hard links, so that each folder is still whole by itself."""
    for name in release_names(workspace):
        with suppress(OSError, AirledgerError):
            earlier = release_folder(workspace, name) / "inputs" / sha256
            if file_sha256(earlier) == sha256:
                os.link(earlier, target)
                return
    kept = workspace / INPUTS_NAME / sha256
    if not kept.is_file() or file_sha256(kept) != sha256:
        raise AirledgerError(f"{kept}: this copy of an input is lost or damaged.\n  Build again.")
    shutil.copyfile(kept, target)


def _seal(folder: Path, manifest: Manifest) -> None:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    files = {path.relative_to(folder).as_posix(): file_sha256(path) for path in paths}
    _write_json(folder / MANIFEST_NAME, manifest | {"files": files})
    (folder / SEAL_NAME).write_bytes(seal_of(folder))
    for path in (*paths, folder / MANIFEST_NAME, folder / SEAL_NAME):
        if os.access(path, os.W_OK):
            with path.open("r+b") as file:
                os.fsync(file.fileno())
        path.chmod(READ_ONLY)


def seal_of(folder: Path) -> bytes:
    """The manifest's own hash, as `sha256sum` writes it."""
    return f"{file_sha256(folder / MANIFEST_NAME)}  {MANIFEST_NAME}\n".encode()


def _write_json(path: Path, content: object) -> None:
    path.write_bytes(json.dumps(content, indent=1, ensure_ascii=False).encode() + b"\n")
