"""A row of an input table: its parsed values, and the cells that they come from."""

from dataclasses import dataclass
from typing import Any

from ingest.opening.sheets import Sheet, Value, as_text
from ingest.problems import Place


@dataclass(slots=True)
class Record:
    sheet: Sheet
    row: int
    cells: list[Value]
    positions: dict[str, int]
    values: dict[str, Any]

    def __getitem__(self, column: str) -> Any:
        """None for a blank cell or a column that the table lacks."""
        return self.values.get(column)

    def text(self, column: str) -> str:
        return as_text(self.cells[self.positions[column]]).strip()

    def original_cell(self, column: str) -> tuple[int | None, str]:
        index = self.positions[column]
        return self.sheet.original_cell(self.row, index, self.cells[index])

    def place(self, column: str) -> Place:
        return self.sheet.place(self.row, self.positions.get(column, 0))
