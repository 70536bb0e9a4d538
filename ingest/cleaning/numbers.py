"""Cells to numbers. A blank, a zero, a notation key and an error stay apart."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ingest.labels import plain, shortened
from ingest.opening.sheets import CellFault, Sheet, Value, as_text
from ingest.problems import BadValueError, Log

NOTATION_KEYS = frozenset({"NE", "NO", "IE", "NA", "C"})
BLANK_MARKS = frozenset({"", "-", "--", "\u2013", "\u2014", "\u2015", "...", ".."})
UNDECIDED = "?"
"""The decimal mark of a table in which even `1.632` could mean 1632."""

_NUMBER = re.compile(r"([+-]?)([0-9.,]*[0-9][.,]?)([eE][+-]?[0-9]{1,4})?")
_SPACED_THOUSANDS = re.compile(r"[+-]?[0-9]{1,3}(?:[ '\u2019][0-9]{3})+(?:[.,][0-9]+)?")
_PLAIN = re.compile(r"-?[0-9]{1,18}(?:\.[0-9]+)?")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾①-⒇❶-❿"
_FOOTNOTE_MARKS = re.compile(rf"^\s*[{_RAISED}]+|(?<!^10)[{_RAISED}][{_RAISED},\s]{{0,20}}$")
_MINUS_SIGNS = str.maketrans(dict.fromkeys("\u2212\u2013△▲", "-"))
_LONGEST_NUMBER = 400
_DOT_OF_THOUSANDS = re.compile(r"\s*-?[1-9][0-9]{0,2}\.[0-9]{3}\s*")
_DECLARE_DECIMAL = 'Set `decimal: "."` or `decimal: ","` for this file in airledger.yml.'
_FIX_ADVICE = "Give its value in a corrections table (docs/inputs.md), or mend the cell."


def without_raised_marks(text: str) -> str:
    """`5000¹` is 5000, and `500①` is 500. But `10³` may be a thousand, and so keeps its mark."""
    return text if text.isascii() else _FOOTNOTE_MARKS.sub("", text.strip())


def _split(text: str) -> tuple[str, str, str] | None:
    if len(text) > _LONGEST_NUMBER:
        return None
    if not text.isascii():
        text = without_raised_marks(text)
        # Made plain, these would become further digits of the figure.
        if any(unicodedata.category(character) == "No" for character in text):
            return None
    text = re.sub(r"^-\s+", "-", plain(text).translate(_MINUS_SIGNS))
    if _SPACED_THOUSANDS.fullmatch(text):
        text = re.sub("[ '\u2019]", "", text)
    match = _NUMBER.fullmatch(text)
    return (match[1], match[2], match[3] or "") if match else None


def _evident_mark(digits: str) -> str | None:
    """The decimal mark that these digits prove, if they prove one."""
    marks = [character for character in digits if character in ".,"]
    if not marks or _AMBIGUOUS.fullmatch(digits):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        is_grouped = all(len(group) == 3 for group in digits.split(marks[0])[1:])  # not a date
        return ("." if marks[0] == "," else ",") if is_grouped else None
    return marks[-1]


def decimal_mark(values: Iterable[Value], delimiter: str | None) -> str | None:
    """The mark that a table's numbers agree on; None if they give no sign."""
    marks: set[str] = set()
    for value in values:
        if not isinstance(value, str) or value.isdecimal():
            continue
        if "." in marks and _PLAIN.fullmatch(value):
            continue
        if (number := _split(value.rstrip("% "))) and (mark := _evident_mark(number[1])):
            marks.add(mark)
    if len(marks) == 1:
        return marks.pop()
    return UNDECIDED if marks or delimiter == ";" else None


def sheet_decimal_mark(
    sheet: Sheet, rows: slice, columns: Sequence[int], log: Log | None = None
) -> str | None:
    """Where nothing decides it, `1.632` stays a decimal, and the log is told of the first."""
    if not sheet.may_have_numbers_as_text:
        return None
    doubts: list[tuple[int, int, str]] = []

    def texts() -> Iterator[str]:
        for row, values in islice(enumerate(sheet.all_rows()), rows.start, rows.stop):
            for column in columns if values else ():
                if column < len(values) and isinstance(text := values[column], str) and text:
                    if not doubts and _DOT_OF_THOUSANDS.fullmatch(text):
                        doubts.append((row, column, text.strip()))
                    yield text

    mark = decimal_mark(texts(), sheet.delimiter)
    if log and doubts and mark is None:
        row, column, text = doubts[0]
        log.warn(
            "assumed_decimal",
            sheet.place(row, column),
            f'"{text}" and its like are read as decimals, though they may be thousands. '
            + _DECLARE_DECIMAL,
        )
    return mark


def is_nonzero_number(text: str) -> bool:
    """With either decimal mark."""
    parts = _split(text) if text[-1:].isdigit() else None
    return parts is not None and parts[1].strip("0.,") != ""


def parse_number(value: Value, decimal: str | None = None) -> float:
    if isinstance(value, CellFault):
        what = "a formula that was never computed" if value.text[:1] == "=" else "not a number"
        raise BadValueError(f"the cell holds {value.text}, which is {what}.", _FIX_ADVICE)
    number = value if isinstance(value, float) else _parse_text(value, decimal)
    if not math.isfinite(number):
        raise BadValueError(f'"{as_text(value)}" is not a finite number.', _FIX_ADVICE)
    return number


def _parse_text(text: str, decimal: str | None) -> float:
    shown = shortened(text.strip())
    not_a_number = BadValueError(f'text "{shown}" stands where a number belongs.', _FIX_ADVICE)
    parts = _split(text)
    if parts is None:
        raise not_a_number
    sign, digits, exponent = parts
    if _AMBIGUOUS.fullmatch(digits) and (decimal == UNDECIDED or (not decimal and "," in digits)):
        whole, fraction = re.split("[.,]", digits)
        raise BadValueError(
            f'"{text.strip()}" is ambiguous: it may be {sign}{whole}{fraction} or '
            f"{sign}{whole}.{fraction}.",
            _DECLARE_DECIMAL,
        )
    mark = _evident_mark(digits) or ("," if decimal == "," else ".")
    group = "," if mark == "." else "."
    if not re.fullmatch(rf"([0-9]*|[0-9]{{1,3}}([{group}][0-9]{{3}})+)([{mark}][0-9]*)?", digits):
        raise not_a_number
    return float(sign + digits.replace(group, "").replace(mark, ".") + exponent)


def parse_quantity(value: Value, decimal: str | None = None) -> tuple[float | None, str]:
    """A balance cell's number, and its status: `number`, `blank` or a notation key."""
    if isinstance(value, str):
        if decimal == "." and _PLAIN.fullmatch(value):
            return float(value), "number"
        text = plain(without_raised_marks(value) or value).upper()
        if text in BLANK_MARKS:
            return None, "blank"
        if text in NOTATION_KEYS:
            return None, text
    return parse_number(value, decimal), "number"


def parse_ages(text: str) -> tuple[int, int | None]:
    """The first and last age of `0`, `15-19` or `75+`."""
    pattern = r"([0-9]{1,3})(?:\s*[-~\u2013\u2014]\s*([0-9]{1,3}))?\s*[岁歳]?\s*(\+|及?以上)?"
    if match := re.fullmatch(pattern, plain(text)):
        first, last = int(match[1]), int(match[2] or match[1])
        if first <= last:
            return first, None if match[3] else last
    raise BadValueError(
        f'"{text}" is not an age or a range of ages.',
        "Write 0, 15-19 or 75+. A spreadsheet turns 5-9 into a date unless the cell is text.",
    )
