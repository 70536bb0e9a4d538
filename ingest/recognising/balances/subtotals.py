"""Finds the rows and columns that are sums of their neighbours, and would count twice."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ingest.opening.sheets import Value
from ingest.resolving.label_map import Meaning
from ingest.resolving.vocabulary import Vocabulary

MOST_PARTS = 40
TOLERANCE = 0.001
_SIGNS_AND_MARKS = str.maketrans("\u2212\u2013△▲", "----", " \u00a0\u202f*pr'")


def as_number(value: Value, decimal: str | None = None) -> float:
    """Roughly: whatever is no plain figure is zero."""
    if not isinstance(value, str):
        return value if isinstance(value, float) else 0
    text = value.translate(_SIGNS_AND_MARKS).rstrip("e")
    text = text.replace(".", "").replace(",", ".") if decimal == "," else text.replace(",", "")
    try:
        return float(text) if text[-1:].isdigit() else 0
    except ValueError:
        return 0


def as_numbers(
    rows: Sequence[Sequence[Value]], columns: Sequence[int], decimal: str | None = None
) -> NDArray[np.float64]:
    grid = [[as_number(row[i], decimal) if i < len(row) else 0 for i in columns] for row in rows]
    numbers: NDArray[np.float64] = np.nan_to_num(
        np.array(grid, dtype=float).reshape(len(rows), len(columns)), posinf=0, neginf=0
    )
    return numbers


def sums_among(lines: NDArray[np.float64]) -> Iterator[tuple[int, list[int]]]:
    """Each line that is the sum of a run after or before it; and that run's lines with figures."""
    rounding = 0.5 if np.array_equal(lines, lines.round()) else 0.05
    for whole, figures in enumerate(lines):
        after = np.arange(whole + 1, min(whole + 1 + MOST_PARTS, len(lines)))
        for run in (after, np.arange(whole - 1, max(whole - 1 - MOST_PARTS, -1), -1)):
            slack = TOLERANCE * abs(figures) + rounding * np.arange(2, run.size + 2)[:, None]
            agrees = (abs(lines[run].cumsum(axis=0) - figures) <= slack).all(axis=1)
            # Small figures agree by chance.
            is_informative = (abs(figures) > 20 * slack).sum(axis=1) >= 2
            ends = np.flatnonzero(agrees & is_informative)
            parts = [int(i) for i in run[: ends[0] + 1] if lines[i].any()] if ends.size else []
            # A line that is all but zero makes no sum of two that are merely equal.
            if sum((abs(lines[i]) > slack[ends[0]]).any() for i in parts) >= 2:
                yield whole, parts
                break


def counts_twice(kind: str, whole: Meaning, part: Meaning, vocabulary: Vocabulary) -> bool:
    """Unless the part is taken out of the whole, or its flow is inside the whole's."""
    wholes, parts = ([code for code, weight in m.targets if weight > 0] for m in (whole, part))
    if any((code, -1) in part.targets for code in wholes):
        return False
    if kind == "fuel":
        return bool(wholes and parts)

    return any(
        vocabulary.flows[outer]["subsector_code"]
        and vocabulary.flows[inner]["subsector_code"]
        and not vocabulary.is_part_of(inner, outer)
        for outer in wholes
        for inner in parts
    )
