"""Which lines of a table are the sums of which, by their figures alone."""

from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

MOST_PARTS = 80
TOLERANCE = 0.002
AGREEING_SHARE = 0.9
"""Publishers make slips, so a few figures may miss their sum."""
COVERED_SHARE = 0.25
Lines = NDArray[np.float64]


@dataclass
class Tree:
    parents: dict[int, int] = field(default_factory=dict)

    def children(self, line: int) -> list[int]:
        return [child for child, parent in self.parents.items() if parent == line]

    def ancestors(self, line: int) -> list[int]:
        """The nearest first."""
        found = []
        while line in self.parents:
            line = self.parents[line]
            found.append(line)
        return found


def find_sums(lines: Lines, memos: Collection[int], totals: Collection[int]) -> Tree:
    """A sum's parts are next to it, above or below, and may be sums themselves.

    `memos` are no parts of any sum. Of two equal lines, the first is the sum, unless only the
    other is among `totals`.
    """

    def rank(line: int) -> tuple[bool, int]:
        return line not in totals, line

    lines = lines[:, lines.any(axis=0)]
    rounding = 0.5 if np.array_equal(lines, lines.round()) else 0.05
    tree, wholes = Tree(), {i for i in range(len(lines)) if not lines[i].any()} | {*memos}
    for may_be_single in (False, True, False):
        while True:
            matches = []
            for whole in (i for i in range(len(lines)) if i not in wholes):
                for step in (1, -1):
                    run = _run(tree, whole, step, len(lines), memos)
                    parts = run[: _length_of_sum(lines[whole], lines[run], rounding)]
                    filled = [i for i in parts if lines[i].any()]
                    is_single = may_be_single and len(filled) == 1
                    if len(filled) > 1 or (is_single and rank(whole) < rank(filled[0])):
                        matches.append((abs(lines[whole]).sum(), len(parts), whole, parts))
            if not matches:
                break
            for *_, whole, parts in sorted(matches):  # the inner sums first
                is_free = not any(i in tree.parents or i in tree.ancestors(whole) for i in parts)
                if is_free and whole not in wholes:
                    tree.parents |= dict.fromkeys(parts, whole)
                    wholes.add(whole)
    return tree


def _run(tree: Tree, whole: int, step: int, n_lines: int, memos: Collection[int]) -> list[int]:
    """The lines to one side that are in no sum yet."""
    run: list[int] = []
    above = tree.ancestors(whole)
    for line in range(whole + step, n_lines if step > 0 else -1, step):
        if line in above or (above and tree.parents.get(line) in above) or len(run) == MOST_PARTS:
            break
        if line not in tree.parents and line not in memos:
            run.append(line)
    return run


def _length_of_sum(whole: Lines, run: Lines, rounding: float) -> int:
    if not len(run):
        return 0
    sums = run.cumsum(axis=0)
    errors = abs(sums - whole)
    slack = TOLERANCE * abs(whole) + rounding * np.sqrt(np.arange(2, len(run) + 2))[:, None] * 1.5
    matters = np.maximum(abs(sums), abs(whole)) > slack
    agrees = (errors <= slack) & matters
    shares = agrees.sum(axis=1) / np.maximum(matters.sum(axis=1), 1)
    # A publisher may give the parts in only some of its years.
    given = agrees.sum(axis=1) / np.maximum((matters & (sums != 0)).sum(axis=1), 1)
    is_wide = (agrees * abs(whole)).sum(axis=1) >= COVERED_SHARE * abs(whole).sum()
    shares = np.where(is_wide & (run.any(axis=1).cumsum() > 1), given, shares)
    # Small figures agree by chance.
    is_informative = (agrees & (abs(whole) > 20 * slack)).any(axis=1)
    ends = np.flatnonzero((shares >= AGREEING_SHARE) & is_informative)
    return int(ends[errors[ends].sum(axis=1).round(6).argmin()]) + 1 if ends.size else 0
