"""Text for a terminal."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def harmless(text: str) -> str:
    """Control characters from a user's file are shown, and not obeyed by the terminal."""
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], text)


def figure(value: float, digits: int = 6) -> str:
    """A number with thousands separators, and no exponent unless it is tiny."""
    return f"{value:,.0f}" if abs(value) >= 10 ** (digits - 1) else f"{value:,.{digits}g}"


def mass(tonnes: float, digits: int = 4) -> str:
    for unit, size in (("Mt", 1e6), ("kt", 1e3)):
        if abs(tonnes) >= size:
            return f"{figure(tonnes / size, digits)} {unit}"
    return f"{figure(tonnes, digits)} t"


def span(first_year: int, last_year: int) -> str:
    return str(first_year) if first_year == last_year else f"{first_year}-{last_year}"


def listing(names: Sequence[str], shown: int = 3) -> str:
    more = f" and {len(names) - shown} more" if len(names) > shown else ""
    return ", ".join(names[:shown]) + more


def series(names: Sequence[str], conjunction: str = "and") -> str:
    """As in "a, b and c"."""
    return f" {conjunction} ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def clause(names: Sequence[str], singular: str, plural: str) -> str:
    """As in "a is" and "a and b are"."""
    return f"{series(names)} {singular if len(names) == 1 else plural}"


def paragraphs(sections: Iterable[Iterable[str]]) -> str:
    """Each section's lines, with an empty line between sections that have any."""
    return "\n\n".join(filter(None, ("\n".join(lines) for lines in sections)))


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)


def _cell(value: object) -> str:
    if value is None:
        return "NULL"
    text = figure(value, 10) if isinstance(value, float) else str(value)
    return harmless(text).replace("\n", "\\n")


def table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> list[str]:
    """Aligned lines, with numbers to the right."""
    is_numeric = [
        any(type(row[i]) in (int, float, Decimal) for row in rows) for i in range(len(headings))
    ]
    cells = [[_cell(value) for value in row] for row in (headings, *rows)]
    widths = [max(_width(row[i]) for row in cells) for i in range(len(headings))]
    cells.insert(1, ["-" * width for width in widths])
    lines = []
    for row in cells:
        pads = [" " * (width - _width(text)) for text, width in zip(row, widths, strict=True)]
        padded = zip(row, pads, is_numeric, strict=True)
        lines.append("  ".join(p + t if right else t + p for t, p, right in padded).rstrip())
    return lines
