"""OpenDocument's format, in which one element may stand for a million rows."""

import zipfile
from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element, fromstring

from ingest.opening.sheets import CellFault, Formats
from ingest.opening.workbooks.metadata import SheetMetadata, check_extent, with_raised_digits

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)


def read_metadata(archive: zipfile.ZipFile) -> dict[str, SheetMetadata]:
    document = fromstring(archive.read("content.xml"))
    raised_styles = {
        style.attrib[f"{_STYLE}name"]
        for style in document.iter(f"{_STYLE}style")
        for about in style.iter(f"{_STYLE}text-properties")
        if about.get(f"{_STYLE}text-position", "0")[:3].lstrip("123456789") in ("sup", "%", "% ")
    }
    return {
        table.attrib[f"{_TABLE}name"]: _survey(table, raised_styles)
        for table in document.iter(f"{_TABLE}table")
    }


def _count(element: Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", 1))


def _filled_cells(table: Element) -> Iterator[tuple[range, range, Element]]:
    rows, width = range(0), 0
    for row in table.iter(f"{_TABLE}table-row"):
        rows, columns = range(rows.stop, rows.stop + _count(row, "rows-repeated")), range(0)
        for cell in row:
            columns = range(columns.stop, columns.stop + _count(cell, "columns-repeated"))
            if (
                len(cell)
                or f"{_OFFICE}value-type" in cell.attrib
                or f"{_TABLE}formula" in cell.attrib
            ):
                width = max(width, columns.stop)
                check_extent(rows.stop, width)
                yield rows, columns, cell


def _survey(table: Element, raised_styles: set[str]) -> SheetMetadata:
    formats = Formats()
    found = SheetMetadata({}, lambda: formats)
    for rows, columns, cell in _filled_cells(table):
        kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
        height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if height * width > 1:
            formats.merged.append(
                (range(rows[0], rows[0] + height), range(columns[0], columns[0] + width))
            )
        shown = "".join(cell.itertext())
        if kind == "percentage":
            formats.percentages.update(product(rows, columns))
        elif formula and (shown.startswith(("#", "Err:")) or not (kind or len(cell))):
            fault = CellFault(shown or formula.removeprefix("of:"))
            found.faults |= dict.fromkeys(product(rows, columns), fault)
        elif raised_styles and (text := with_raised_digits(_runs(cell, raised_styles))):
            formats.superscripts |= dict.fromkeys(product(rows, columns), text)
    return found


def _runs(cell: Element, raised_styles: set[str]) -> Iterator[tuple[str, bool]]:
    for paragraph in cell.iterfind(f"{_TEXT}p"):
        yield paragraph.text or "", False
        for span in paragraph:
            yield "".join(span.itertext()), span.get(f"{_TEXT}style-name") in raised_styles
            yield span.tail or "", False
