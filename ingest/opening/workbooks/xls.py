"""Excel's format until 2003."""

import io
from collections.abc import Callable, Iterator
from functools import cache, partial

import xlrd

from ingest.opening.sheets import CellFault, Formats, Sheet, Value
from ingest.opening.workbooks.metadata import percent_styles, runs_of, with_raised_digits

_SUPERSCRIPT = 1


def read_sheets(file: str, content: bytes) -> Iterator[Sheet]:
    opened = partial(
        xlrd.open_workbook, file_contents=content, logfile=io.StringIO(), ragged_rows=True
    )
    formatted = cache(partial(opened, formatting_info=True))
    for index, sheet in enumerate(opened().sheets()):
        yield Sheet(
            file,
            sheet.name,
            [[_value(cell) for cell in row] for row in sheet.get_rows()],
            is_hidden=bool(sheet.visibility),
            read_formats=partial(_formats, formatted, index),
        )


def _value(cell: xlrd.sheet.Cell) -> Value:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return float(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return CellFault(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    if cell.ctype == xlrd.XL_CELL_DATE:
        return CellFault(f"date {cell.value}")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return CellFault(str(bool(cell.value)))
    return str(cell.value)


def _formats(formatted: Callable[[], xlrd.Book], index: int) -> Formats:
    book = formatted()
    sheet, fonts = book.sheet_by_index(index), book.font_list
    patterns = {key: about.format_str or "" for key, about in book.format_map.items()}
    styles = percent_styles((style.format_key for style in book.xf_list), patterns)
    formats = Formats([(range(*ends[:2]), range(*ends[2:])) for ends in sheet.merged_cells])
    for row, cells in enumerate(sheet.get_rows() if styles else ()):
        formats.percentages |= {(row, i) for i, cell in enumerate(cells) if cell.xf_index in styles}
    for position, runs in sheet.rich_text_runlist_map.items():
        starts = [(start, fonts[font].escapement == _SUPERSCRIPT) for start, font in runs]
        if text := with_raised_digits(runs_of(sheet.cell_value(*position), starts)):
            formats.superscripts[position] = text
    return formats
