"""Finds what calamine cannot be trusted with: error cells, uncomputed formulas, vast sheets."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from ingest import limits
from ingest.sheets import CellFault, cell_position

# Most sheets have neither, and this search costs far less than parsing them.
_ERROR_TYPES = (b't="e"', b"t='e'")
_FORMULAS = (re.compile(rb"<f[\s>/]"), re.compile(rb":f[\s>/]"))
# Columns from AAA, or rows from 10,000. Up to there a sheet has under 7 million cells.
_FAR_CELL = re.compile(rb" r=[\"'](?:[A-Z]{3}|[A-Z]*[0-9]{5})")
_FILLED_CELL = re.compile(rb" r=[\"']([A-Z]{1,3})([0-9]{1,9})[\"'][^>/]*>")

Fault = tuple[int, int, CellFault]


def hidden_faults(archive: zipfile.ZipFile) -> dict[str, list[Fault]]:
    """Row, column and fault of each such cell, by sheet name."""
    faults = {}
    for name, member in _sheet_members(archive):
        xml = archive.read(member)
        if _FAR_CELL.search(xml):
            limits.check_limit(_extent(xml), limits.CELLS_IN_MEMORY, "cells in a sheet")
        if any(mark in xml for mark in _ERROR_TYPES) or any(f.search(xml) for f in _FORMULAS):
            faults[name] = list(_faults(ElementTree.fromstring(xml)))
    return faults


def _extent(xml: bytes) -> int:
    """Rows times columns, up to the last cell with content: calamine fills all that lies before."""
    rows, columns = 0, {b"A"}
    for match in _FILLED_CELL.finditer(xml):
        columns.add(match[1])
        rows = max(rows, int(match[2]))
    return rows * (max(cell_position(f"{column.decode()}1")[1] for column in columns) + 1)


def _sheet_members(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.attrib["Id"]: relation.attrib["Target"] for relation in relations}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        relation = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        member = posixpath.normpath(posixpath.join("xl", targets[relation])).lstrip("/")
        yield sheet.attrib["name"], member


def _faults(sheet: ElementTree.Element) -> Iterator[Fault]:
    row = -1
    for row_element in sheet.iterfind("{*}sheetData/{*}row"):
        row = int(row_element.get("r", row + 2)) - 1
        column = -1
        for cell in row_element.iterfind("{*}c"):
            column = cell_position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            value = cell.findtext("{*}v")
            formula = cell.findtext("{*}f")
            if cell.get("t") == "e":
                yield row, column, CellFault(value or "#ERROR")
            elif formula is not None and not value and cell.get("t") != "str":
                yield row, column, CellFault(f"={formula}")
