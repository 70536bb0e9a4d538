"""A text file that is too long for the memory, or packed by gzip."""

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import IO, cast

from ingest.opening import limits
from ingest.opening.delimited import split_rows
from ingest.opening.encodings import DECLARE
from ingest.opening.sheets import Value
from ingest.problems import BadValueError

GZIP_SIGNATURE = b"\x1f\x8b"
SAMPLE_BYTES = 1_000_000
_UNDECODED = re.compile(r"[\udc80-\udcff]")
_DAMAGED = "Copy or download it again."


def _open(path: Path) -> IO[bytes]:
    with path.open("rb") as file:
        is_packed = file.read(2) == GZIP_SIGNATURE
    return cast(IO[bytes], gzip.open(path)) if is_packed else path.open("rb")


def opening_bytes(path: Path) -> tuple[bytes, bool]:
    """The unpacked file, or its first whole lines if it is long; and whether that is all of it."""
    try:
        with _open(path) as file:
            content = file.read(limits.STREAMED_ABOVE_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise BadValueError(f"the file is truncated or damaged ({error}).", _DAMAGED) from error
    if not content[-limits.EMPTY_LINES * 2 :].strip(b"\r\n"):
        limits.check_limit(len(content), limits.EMPTY_LINES, "empty lines in a row")
    if len(content) <= limits.STREAMED_ABOVE_BYTES:
        return content, True
    limits.check_limit(
        len(content) // path.stat().st_size, limits.PACKING_RATIO, "times its packed size"
    )
    end = max(content.rfind(b"\n", 0, SAMPLE_BYTES), content.rfind(b"\r", 0, SAMPLE_BYTES)) + 1
    first_end = min(content.find(mark) % len(content) for mark in (b"\n", b"\r"))
    last_start = max(content.rfind(b"\n"), content.rfind(b"\r"))
    longest = max(first_end, len(content) - last_start) // 4  # a character takes up to 4 bytes
    limits.check_limit(longest, limits.LINE_CHARACTERS, "characters in a line")
    if content.startswith(codecs.BOM_UTF16_LE):
        end += 1
    return content[:end], False


def stream_rows(path: Path, encoding: str, delimiter: str) -> Iterator[list[Value]]:
    try:
        with _open(path) as file:
            text = io.TextIOWrapper(file, encoding, "surrogateescape", newline="")
            yield from split_rows(_lines(text, encoding, path.stat().st_size), delimiter)
    except UnicodeError as error:
        raise BadValueError(f"the file is not valid {encoding}.", DECLARE) from error
    except (OSError, EOFError, zlib.error) as error:
        raise BadValueError(f"the file is truncated or damaged ({error}).", _DAMAGED) from error


def _lines(text: IO[str], encoding: str, packed_bytes: int) -> Iterator[str]:
    size, limit = 0, min(limits.UNPACKED_TEXT_BYTES, packed_bytes * limits.PACKING_RATIO)
    for number, line in enumerate(iter(partial(text.readline, limits.LINE_CHARACTERS + 1), ""), 1):
        size += len(line)
        if size > limit:
            limits.check_limit(size, limit, "unpacked bytes")
        if not line.isascii() and _UNDECODED.search(line):
            raise BadValueError(f"line {number} is not valid {encoding}.", DECLARE)
        yield line
