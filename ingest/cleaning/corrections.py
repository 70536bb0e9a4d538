"""Applies a user's corrections to the sheets in memory. The files stay as they are."""

import math
import re
from collections.abc import Mapping, Sequence

from ingest.cleaning.numbers import decimal_mark, parse_number
from ingest.cleaning.parsed_rows import Record
from ingest.labels import plain
from ingest.opening.sheets import Sheet, Value, as_text, cell_position
from ingest.problems import BadValueError, Log
from ingest.records import Correction


def apply_corrections(
    records: Sequence[Record], workbooks: Mapping[str, Sequence[Sheet]], log: Log
) -> list[Correction]:
    applied: list[Correction] = []
    for record in records:
        wanted = "/" + record["file"].replace("\\", "/")
        names = [name for name in workbooks if f"/{name}".endswith(wanted)]
        names = names or [name for name in workbooks if wanted.endswith(f"/{name}")]
        if not names:
            message = f'"{record["file"]}" is not among the inputs, so this correction is unused.'
            log.warn("unused_correction", record.place("file"), message)
            continue
        try:
            if len(names) > 1:
                message = f'"{record["file"]}" may be {" or ".join(names)}.'
                raise BadValueError(message, "Name its folder too.")
            applied.append(_apply(record, _sheet(record, workbooks[names[0]]), len(applied) + 1))
        except BadValueError as fault:
            log.reject(record.place("cell"), fault)
    return applied


def _sheet(record: Record, sheets: Sequence[Sheet]) -> Sheet:
    for sheet in sheets:
        if (sheet.name or "").strip() == record["sheet"]:
            return sheet
    if len(sheets) == 1 and not (record["sheet"] and sheets[0].name):
        return sheets[0]
    raise BadValueError(
        f'{record["file"]} has no sheet "{record["sheet"] or ""}".',
        f"Name one of: {', '.join(sheet.name or '' for sheet in sheets)}.",
    )


def _apply(record: Record, sheet: Sheet, correction_id: int) -> Correction:
    cell = plain(record["cell"]).upper().replace("$", "")
    if not re.fullmatch("[A-Z]{1,3}[1-9][0-9]{0,6}", cell):
        raise BadValueError(f'"{record["cell"]}" is not a cell.', "Write it as in C11.")
    position = cell_position(cell)
    sheet.read_whole()
    target, found = sheet.place(*position), sheet.at(*position)
    old, new = record["old_value"] or "", record["new_value"] or ""
    if position[0] >= len(sheet.rows) or position[1] >= sheet.width:
        raise BadValueError(f"{target} lies outside the sheet.", "Check the cell's name.")
    if position in sheet.corrected:
        raise BadValueError(f"{target} is corrected twice.", "Keep one correction.")
    decimal = decimal_mark([old, new], None)
    if not _is_same(found, old, decimal):
        raise BadValueError(
            f'{target} holds "{as_text(found)}", not "{old}".',
            "If the file has been mended or replaced, remove this correction.",
        )
    sheet.corrected[position] = correction_id, as_text(found)
    sheet.put(*position, _number_or_text(new, decimal))
    stated_at = str(record.place("cell"))
    return Correction(
        correction_id,
        sheet.file,
        sheet.name,
        cell,
        as_text(found),
        new,
        record["reason"],
        stated_at,
    )


def _number_or_text(text: str, decimal: str | None) -> Value:
    try:
        return parse_number(text, decimal)
    except BadValueError:
        return text


def _is_same(found: Value, stated: str, decimal: str | None) -> bool:
    number = _number_or_text(stated, decimal)
    if isinstance(found, str):
        number_found = _number_or_text(found, decimal)
        found = number_found if isinstance(number, float) else found
    if isinstance(found, float) and isinstance(number, float):
        # A spreadsheet shows at most 15 digits of what it stores.
        return math.isclose(found, number, rel_tol=1e-9)
    return plain(as_text(found)).split() == plain(stated).split()
