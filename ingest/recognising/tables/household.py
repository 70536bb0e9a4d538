"""Rows of the household tables, as one value each."""

from collections.abc import Iterator

from ingest.cleaning.parsed_rows import Record
from ingest.definitions.input_tables import TableSpec
from ingest.opening.sheets import cell_name
from ingest.problems import Log
from ingest.records import HouseholdValue


def as_household_values(record: Record, spec: TableSpec, log: Log) -> Iterator[HouseholdValue]:
    columns = [c for c in spec.columns if c.parameter and record[c.name] is not None]
    if record["scenario"] and len(columns) != 1:
        message = "a change needs either a value or a multiplier."
        log.error(record.place(spec.mark), message, "Fill in one of them.")
        return
    years = record["year"]
    first_year, last_year = years if isinstance(years, tuple) else (years, years)
    for column in columns:
        position = record.row, record.positions[column.name]
        change = "multiply" if column.name == "multiplier" else "set"
        yield HouseholdValue(
            file=record.sheet.file,
            sheet=record.sheet.name,
            cell=cell_name(*position),
            source_text=record.original_cell(column.name)[1],
            layout=spec.name,
            parameter=record["parameter"] or str(column.parameter),
            value=record[column.name],
            unit=record["unit"],
            region_code=record["region"],
            first_year=first_year,
            last_year=last_year,
            area=record["area"],
            end_use=record["end_use"],
            item=record[spec.item] if spec.item else None,
            station=record["station"],
            scenario=record["scenario"],
            change=change if record["scenario"] else None,
            low=record["low"],
            high=record["high"],
            status=record["status"],
            source=record["source"],
        )
