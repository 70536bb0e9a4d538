"""The SQL that creates the schema `raw`."""

from functools import cache
from pathlib import Path

from ingest.definitions.input_tables import NUMERIC_TYPES, ColumnSpec, TableSpec, table_specs
from ingest.definitions.settings import SETTINGS

PAIRED_TYPES = {
    "years": ("first_year integer", "last_year integer"),
    "ages": ("first_age integer", "last_age integer"),
    "ratio": ("unit varchar", "per varchar"),
}
_CODE_COLUMNS = {name: f"{name}_code" for name in ("region", "group", "sector", "fuel")}


def _raw_columns(column: ColumnSpec) -> tuple[str, ...]:
    if column.type in PAIRED_TYPES:
        return PAIRED_TYPES[column.type]
    sql_type = "double" if column.type in NUMERIC_TYPES else "varchar"
    name = _CODE_COLUMNS.get(column.name, column.name)
    return (f'"{name}" {"integer" if column.type in ("year", "whole") else sql_type}',)


def raw_columns_of(spec: TableSpec) -> list[str]:
    own = (raw for column in spec.columns for raw in _raw_columns(column))
    return ["file varchar", "sheet varchar", "cell varchar", *own]


def _row_tables() -> list[TableSpec]:
    return [spec for spec in table_specs().values() if spec.target == "rows"]


@cache
def tables_with_hash() -> frozenset[str]:
    """Their first column is `file` and their last its `sha256`, so that no model depends on the
    list of all files."""
    names = (spec.name for spec in _row_tables())
    return frozenset(("household_values", "air_model", "risk_points", *names))


@cache
def schema_sql() -> str:
    """The names come from the packaged definitions, never from an input."""
    tables = {spec.name: [*raw_columns_of(spec), "sha256 varchar"] for spec in _row_tables()}
    tables["settings"] = [f"{s.name} {s.type.sql_type}" for s in SETTINGS if not s.rank_table]
    derived = (f"create table raw.{name} ({', '.join(own)});" for name, own in tables.items())
    return Path(__file__).with_name("raw.sql").read_text(encoding="utf-8") + "\n".join(derived)
