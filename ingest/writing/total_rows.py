"""Finds the rows of an input table that are the sum of their neighbours, under any name."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from ingest.problems import Log, Place
from ingest.resolving.dictionary import has_role, mentions

TOLERANCE = 0.002
MOST_PARTS = 200


@dataclass
class Part:
    place: Place
    whole: tuple[object, ...]
    """What it is a part of, such as a city's pollutant in a year."""
    names: tuple[str | None, ...]
    """From the widest to the narrowest."""
    amount: float
    kept_share: float = 1


Line = tuple[str, list[Part]]
"""A name, and the rows that have it."""


def _amount(line: Line) -> float:
    return sum(part.amount * part.kept_share for part in line[1])


def leave_out_totals(parts: Sequence[Part], log: Log) -> None:
    """Sets `kept_share`. Of a total that is more than its parts, the residual is kept."""
    for depth in reversed(range(len(parts[0].names) if parts else 0)):
        blocks: dict[object, dict[str, list[Part]]] = defaultdict(lambda: defaultdict(list))
        for part in parts:
            blocks[part.whole, part.names[:depth]][part.names[depth] or ""].append(part)
        places: dict[object, list[tuple[list[Line], Line]]] = defaultdict(list)
        for block in blocks.values():
            lines = list(block.items())
            for line in lines if len(lines) > 1 else ():
                first = line[1][0]
                places[first.whole[0], first.names[:depth], line[0]].append((lines, line))
        # A total of subtotals is checked once those are left out.
        for own in sorted(places.values(), key=lambda own: _amount(own[0][1])):
            _check_total(own, log)


def _check_total(places: list[tuple[list[Line], Line]], log: Log) -> None:
    """One name, in every year and pollutant that has it."""
    name, (first, *_) = places[0][1]
    if has_role(name, "total"):
        for lines, line in places:
            _keep_residual(line, sum(_amount(other) for other in lines if other is not line))
        message = f'"{name}" is a total: it counts only as far as it exceeds its parts.'
        log.warn("total_row", first.place, message)
        return
    runs = []
    for lines, line in places:
        if (run := max(_runs(lines, line), default=0)) == 0:
            return
        runs.append(run == sum(1 for other in lines if other is not line and _amount(other)))
    # Once, and among others, three figures may add up by chance.
    if mentions("total", name) or all(runs) or len(runs) > 1:
        for _, (_, rows) in places:
            for row in rows:
                row.kept_share = 0
        log.warn("total_row", first.place, f'"{name}" is the sum of its neighbours, and left out.')
    else:
        message = f'"{name}" equals the sum of its neighbours, but is counted as a part.'
        log.warn("possible_total_row", first.place, message)


def _keep_residual(line: Line, of_parts: float) -> None:
    total = _amount(line)
    share = 1 - of_parts / total if total - of_parts > TOLERANCE * total else 0
    for row in line[1]:
        row.kept_share *= share


def _runs(lines: list[Line], line: Line) -> Iterator[int]:
    """The lengths of the runs before or after it that add up to it."""
    at, total = lines.index(line), _amount(line)
    for run in (lines[at + 1 : at + MOST_PARTS], lines[max(at - MOST_PARTS, 0) : at][::-1]):
        sums = accumulate(filter(None, map(_amount, run)))
        for length, so_far in enumerate(sums, 1):
            if length > 1 and abs(so_far - total) <= TOLERANCE * total:
                yield length
            if so_far > total * (1 + TOLERANCE):
                break
