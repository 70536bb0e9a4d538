"""What each row's labels say, by the block that it is in and by how often each has occurred."""

from collections import Counter

from ingest.labels import label_key, without_footnote
from ingest.opening.sheets import Value, as_text
from ingest.recognising.balances.columns import year_of
from ingest.recognising.balances.grid import Grid
from ingest.recognising.balances.schema import Layout
from ingest.recognising.context import ReadContext
from ingest.resolving.label_map import FIRST, Label, LabelBook, Meaning, Position

KnownLabels = dict[tuple[str, str, Position], tuple[Label, str | None]]
"""By attribute, text and position: the label, and the block that it begins."""


class RowLabels:
    def __init__(
        self,
        grid: Grid,
        layout: Layout,
        book: LabelBook,
        context: ReadContext,
        of_file: dict[bool, KnownLabels],
    ) -> None:
        """The sheets of a file repeat their flows and fuels, so they share `of_file`."""
        self._grid, self._layout, self._book, self._context = grid, layout, book, context
        self._is_long = {"flow", "fuel"} <= grid.by_row.keys()
        self._known = of_file.setdefault(self._is_long, {})
        self._others: dict[tuple[str, str], Label] = {}
        self._last = {attribute: book.label(attribute, "", None) for attribute in grid.by_row}
        self._merged: dict[int, dict[int, int]] = {}
        self._blocks = dict.fromkeys(grid.by_row, "")
        self.seen: Counter[str] = Counter()
        self._seen_in_block: Counter[str] = Counter()

    def of(self, number: int, row: list[Value]) -> list[Label]:
        """In the order of the grid's `by_row`."""
        labels = []
        for attribute, (source, columns) in self._grid.by_row.items():
            if len(columns) == 1:
                value = row[columns[0]] if columns[0] < len(row) else ""
                text = value if type(value) is str else as_text(value)
            else:
                texts = [as_text(row[column]) for column in columns if column < len(row)]
                is_first_filled = source.kind == "first"
                text = next(filter(str.strip, texts), "") if is_first_filled else " ".join(texts)
            text = source.cut(text.strip()).strip() if source.piece else text.strip()
            if attribute in ("flow", "fuel"):
                if not text and self._is_long and self._is_merged_with_above(number, columns):
                    labels.append(self._last[attribute])
                    continue
                self._last[attribute] = self._flow_or_fuel(attribute, text)
            elif text and text != self._last[attribute].text:  # a blank repeats the one above
                self._last[attribute] = self._other(attribute, text, number)
            labels.append(self._last[attribute])
        return labels

    def _is_merged_with_above(self, number: int, columns: list[int]) -> bool:
        if columns[0] not in self._merged:
            self._merged[columns[0]] = self._grid.sheet.merged_down(columns[0])
        return number in self._merged[columns[0]]

    def _other(self, attribute: str, text: str, number: int) -> Label:
        if attribute != "unit" and not self._is_long:
            self._blocks = dict.fromkeys(self._blocks, "")
            self.seen, self._seen_in_block = Counter(), Counter()
        if (key := (attribute, text)) not in self._others:
            if attribute == "year":
                place = self._grid.sheet.place(number, self._grid.by_row[attribute][1][0])
                meaning = year_of(text, place, self._context)
            else:
                meaning = self._layout.labels[attribute].find([text])
            self._others[key] = self._book.label(attribute, text, meaning)
        return self._others[key]

    def _flow_or_fuel(self, attribute: str, text: str) -> Label:
        block, key = self._blocks[attribute], ""
        if self._is_long or not text:
            # There a label occurs once for each of the others, so its occurrences tell nothing.
            at = Position(1, block) if block else FIRST
        else:
            key = label_key(without_footnote(text))
            in_table = self.seen[key] = self.seen.get(key, 0) + 1
            in_block = self._seen_in_block[key] = self._seen_in_block.get(key, 0) + 1
            at = Position(in_table, block, in_block)
        if not (known := self._known.get((attribute, text, at))):
            known = self._known[attribute, text, at] = self._look_up(attribute, text, at)
        label, begun = known
        if begun:
            self._blocks[attribute], self._seen_in_block = begun, Counter([key])
        return label

    def _look_up(self, attribute: str, text: str, at: Position) -> tuple[Label, str | None]:
        """And the block that it begins."""
        labels = self._layout.labels[attribute]
        if not text:
            return self._book.label(attribute, text, None), None
        block = labels.block_begun_by(text, at)
        if self._is_long and not block and label_key(text) == label_key(at.block):
            block = at.block
        meaning = labels.find([text], Position(at.in_table, block) if block else at)
        # A heading's own figures are a subtotal, unless the layout maps it too.
        heading = Meaning(text, left_out_as="subtotal") if block else None
        return self._book.label(attribute, text, meaning or heading), block
