"""Excel's format of XML."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property, partial
from xml.etree.ElementTree import Element, fromstring

from ingest.opening.sheets import CellFault, Formats, Position, cell_position
from ingest.opening.workbooks.metadata import (
    SheetMetadata,
    check_extent,
    percent_styles,
    with_raised_digits,
)

# Most sheets have none of these, and a search costs far less than parsing them.
_ERROR_TYPES = (b't="e"', b"t='e'")
_FORMULAS = (re.compile(rb"<f[\s>/]"), re.compile(rb":f[\s>/]"))
_SUPERSCRIPT = b"superscript"
# Columns from AAA, or rows from 10,000. Up to there a sheet has under 7 million cells.
_FAR_CELL = re.compile(rb" r=[\"'](?:[A-Z]{3}|[A-Z]*[0-9]{5})")
_FILLED_CELL = re.compile(rb" r=[\"']([A-Z]{1,3})([0-9]{1,9})[\"'][^>/]*>")
_MERGED = re.compile(rb"mergeCell\s+ref=[\"']([A-Z]{1,3}[0-9]{1,9}):([A-Z]{1,3}[0-9]{1,9})")


def read_metadata(archive: zipfile.ZipFile) -> dict[str, SheetMetadata]:
    by_sheet, shared = {}, _SharedParts(archive)
    members = members_by_relation(archive, "xl/_rels/workbook.xml.rels")
    for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        member = members[next(value for key, value in sheet.attrib.items() if key.endswith("}id"))]
        xml = archive.read(member)
        if _FAR_CELL.search(xml):
            _check_extent(xml)
        found = by_sheet[sheet.attrib["name"]] = SheetMetadata({}, partial(shared.formats, member))
        if any(mark in xml for mark in _ERROR_TYPES) or any(f.search(xml) for f in _FORMULAS):
            found.faults = {at: fault for at, cell in _cells(xml) if (fault := _fault(cell))}
    return by_sheet


def members_by_relation(archive: zipfile.ZipFile, relations: str) -> dict[str, str]:
    return {
        about["Id"]: posixpath.normpath(posixpath.join("xl", about["Target"])).lstrip("/")
        for about in (relation.attrib for relation in fromstring(archive.read(relations)))
    }


def _check_extent(xml: bytes) -> None:
    n_rows, columns = 0, {b"A"}
    for match in _FILLED_CELL.finditer(xml):
        columns.add(match[1])
        n_rows = max(n_rows, int(match[2]))
    check_extent(n_rows, max(cell_position(f"{column.decode()}1")[1] for column in columns) + 1)


def _cells(xml: bytes) -> Iterator[tuple[Position, Element]]:
    row = -1
    for row_element in fromstring(xml).iterfind("{*}sheetData/{*}row"):
        row = int(row_element.get("r", row + 2)) - 1
        column = -1
        for cell in row_element.iterfind("{*}c"):
            column = cell_position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            yield (row, column), cell


def _fault(cell: Element) -> CellFault | None:
    value, formula = cell.findtext("{*}v"), cell.findtext("{*}f")
    if cell.get("t") == "e":
        return CellFault(value or "#ERROR")
    is_uncomputed = formula is not None and not value and cell.get("t") != "str"
    return CellFault(f"={formula}") if is_uncomputed else None


def _raised(text: Element) -> str | None:
    return with_raised_digits(
        (run.findtext("{*}t", ""), run.find(".//{*}vertAlign[@val='superscript']") is not None)
        for run in text.iterfind(".//{*}r")
    )


class _SharedParts:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive

    def _part(self, name: str) -> bytes:
        return self._archive.read(name) if name in self._archive.namelist() else b"<none/>"

    @cached_property
    def _percent_styles(self) -> set[str]:
        styles = fromstring(self._part("xl/styles.xml"))
        patterns = {
            int(about.attrib["numFmtId"]): about.get("formatCode", "")
            for about in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        numbers = (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return set(map(str, percent_styles(numbers, patterns)))

    @cached_property
    def _raised_texts(self) -> dict[str, str]:
        xml = self._part("xl/sharedStrings.xml")
        texts = map(_raised, fromstring(xml)) if _SUPERSCRIPT in xml else ()
        return {str(index): text for index, text in enumerate(texts) if text}

    def formats(self, member: str) -> Formats:
        xml, formats = self._archive.read(member), Formats()
        for ends in _MERGED.findall(xml):
            (top, left), (bottom, right) = (cell_position(end.decode()) for end in ends)
            formats.merged.append((range(top, bottom + 1), range(left, right + 1)))
        styles = self._percent_styles
        is_styled = any(f's="{style}"'.encode() in xml for style in styles)
        for at, cell in (
            _cells(xml) if is_styled or self._raised_texts or _SUPERSCRIPT in xml else ()
        ):
            if cell.get("s") in styles:
                formats.percentages.add(at)
            is_shared = cell.get("t") == "s"
            text = self._raised_texts.get(cell.findtext("{*}v", "")) if is_shared else _raised(cell)
            if text:
                formats.superscripts[at] = text
        return formats
