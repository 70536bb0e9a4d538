"""Opens an input file as sheets, by its content."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from ingest.opening import limits
from ingest.opening.delimited import TEXT_SUFFIXES, read_delimited
from ingest.opening.discovery import InputFile, matches_any
from ingest.opening.long_text import opening_bytes, stream_rows
from ingest.opening.parquet import PARQUET_SIGNATURE, read_parquet
from ingest.opening.sheets import HEAD_ROWS, Sheet
from ingest.opening.spaced_text import is_reas, reas_sheet
from ingest.opening.workbooks import WORKBOOK_SIGNATURES, is_workbook, read_workbook
from ingest.problems import BadValueError, Log
from ingest.records import EarlierFile

SIGNATURE_BYTES = 4096


@dataclass
class OpenedFile:
    name: str
    sha256: str
    size_bytes: int
    sheets: list[Sheet] = field(default_factory=list)
    unchosen: list[str | None] = field(default_factory=list)
    """The sheets that airledger.yml leaves out."""
    earlier: EarlierFile | None = None
    """What an earlier build read from it, in place of its sheets."""
    configuration_kind: str | None = None
    """`settings` or `layout`, for a YAML file that says how to read the others."""
    why_skipped: str | None = None


def identify(file: InputFile, is_skipped: bool) -> OpenedFile:
    """The file's hash, and none of its sheets yet."""
    if file.is_lock:
        return OpenedFile(file.name, "", 0, why_skipped="Excel's lock file")
    size_bytes, why_skipped = file.path.stat().st_size, None
    if is_skipped:
        why_skipped = "airledger.yml says to skip it"
    elif file.fault:
        raise file.fault
    else:
        limits.check_limit(size_bytes, limits.FILE_BYTES, "bytes")
    with file.path.open("rb") as content:
        sha256 = hashlib.file_digest(content, "sha256").hexdigest()
    return OpenedFile(file.name, sha256, size_bytes, why_skipped=why_skipped)


def open_sheets(
    opened: OpenedFile,
    file: InputFile,
    encoding: str | None,
    chosen_sheets: Sequence[str],
    is_known: Callable[[str], bool],
    is_wanted: bool,
) -> None:
    sheets = read_sheets(file, encoding, is_known, is_wanted)
    is_table = sheets is not None
    opened.why_skipped = (
        "no known layout or header" if is_table else "not a workbook or a table of text"
    )
    names = [sheet.name.strip() for sheet in sheets or () if sheet.name]
    for pattern in chosen_sheets if names else ():
        if not any(matches_any(name, [pattern]) for name in names):
            raise BadValueError(
                f'airledger.yml chooses the sheet "{pattern}", which it does not have.',
                f"Name some of: {', '.join(names)}.",
            )
    for sheet in sheets or ():
        if chosen_sheets and sheet.name and not matches_any(sheet.name.strip(), chosen_sheets):
            opened.unchosen.append(sheet.name)
        else:
            opened.sheets.append(sheet)


def read_sheets(
    file: InputFile, encoding: str | None, is_known: Callable[[str], bool], is_wanted: bool
) -> list[Sheet] | None:
    """None for a file that is no table. One that is wanted may be text under any suffix."""
    with file.path.open("rb") as content:
        start = content.read(SIGNATURE_BYTES)
    suffix = file.path.suffix.lower()
    if start.startswith(PARQUET_SIGNATURE) or suffix == ".parquet":
        return [read_parquet(file.name, file.path)]
    if start.startswith(WORKBOOK_SIGNATURES) or is_workbook(start, suffix):
        return _workbook_sheets(file, is_workbook(start, suffix))
    if is_reas(start):
        return [reas_sheet(file.name, opening_bytes(file.path)[0])]
    if suffix == ".gz":
        suffix = Path(file.path.stem).suffix.lower()
    if suffix not in TEXT_SUFFIXES and not is_wanted:
        return None
    text, is_whole = opening_bytes(file.path)
    sheet = read_delimited(file.name, text, encoding, is_known)
    if sheet and not is_whole:
        assert sheet.encoding and sheet.delimiter
        sheet.stream = partial(stream_rows, file.path, sheet.encoding, sheet.delimiter)
        # The stream finds its own faults, and the sample may end inside a quoted cell.
        sheet.rows, sheet.deferred = sheet.rows[:HEAD_ROWS], Log(findings=sheet.deferred.findings)
    return [sheet] if sheet else []


def _workbook_sheets(file: InputFile, is_certain: bool) -> list[Sheet] | None:
    """Other archives and documents begin as a workbook does."""
    size_bytes = file.path.stat().st_size
    if size_bytes > limits.UNPACKED_WORKBOOK_BYTES and not is_certain:
        return None
    limits.check_limit(size_bytes, limits.UNPACKED_WORKBOOK_BYTES, "bytes of a workbook")
    content = file.path.read_bytes()
    return (
        read_workbook(file.name, content)
        if is_workbook(content, file.path.suffix.lower())
        else None
    )
