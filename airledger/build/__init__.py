"""A build: read, check, transform, publish. What the last build already did is not done again."""

import os
import shutil
from collections.abc import Callable, Sequence
from contextlib import ExitStack, nullcontext, suppress
from pathlib import Path

from airledger.build import cache, record
from airledger.build.quality.strictness import refuse_warnings
from airledger.build.quality.suites import CHECKS
from airledger.build.stages.workers import (
    EARLIER_NAME,
    EMPTY_NAME,
    PLAN_NAME,
    Message,
    OnCount,
    OutOfMemoryError,
    Worker,
    worker,
)
from airledger.build.workspace import publish, scratch_folder
from airledger.errors import AirledgerError
from airledger.hashing import file_sha256
from airledger.project import EXAMPLE_DIR
from airledger.releases.manifest import RELEASES_NAME
from airledger.warehouse import DATABASE_NAME
from ingest.opening.discovery import FoundInputs, find_inputs
from ingest.problems import InputError

MEMORY_TIMES = (1.0, 4.0)
"""Of the estimated limit, in each attempt. The estimate is tight, to keep most builds small."""


LARGE_INPUT_BYTES = 1_000_000
"""Larger inputs mostly have suspect rows, so Great Expectations loads while they are read."""


def build(
    inputs: Sequence[Path] | FoundInputs,
    workspace: Path,
    progress: Callable[[str], None] = lambda step: None,
    is_full: bool = False,
    is_strict: bool = False,
    on_count: OnCount = lambda done, total: None,
) -> Path:
    """Build the inputs, or the synthetic example if there are none. Returns the database's path.

    Raises AirledgerError for bad input or a failed check, and leaves the last warehouse whole.
    With `is_strict`, so does a warning that could move a total by over 1% and is not accepted.
    """
    with scratch_folder(workspace) as scratch:
        record.mark_unfinished(workspace)
        found = inputs if isinstance(inputs, FoundInputs) else _find(inputs, workspace, scratch)
        # Taken first, so that code which changes during a build is not recorded as its code.
        versions = record.versions()
        last = None if is_full else record.read_record(workspace)
        if last and last["versions"] != versions:
            last = None
        if last and record.is_up_to_date(workspace, last, found.files):
            progress("Nothing has changed since the last build")
            record.mark_finished(workspace)
            if is_strict:
                refuse_warnings(workspace)
        else:
            what = "file(s)" if inputs else "files of the synthetic example"
            for memory_times in MEMORY_TIMES:
                _provide_empty_warehouse(scratch, versions, progress, on_count)
                progress(f"Reading {len(found.files)} {what}")
                try:
                    request = {"found": found, "memory_times": memory_times, "is_full": is_full}
                    new = _run_stages(
                        request, workspace, scratch, last, versions, progress, on_count
                    )
                    break
                except OutOfMemoryError:
                    if memory_times == MEMORY_TIMES[-1] or "AIRLEDGER_MEMORY_LIMIT" in os.environ:
                        raise
                    progress("Starting again with more memory")
                    for path in scratch.glob(f"{DATABASE_NAME}*"):
                        shutil.rmtree(path) if path.is_dir() else path.unlink()
            if is_strict:
                refuse_warnings(scratch)
            publish(scratch, workspace)
            record.write_record(workspace, new)
    return workspace / DATABASE_NAME


def _find(inputs: Sequence[Path], workspace: Path, scratch: Path) -> FoundInputs:
    # A workspace inside an input folder is no input; one that is the input folder is.
    is_input = any(path.resolve() == workspace.resolve() for path in inputs)
    own = [workspace / DATABASE_NAME, workspace / RELEASES_NAME] if is_input else [workspace]
    try:
        return find_inputs(inputs or [EXAMPLE_DIR], own, unpack_into=scratch / "unpacked")
    except InputError as error:
        raise AirledgerError(str(error)) from error


def _run_stages(
    request: Message,
    workspace: Path,
    scratch: Path,
    last: record.Record | None,
    versions: dict[str, str],
    progress: Callable[[str], None],
    on_count: OnCount,
) -> record.Record:
    found: FoundInputs = request["found"]
    with worker("transform", scratch, on_count) as transform, ExitStack() as stack:
        is_large = _size_bytes(found) > LARGE_INPUT_BYTES
        check = stack.enter_context(worker("check", scratch)) if is_large else None
        with worker("read", scratch, on_count) as read:
            if last and (scratch / PLAN_NAME).exists():
                _copy_last(workspace, scratch, last)
            raw = read(request) | {"is_full": request["is_full"]}
        kept = {
            raw["hashes"][file.name]: file.path for file in found.files if file.name in raw["used"]
        }
        record.keep_inputs(workspace, kept)
        built = _check_and_transform(raw, transform, scratch, progress, check)
    checks = {f"{c.suite}.{c.name}": built["warnings"].get(c.name, 0) for c in CHECKS}
    return {
        "database_sha256": file_sha256(scratch / DATABASE_NAME),
        "inputs_sha256": record.inputs_sha256(found.files, raw["hashes"]),
        "kept_inputs": sorted(kept),
        "versions": versions,
        "checks": checks | {f"dbt.{name}": 0 for name in built["tests"]},
        "models_run": built["models"],
    }


def _size_bytes(found: FoundInputs) -> int:
    with suppress(OSError):  # the reading stage reports it
        return sum(file.path.stat().st_size for file in found.files)
    return 0


def _check_and_transform(
    raw: Message,
    transform: Worker,
    scratch: Path,
    progress: Callable[[str], None],
    started_check: Worker | None = None,
) -> Message:
    """Side by side, unless a suspect row could stop the build."""
    progress("Checking the raw tables")
    suspects, warnings = raw.pop("suspects"), []
    may_stop = any(check.advice and check.name in suspects for check in CHECKS)

    def begin() -> None:
        progress("Computing and testing the marts")
        transform.ask(raw)

    if not may_stop:
        begin()
    if suspects:
        with nullcontext(started_check) if started_check else worker("check", scratch) as check:
            warnings = check({"suspects": suspects})["warnings"]
    if started_check:
        started_check.end()
    if may_stop:
        begin()
    transform.answer()
    return transform({"warnings": warnings})


def _provide_empty_warehouse(
    scratch: Path, versions: dict[str, str], progress: Callable[[str], None], on_count: OnCount
) -> None:
    """From the cache, or else built for it. Where it could not be kept, a build does without."""
    if cache.fetch(versions, scratch) or not cache.is_writable():
        return
    progress("Preparing an empty warehouse, once for this version")
    with worker("transform", scratch, on_count) as transform:
        with worker("read", scratch) as read:
            raw = read({"found": FoundInputs([], []), "memory_times": 1})
        _check_and_transform(raw, transform, scratch, progress=lambda step: None)
    (scratch / DATABASE_NAME).rename(scratch / EMPTY_NAME)
    # Code that has changed meanwhile must not be kept under its old hash.
    if record.versions() == versions:
        cache.keep(versions, scratch)


def _copy_last(workspace: Path, scratch: Path, last: record.Record) -> None:
    """Only as it was built: a warehouse that someone has written to is no ground to build on."""
    copy = scratch / EARLIER_NAME
    with suppress(OSError):
        shutil.copyfile(workspace / DATABASE_NAME, copy)
        if file_sha256(copy) == last["database_sha256"]:
            return
    copy.unlink(missing_ok=True)
