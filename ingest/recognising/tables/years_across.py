"""Recognises an input table whose years run across, in place of `year` and its figure."""

from itertools import islice
from pathlib import PurePosixPath

from ingest.cleaning.years import parse_year
from ingest.definitions.input_tables import NUMERIC_TYPES, TableSpec, is_heading, table_specs
from ingest.labels import label_key
from ingest.opening.sheets import Sheet
from ingest.problems import BadValueError
from ingest.recognising.context import ReadContext
from ingest.recognising.tables.header import (
    DECLARABLE,
    FREE_TEXT_HEADINGS,
    ROWS_SEARCHED,
    Header,
    is_comment,
)

FIRST_YEAR, LAST_YEAR = 1900, 2100


def find_years_across(sheet: Sheet, context: ReadContext) -> Header | None:
    """The other headings tell which table it is; else the sheet's or file's name must."""
    rows = (row for row, cells in enumerate(sheet.rows) if not is_comment(cells))
    for row in islice(rows, ROWS_SEARCHED):
        texts = {i: text for i in range(len(sheet.rows[row])) if (text := sheet.text(row, i))}
        years = {i: year for i, text in texts.items() if (year := _year(text))}
        headings = {i: text for i, text in texts.items() if i not in years}
        if years and row:
            # A header of two rows has "Year" above the years, and its other headings beside that.
            above = {i: sheet.text(row - 1, i) for i in range(min(years)) if i not in texts}
            headings |= {i: text for i, text in above.items() if is_heading(text)}
        if not (years and headings):
            continue
        fitting = [
            Header(spec, row, headings, [], years, across)
            for spec in table_specs().values()
            if context.settings.layout in (None, spec.name)
            and (across := _figure_column(spec, headings, context))
        ]
        name = label_key(f"{sheet.name or ''} {PurePosixPath(sheet.file).name}")
        named = [header for header in fitting if label_key(header.spec.name) in name]
        if len(named) == 1 or (
            len(fitting) == 1 and (len(headings) > 1 or context.settings.layout)
        ):
            return _once_each((named or fitting)[0], sheet, context)
        if fitting:
            names = ", ".join(header.spec.name for header in fitting)
            message = (
                f"this table is skipped. If it is one of {names}, set its "
                "`layout` in airledger.yml."
            )
            context.log.warn("unreadable_table", sheet.place(row, min(headings)), message)
            return None
    return None


def _year(text: str) -> str | None:
    try:
        year = parse_year(text)
    except BadValueError:
        return None
    return text if FIRST_YEAR <= year <= LAST_YEAR else None


def _figure_column(spec: TableSpec, headings: dict[int, str], context: ReadContext) -> str | None:
    keys = set(map(label_key, headings.values()))
    found = {spec.by_heading[key].name for key in keys if key in spec.by_heading}
    unknown = keys - spec.by_heading.keys() - set(FREE_TEXT_HEADINGS)
    if "year" not in spec.by_heading or "year" in found or not found or len(unknown) >= len(found):
        return None
    if (
        spec.one_of
        or keys.intersection(spec.never)
        or (unknown and any(unknown & other.by_heading.keys() for other in table_specs().values()))
    ):
        return None
    declared = {name for name in DECLARABLE if getattr(context.settings, name)}
    missing = [c for c in spec.columns if c.required and c.name not in {*found, *declared, "year"}]
    return missing[0].name if len(missing) == 1 and missing[0].type in NUMERIC_TYPES else None


def _once_each(header: Header, sheet: Sheet, context: ReadContext) -> Header:
    seen = set()
    for index, text in header.years.items():
        year = parse_year(text)
        if year in seen:
            context.log.error(
                sheet.place(header.row, index), f"{year} heads two columns.", "Keep one."
            )
        seen.add(year)
    return header
