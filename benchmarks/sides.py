"""Has the last release and today's code do the same work in turn."""

import tempfile
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from airledger.project import PROJECT_DIR
from airledger.text import table
from benchmarks.measure import Command, Measurement, measure
from benchmarks.released import LAST, airledger_of, released_code


@dataclass(frozen=True)
class Side:
    code: Path
    cache: Path

    @property
    def airledger(self) -> list[str]:
        return airledger_of(self.code, self.cache)


Work = Callable[[Side, Path], Command]
"""Prepares a folder, untimed, and returns the command to time."""


def both_sides(scratch: Path) -> tuple[Side, Side]:
    """The last release, and today's code."""
    released = Side(released_code(scratch / "old" / "code"), scratch / "old" / "cache")
    return released, Side(PROJECT_DIR, scratch / "new" / "cache")


def compare_sides(sides: tuple[Side, Side], works: Mapping[str, Work], n_runs: int) -> None:
    """Prints today's median times as ratios to the release's. In each run, a side's works share a
    fresh folder. The sides alternate, so that a slow spell of the machine hits both."""
    runs: dict[tuple[str, Side], list[Measurement]] = defaultdict(list)
    for _ in range(n_runs):
        with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as new:
            for name, work in works.items():
                for side, folder in zip(sides, (old, new), strict=True):
                    runs[name, side].append(measure(work(side, Path(folder))))
    headings = (
        *("work", f"{LAST} s", "now s", "ratio", "ratio of processor time"),
        *(f"{LAST} peak MB", "now peak MB", "warehouse MB"),
    )
    rows = [(name, *_figures(*(runs[name, side] for side in sides))) for name in works]
    print("\n".join(table(headings, rows)) + "\n", flush=True)


def _figures(old: list[Measurement], new: list[Measurement]) -> tuple[object, ...]:
    old_s, new_s = (median(run.wall_s for run in runs) for runs in (old, new))
    old_used_s, new_used_s = (median(run.processor_s for run in runs) for runs in (old, new))
    return (
        *(round(old_s, 1), round(new_s, 1)),
        *(round(new_s / old_s, 2), round(new_used_s / old_used_s, 2)),
        *(round(max(run.peak_mb for run in runs)) for runs in (old, new)),
        round(new[-1].warehouse_mb or 0) or "",
    )
