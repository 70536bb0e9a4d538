"""The input tables, each defined by a YAML file in `tables/`."""

from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

from ingest.labels import label_key
from ingest.opening.safe_yaml import load_packaged_yaml

TABLES_DIR = Path(__file__).with_name("tables")
SHARED_COLUMNS = "_columns.yml"
NUMERIC_TYPES = ("quantity", "number", "share", "percent", "whole")


@dataclass(frozen=True)
class ColumnSpec:
    name: str
    type: str
    about: str
    required: bool = False
    may_be_blank: bool = False
    aliases: list[str] = field(default_factory=list)
    minimum: float | None = None
    above: float | None = None
    maximum: float | None = None
    default: str | None = None
    parameter: str | None = None
    """The household parameter that its figures are values of, unless their row names one."""
    is_internal: bool = False
    """Only the readers of publishers' files fill it."""


@dataclass(frozen=True)
class TableSpec:
    name: str
    about: str
    mark: str
    """The column by which a faulty header is still known for this table's."""
    columns: list[ColumnSpec]
    examples: list[list[object]]
    never: list[str] = field(default_factory=list)
    """Headings that show a table to be of another kind."""
    one_of: list[str] = field(default_factory=list)
    """Columns of which a header needs at least one."""
    unit: str | None = None
    fuel: str | None = None
    """The one fuel or product of a parameter table that has no column for it."""
    target: str = "parameters"
    """`parameters`, `cells`, `household_values`, `rows` (its own table) or `configuration`."""
    key: list[str] = field(default_factory=list)
    """The columns in which no two stored rows may agree."""
    parts: list[str] = field(default_factory=list)
    """Those of them that are the user's own names for parts which are added up."""
    item: str | None = None
    """The column that names a household value's fuel, appliance, lamp or month."""

    @cached_property
    def users_columns(self) -> list[ColumnSpec]:
        return [column for column in self.columns if not column.is_internal]

    @cached_property
    def by_heading(self) -> dict[str, ColumnSpec]:
        return {
            label_key(heading): column
            for column in self.users_columns
            for heading in (column.name, *column.aliases)
        }


@cache
def table_specs() -> dict[str, TableSpec]:
    shared = load_packaged_yaml(TABLES_DIR / SHARED_COLUMNS)
    specs = {}
    for path in sorted(TABLES_DIR.glob("*.yml")):
        if path.name != SHARED_COLUMNS:
            table = load_packaged_yaml(path)
            table["columns"] = [
                ColumnSpec(name=name, **(shared.get(name, {}) | column))
                for name, column in table["columns"].items()
            ]
            specs[path.stem] = TableSpec(name=path.stem, **table)
    return specs


@cache
def heading_keys() -> set[str]:
    return {key for spec in table_specs().values() for key in spec.by_heading}


def is_heading(text: str) -> bool:
    return label_key(text) in heading_keys()
