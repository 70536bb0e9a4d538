"""Text files to sheets: the delimiter is the one under which the labels are known."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import cast

from ingest.opening import limits
from ingest.opening.encodings import DECLARE, decoded
from ingest.opening.sheets import Sheet, Value
from ingest.problems import BadValueError, Place

TEXT_SUFFIXES = ("", ".csv", ".tsv", ".txt", ".tab", ".dat", ".xls", ".xlsx")
DELIMITERS = (",", "\t", ";", "|")
SAMPLE_ROWS = 50
SAMPLE_CHARACTERS = 120_000


def read_delimited(
    file: str, content: bytes, declared_encoding: str | None, is_known: Callable[[str], bool]
) -> Sheet | None:
    """The file as a sheet, or None if it contains no label of ours."""
    decoding = decoded(content, declared_encoding, is_known)
    delimiter = decoding and _delimiter(decoding.text[:SAMPLE_CHARACTERS], is_known)
    if not (decoding and delimiter):
        return None
    sheet = Sheet(file, None, [], delimiter, encoding=decoding.encoding)
    text = decoding.text.rstrip("\x1a")  # DOS's end-of-file mark
    try:
        sheet.rows.extend(split_rows(io.StringIO(text, newline=""), delimiter))
    except UnsplitRowError as fault:
        sheet.deferred.reject(sheet.place(len(sheet.rows), 0), fault)
    if decoding.bad_line:
        sheet.deferred.error(
            Place(file),
            f"line {decoding.bad_line} holds a byte that is not UTF-8, as the rest of the file is.",
            "Type that line's accented or Asian characters again. If the file is in another "
            "`encoding`, name it in airledger.yml.",
        )
    elif decoding.is_assumed:
        message = (
            f"the file is not UTF-8 and no label tells its encoding; read as {sheet.encoding}."
        )
        sheet.deferred.warn("assumed_encoding", Place(file), f"{message} {DECLARE}")
    return sheet


def _delimiter(sample: str, is_known: Callable[[str], bool]) -> str | None:
    hits = {}
    for delimiter in DELIMITERS:
        hits[delimiter] = 0
        rows = csv.reader(
            io.StringIO(sample, newline=""), delimiter=delimiter, skipinitialspace=True
        )
        for row in islice(rows, SAMPLE_ROWS):
            hits[delimiter] += sum(map(is_known, filter(None, row)))
    if not any(hits.values()):
        return None
    # Eurostat's TSV keeps its labels in the first cell, with commas between them.
    return "\t" if "\\TIME_PERIOD\t" in sample[:200].upper() else max(hits, key=hits.__getitem__)


class UnsplitRowError(BadValueError):
    """The rows before it are valid."""


def split_rows(lines: Iterable[str], delimiter: str) -> Iterator[list[Value]]:
    number = n_empty = 0
    try:
        for row in csv.reader(
            map(_within_limit, lines), delimiter=delimiter, skipinitialspace=True, strict=True
        ):
            number += 1
            n_empty = 0 if any(row) else n_empty + 1
            if n_empty > limits.EMPTY_LINES or len(row) > limits.CELLS_IN_A_LINE:
                limits.check_limit(n_empty, limits.EMPTY_LINES, "empty lines in a row")
                limits.check_limit(len(row), limits.CELLS_IN_A_LINE, "cells in a line")
            yield cast(list[Value], row)
    except csv.Error as error:
        if "field limit" in str(error):
            raise UnsplitRowError(
                f"row {number + 1} has a cell over the limit of "
                f"{limits.CELL_CHARACTERS:,} characters.",
                "Shorten it. If it is not that long, a quotation mark in it is never closed.",
            ) from error
        raise UnsplitRowError(
            f"row {number + 1} cannot be split into cells ({error}).",
            'Close its quotation marks, and double any " inside a quoted cell.',
        ) from error


def _within_limit(line: str) -> str:
    if len(line) > limits.LINE_CHARACTERS:
        limits.check_limit(len(line), limits.LINE_CHARACTERS, "characters in a line")
    return line
