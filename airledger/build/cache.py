"""Keeps the warehouse of no inputs for every workspace. It holds nothing of any user's.

An entry is one zip file, named by the hash of the code: one rename makes it appear, and its
checksums tell if it is damaged. A cache that is missing, damaged or read-only costs only time.
"""

import hashlib
import json
import os
import shutil
import tempfile
import zlib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from airledger.build.stages.workers import EMPTY_NAME, PLAN_NAME
from airledger.project import PROJECT_DIR

ENTRIES_KEPT = 8
MEMBERS = (EMPTY_NAME, PLAN_NAME)
# RuntimeError is for a user without a home, and for a zip file that asks for a password.
_FAULTS = (OSError, RuntimeError, BadZipFile, KeyError, EOFError, ValueError, zlib.error)


def _folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "airledger"


def entry_of(versions: Mapping[str, str]) -> Path:
    identity = json.dumps([str(PROJECT_DIR), versions]).encode()
    return _folder() / f"{hashlib.sha256(identity).hexdigest()}.zip"


def fetch(versions: Mapping[str, str], scratch: Path) -> bool:
    """Unpacks the entry of these versions, if there is a sound one."""
    try:
        entry = entry_of(versions)
        with ZipFile(entry) as archive:
            if archive.comment.decode() != entry.stem:
                raise BadZipFile("another entry")
            archive.extractall(scratch, MEMBERS)
    except _FAULTS:
        for name in MEMBERS:
            (scratch / name).unlink(missing_ok=True)
        return False
    with suppress(OSError):
        entry.touch()
    return True


def is_writable() -> bool:
    try:
        _folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=_folder()).close()
    except _FAULTS:
        return False
    return True


def keep(versions: Mapping[str, str], scratch: Path) -> None:
    with suppress(*_FAULTS):
        entry = entry_of(versions)
        handle, draft = tempfile.mkstemp(suffix=".new", dir=entry.parent)
        with (
            os.fdopen(handle, "wb") as file,
            ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive,
        ):
            archive.comment = entry.stem.encode()
            for name in MEMBERS:
                archive.write(scratch / name, name)
        shutil.rmtree(entry, ignore_errors=True)
        Path(draft).replace(entry)
        for old in sorted(entry.parent.iterdir(), key=os.path.getmtime)[:-ENTRIES_KEPT]:
            old.unlink()
