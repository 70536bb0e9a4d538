"""Tables that are found by their corner. A printed one may continue beside or below itself, and
has a heading of many short lines, often in two languages."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from ingest.cleaning.numbers import is_nonzero_number
from ingest.labels import is_east_asian, label_key, plain, split_languages
from ingest.opening.sheets import Sheet, Text
from ingest.problems import Place
from ingest.recognising.balances.grid import Grid, Heading
from ingest.recognising.balances.schema import Corner, Layout
from ingest.resolving.label_map import LabelMap

_TALLEST_HEADER = 40
_BRACKET = re.compile("[()（）]")
_BRACKETED = re.compile(r"\(([^()]*)\)")


@dataclass(kw_only=True)
class Panel(Grid):
    corner_row: int
    label_columns: range
    data_columns: range
    unit_row: int | None
    end_row: int = 0
    own_captions: list[Text] = field(default_factory=list)

    @property
    def body(self) -> slice:
        return slice(self.header.stop, self.end_row)

    @property
    def span(self) -> range:
        return self.data_columns

    @property
    def anchor(self) -> Place:
        return self.sheet.place(self.corner_row, self.label_columns.start)

    @cached_property
    def captions(self) -> list[Text]:
        return self.own_captions

    def first_labels(self) -> list[int]:
        return list(self.label_columns)

    def heading(self, rows: range, column: int, units: LabelMap | None) -> Heading | None:
        """Whatever is in brackets is its unit."""
        cells = tuple(
            (row, text)
            for row in rows
            if isinstance(text := self.sheet.at(row, column), str)
            and text.strip()
            and not is_nonzero_number(text.strip())
        )
        bare_unit_rows = frozenset(
            row
            for row, text in cells
            if row == self.unit_row or (units and not _BRACKET.search(text) and units.find([text]))
        )
        return _heading(cells, bare_unit_rows) if cells else None


@lru_cache(maxsize=4096)
def _heading(cells: tuple[tuple[int, str], ...], bare_unit_rows: frozenset[int]) -> Heading:
    text, rows = "", []
    for row, cell in cells:
        piece = f"({plain(cell).strip('()')}) " if row in bare_unit_rows else plain(cell) + " "
        text += piece
        rows += [row] * len(piece)
    units = tuple(
        (rows[match.start()], ("" if is_east_asian(match[1]) else " ").join(match[1].split()))
        for match in _BRACKETED.finditer(text)
    )
    names = [name for name in split_languages(_BRACKETED.sub(" ", text)) if label_key(name)]
    text = " ".join(text.split())
    # The English name has typos, so it decides nothing where there is another.
    return Heading(text, cells[0][0], (text, *names[:1]), units, "".join(names[1:]) or None)


def find_panels(sheet: Sheet, layout: Layout, corner: Corner) -> list[Panel]:
    keys = corner.keys
    if keys.isdisjoint(sheet.opening_keys):
        return []
    marks = {(r, c) for r, c, text in sheet.texts if label_key(text) in keys}
    # The English heading is next to or below the Chinese one.
    corners = sorted(
        (r, c) for r, c in marks if (r, c - 1) not in marks and (r - 1, c) not in marks
    )
    panels = []
    for row, column in corners:
        right = min((c for r, c in corners if r == row and c > column), default=sheet.width)
        labels = range(column, column + (2 if (row, column + 1) in marks else 1))
        data = range(labels.stop, right)
        header = _header_rows(sheet, layout, corner, row, labels, data)
        unit_key = label_key(corner.unit_row) if corner.unit_row else None
        unit_row = next((r for r in header if label_key(sheet.text(r, column)) == unit_key), None)
        panels.append(
            Panel(
                sheet,
                header,
                corner_row=row,
                label_columns=labels,
                data_columns=data,
                unit_row=unit_row,
            )
        )
    for panel in panels:
        header, first = panel.header, panel.label_columns.start
        tops = [other.header.start for other in panels if other.header.start >= header.stop]
        bottoms = [other.header.stop for other in panels if other.header.stop <= header.start]
        left = first if any(r == panel.corner_row and c < first for r, c in corners) else 0
        panel.end_row = min(tops, default=len(sheet.rows))
        panel.own_captions = [
            (r, c, text)
            for r, c, text in sheet.texts
            if max(bottoms, default=0) <= r < header.start and left <= c < panel.data_columns.stop
        ]
    return panels


def _header_rows(
    sheet: Sheet, layout: Layout, corner: Corner, corner_row: int, labels: range, data: range
) -> range:
    allowed = {"", label_key(corner.unit_row or ""), *corner.keys}

    def is_unlabelled(row: int) -> bool:
        return all(label_key(sheet.text(row, column)) in allowed for column in labels)

    def has_headings(row: int) -> bool:
        cells = [sheet.text(row, column) for column in data]
        texts = [text for text in cells if text and not is_nonzero_number(text)]
        is_title = any(pattern.search(text) for pattern in layout.titles for text in texts)
        return len(texts) > 1 and not is_title

    top, bottom = corner_row, corner_row + 1
    while top > 0 and is_unlabelled(top - 1) and has_headings(top - 1):
        top -= 1
    while bottom < min(len(sheet.rows), corner_row + _TALLEST_HEADER) and is_unlabelled(bottom):
        bottom += 1
    return range(top, bottom)
