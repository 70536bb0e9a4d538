"""Industrial output as the statistics bureau's portal exports it: years down, products across."""

from ingest.cleaning.numbers import decimal_mark, parse_quantity
from ingest.cleaning.years import parse_year
from ingest.labels import plain
from ingest.opening.sheets import Sheet, cell_name
from ingest.problems import BadValueError
from ingest.recognising.context import ReadContext
from ingest.records import Cell, Table, TableKey

PORTAL_LAYOUT = "nbs_output"
PORTAL_REGION = "CN"
PORTAL_UNIT = "1e4 t"


def read_portal_output(sheet: Sheet, context: ReadContext) -> list[Table] | None:
    """A table for each year with a figure; None if the sheet is not such an export."""
    vocabulary, settings, log = context.vocabulary, context.settings, context.log
    products = {
        column: product
        for row, column, text in sheet.texts
        if row == 0 and "产量" in text and (product := vocabulary.find("product", text))
    }
    rows = [row for row in range(1, len(sheet.rows)) if plain(sheet.text(row, 0)).endswith("年")]
    if not products or not rows or sheet.text(0, 0):
        return None
    values = (sheet.at(row, column) for row in rows for column in products)
    decimal = settings.decimal or decimal_mark(values, sheet.delimiter)
    place, tables = sheet.whole, []
    try:
        region = vocabulary.resolve("region", settings.region or PORTAL_REGION)
        unit = vocabulary.resolve("unit", settings.unit or PORTAL_UNIT)
        for row in rows:
            place = sheet.place(row, 0)
            key = TableKey("output", None, region, parse_year(sheet.text(row, 0)))
            table = Table(key, place, PORTAL_LAYOUT, "published", inputs_are_positive=False)
            for column, product in products.items():
                place, value = sheet.place(row, column), sheet.at(row, column)
                correction_id, text = sheet.original_cell(row, column)
                labels = sheet.text(row, 0), sheet.text(0, column)
                origin = sheet.name, cell_name(row, column), *labels, text, correction_id
                table.cells.append(
                    Cell(*origin, None, product, unit, *parse_quantity(value, decimal))
                )
            if any(cell.value is not None for cell in table.cells):
                tables.append(table)
    except BadValueError as fault:
        log.reject(place, fault)
        return []
    if not (settings.region and settings.unit):
        log.warn(
            "assumed_unit",
            sheet.whole,
            f"the export states neither region nor unit, and is read as {region} in {unit}. "
            "Set `region` and `unit` in airledger.yml to confirm or change that.",
        )
    return tables
