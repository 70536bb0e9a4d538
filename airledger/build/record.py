"""What a workspace keeps of its last build beside the warehouse: the outcome and the inputs."""

import hashlib
import json
import platform
import shutil
from collections.abc import Mapping, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import TypedDict, cast

from airledger import __version__
from airledger.errors import AirledgerError
from airledger.hashing import file_sha256
from airledger.project import code_sha256
from airledger.warehouse import DATABASE_NAME
from ingest.opening.discovery import InputFile
from ingest.opening.limits import FILE_BYTES

RECORD_NAME = ".build.json"
UNFINISHED_NAME = ".build.unfinished"
INPUTS_NAME = ".inputs"
_LIBRARIES = (
    *("dbt-core", "dbt-duckdb", "duckdb", "great_expectations", "numpy", "pandas"),
    *("babel", "python-calamine", "scipy", "xlrd"),
)


class Record(TypedDict):
    database_sha256: str
    inputs_sha256: str
    kept_inputs: list[str]
    versions: dict[str, str]
    checks: dict[str, int]
    """The failing rows of each, by `stage.name`."""
    models_run: list[str]


def versions() -> dict[str, str]:
    """All that a build's rows depend on beside its inputs."""
    libraries = {name: version(name) for name in _LIBRARIES}
    code = {"airledger": __version__, "code_sha256": code_sha256()}
    return code | {"python": platform.python_version()} | libraries


def inputs_sha256(files: Sequence[InputFile], hashes: Mapping[str, str]) -> str:
    """The paths count too, since the patterns of airledger.yml may go by them."""
    listed = [(str(file.archive or file.path), file.name, hashes[file.name]) for file in files]
    return hashlib.sha256(json.dumps(listed).encode()).hexdigest()


def is_as_built(workspace: Path, record: Record) -> bool:
    database = workspace / DATABASE_NAME
    has_log = database.with_name(f"{DATABASE_NAME}.wal").exists()
    return not has_log and file_sha256(database) == record["database_sha256"]


def is_up_to_date(workspace: Path, record: Record, files: Sequence[InputFile]) -> bool:
    """By content and never by date: the same inputs, and the warehouse that they gave."""
    try:
        if any(file.path.stat().st_size > FILE_BYTES for file in files):
            return False
        hashes = {file.name: "" if file.is_lock else file_sha256(file.path) for file in files}
        return (
            inputs_sha256(files, hashes) == record["inputs_sha256"]
            and all(
                file_sha256(workspace / INPUTS_NAME / name) == name
                for name in record["kept_inputs"]
            )
            and is_as_built(workspace, record)
        )
    except OSError:
        return False


def keep_inputs(workspace: Path, by_sha256: Mapping[str, Path]) -> None:
    """Copies, because a file may have changed by the time that the build is released."""
    for sha256, source in by_sha256.items():
        target = workspace / INPUTS_NAME / sha256
        try:
            if not (target.is_file() and file_sha256(target) == sha256):
                target.parent.mkdir(exist_ok=True)
                shutil.copyfile(source, target)
                if file_sha256(target) != sha256:
                    raise AirledgerError(
                        f"{source}: changed while it was being read.\n  Build again."
                    )
        except OSError as error:
            raise AirledgerError(f"{source}: cannot be copied to {workspace}: {error}") from error


def mark_unfinished(workspace: Path) -> None:
    """Stays if the build fails or is killed."""
    (workspace / UNFINISHED_NAME).touch()


def mark_finished(workspace: Path) -> None:
    (workspace / UNFINISHED_NAME).unlink()


def write_record(workspace: Path, record: Record) -> None:
    (workspace / RECORD_NAME).write_text(json.dumps(record), encoding="utf-8")
    for path in (workspace / INPUTS_NAME).glob("*"):
        if path.name not in record["kept_inputs"]:
            path.unlink()
    mark_finished(workspace)


def read_record(workspace: Path) -> Record | None:
    try:
        record = json.loads((workspace / RECORD_NAME).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return None
    is_whole = isinstance(record, dict) and record.keys() >= Record.__required_keys__
    return cast(Record, record) if is_whole else None
