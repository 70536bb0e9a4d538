"""Rows of balances, output and parameters, as raw records."""

from collections.abc import Iterable
from functools import lru_cache

from ingest.labels import plain
from ingest.records import Cell, Parameter, Reading, Table, TableKey, status_of
from ingest.sheets import cell_name
from ingest.tidy.rows import Record
from ingest.tidy.specs import TableSpec

DEFAULT_DATASET = "user"
TABLE_KINDS = {"balance": "balance", "industrial_output": "output"}
_plain = lru_cache(maxsize=64)(plain)


def add_to_tables(
    tables: dict[TableKey, Table], records: Iterable[Record], spec: TableSpec, reading: Reading
) -> None:
    """One table for each dataset, region and year, with the weakest status of its rows."""
    kind = TABLE_KINDS[spec.name]
    for record in records:
        dataset = None
        if kind == "balance":
            dataset = reading.settings.dataset or _plain(record["dataset"] or DEFAULT_DATASET)
        key = TableKey(kind, dataset, record["region"], record["year"])
        if key not in tables:
            place = record.place("year")
            tables[key] = Table(key, place, spec.name, "published", True, is_tidy=True)
        table = tables[key]
        if (status := status_of(dataset, record["status"])) != table.status:
            table.status = max(table.status, status, key=reading.vocabulary.statuses.index)

        sheet, position = record.sheet, (record.row, record.positions["quantity"])
        correction_id, text = record.as_it_stood("quantity")
        labels = record.text("flow" if record["flow"] else spec.mark), record.text(spec.mark)
        origin = sheet.name, cell_name(*position), *labels, text, correction_id
        codes = record["flow"], record[spec.mark], record["unit"]
        table.cells.append(Cell(*origin, *codes, *record["quantity"]))


def as_parameter(record: Record, spec: TableSpec) -> Parameter:
    first_year, last_year = record["year"] or (None, None)
    return Parameter(
        file=record.sheet.file,
        sheet=record.sheet.name,
        cell=cell_name(record.row, record.positions[spec.mark]),
        parameter=spec.name,
        method=record["method"],
        region_code=record["region"],
        first_year=first_year,
        last_year=last_year,
        sector_code=record["sector"],
        fuel_code=spec.fuel or record["fuel"],
        pollutant=record["pollutant"],
        value=record[spec.mark],
        unit=spec.unit or record["unit"],
        fitted_share=record["fitted_share"],
        status=record["status"],
        source=record["source"],
    )
