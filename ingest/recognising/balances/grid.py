"""A table in a sheet: its header, the rows below it, and the captions above it."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from ingest.cleaning.years import years_in
from ingest.labels import label_key, plain, without_footnote
from ingest.opening.sheets import Sheet, Text, cell_position
from ingest.problems import Place
from ingest.recognising.balances.schema import Layout, Source
from ingest.resolving.label_map import LabelMap

ROWS_SEARCHED = 40
BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_LETTERS = re.compile(r"([A-Z]{1,3})(?:\s*-\s*([A-Z]{1,3}))?")


class Heading(NamedTuple):
    text: str
    row: int
    spellings: tuple[str, ...]
    """The texts by which it may be known, the surest first."""
    units: tuple[tuple[int, str], ...] = ()
    """Row and text of each unit that it states."""
    translation: str | None = None


@dataclass
class Grid:
    sheet: Sheet
    header: range
    by_row: dict[str, tuple[Source, list[int]]] = field(default_factory=dict)
    by_column: dict[str, tuple[Source, range]] = field(default_factory=dict)
    value_columns: list[int] = field(default_factory=list)

    @property
    def body(self) -> slice:
        return slice(self.header.stop, None)

    @property
    def span(self) -> range:
        return range(self.sheet.width)

    @property
    def anchor(self) -> Place | None:
        """The cell by which its tables are cited; else each one's first figure is."""
        return None

    @cached_property
    def captions(self) -> list[Text]:
        """A title may also be in the header's first cell."""
        return self.sheet.texts_above(self.header.stop)

    def first_labels(self) -> list[int]:
        """The columns of which the first filled cell is a row's label."""
        texts = self.sheet.texts_above(self.header.stop + ROWS_SEARCHED)
        counts = Counter(column for row, column, _ in texts if row >= self.header.stop)
        return [min((i for i, n in counts.items() if 2 * n > max(counts.values())), default=0)]

    def spellings(self, rows: range, column: int) -> list[str]:
        """A heading over several rows: all of it, with a merged cell above, then each line."""
        own = [text for row in rows if (text := self.sheet.text(row, column))]
        merged = [self._leftwards(row, column) for row in rows[:-1]] + own[-1:]
        return [" ".join(own), " ".join(filter(None, merged)), *own[::-1]] if own else []

    def _leftwards(self, row: int, column: int) -> str:
        texts = (self.sheet.text(row, i) for i in range(column, min(self.value_columns) - 1, -1))
        return next(filter(None, texts), "")

    def heading(self, rows: range, column: int, units: LabelMap | None) -> Heading | None:
        """With `units`, the heading is searched for one, and is also known without it."""
        spellings = self.spellings(rows, column)
        if not spellings:
            return None
        heading = Heading(spellings[1], self.header[-1], tuple(spellings))
        if units is None:
            return heading
        lines = [self._leftwards(row, column) for row in rows[:-1]]
        bracketed = [
            text for line in (spellings[0], *lines) for text in BRACKETED.findall(plain(line))
        ]
        texts = (*spellings, *bracketed, *filter(None, lines))
        unit = next((text for text in texts if units.find([text])), None)
        if unit is None:
            return heading
        bare = BRACKETED.sub(lambda m: "" if units.find([m[1]]) else m[0], plain(spellings[0]))
        return heading._replace(spellings=(*spellings, bare), units=((heading.row, unit),))

    def columns_named(self, name: str) -> list[int]:
        """By heading, else by letter or range of letters."""
        key = label_key(name)
        for column in range(max(len(self.sheet.rows[row]) for row in self.header)):
            if any(label_key(self.sheet.text(row, column)) == key for row in self.header):
                return [column]
        if letters := _LETTERS.fullmatch(name):
            first, last = (cell_position(f"{text or letters[1]}1")[1] for text in letters.groups())
            return list(range(first, min(last + 1, self.sheet.width)))
        return []


def find_grid(sheet: Sheet, layout: Layout, header: range | int) -> Grid | None:
    """At the stated rows if they look like the header, else at the first that do."""
    if layout.headings and not _may_contain(sheet, layout.headings[0]):
        return None
    if isinstance(header, range):
        candidates = [header]
    else:
        lasts = range(header - 1, min(len(sheet.rows), ROWS_SEARCHED))
        candidates = [range(last + 1 - header, last + 1) for last in lasts]
    best, best_score = None, 0
    for rows in candidates:
        if (score := _known_headings(sheet, rows, layout)) > best_score:
            best, best_score = Grid(sheet, rows), score
            if layout.headings:
                break
    return best


def _may_contain(sheet: Sheet, spellings: list[str]) -> bool:
    """A heading over several rows begins with its first."""
    return any(
        key[0].isdigit() or not sheet.opening_keys.isdisjoint(accumulate(key))
        for key in filter(None, map(label_key, spellings))
    )


def _known_headings(sheet: Sheet, rows: range, layout: Layout) -> int:
    if rows[-1] >= len(sheet.rows):
        return 0
    grid = Grid(sheet, rows, value_columns=[0])
    columns = [grid.spellings(rows, i) for i in range(max(len(sheet.rows[r]) for r in rows))]
    if layout.headings:
        texts = [text for spellings in columns for text in spellings]
        keys = {label_key(form) for text in texts for form in (text, without_footnote(text))}
        return int(all(keys.intersection(map(label_key, wanted)) for wanted in layout.headings))
    count = 0
    for attribute, sources in layout.sources.items():
        for source in sources:
            if source.kind == "header" and attribute in ("flow", "fuel", "region"):
                labels = layout.labels[attribute]
                count += sum(labels.is_own(texts) for texts in columns if texts)
            elif source.kind == "header" and attribute == "year":
                count += sum(bool(years_in(texts[0])) for texts in columns if texts)
            elif source.kind == "column":
                names = set(map(label_key, source.where))
                count += sum(label_key(texts[0]) in names for texts in columns if texts)
    # One known word is any sheet's, unless the layout says that this is its header.
    is_stated = isinstance(layout.header, range) and bool(layout.files)
    return count if count >= 2 else int(is_stated and any(columns))
