"""`airledger export`: the inventory in the formats of other tools."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.warehouse import Connection, fetch

_INVENTORY_FORMATS = ("iamc", "primap2")


def export(connection: Connection, output_format: str, path: Path, version: str) -> Iterator[str]:
    """Writes the files, and yields what the user should know. `version` names what is exported."""
    if output_format in _INVENTORY_FORMATS:
        if not fetch(connection, "select 1 from fct_emissions limit 1"):
            raise AirledgerError("the inventory is empty.\n  Build with an energy balance first.")
        sql = (
            "select distinct country_code || ' ' || year as name from "
            "fct_emissions where is_partial"
        )
        if partial := sorted(row["name"] for row in fetch(connection, sql)):
            yield f"The regions do not cover their whole country in {', '.join(partial)}."
    yield from import_module(f"{__name__}.{output_format}").write(connection, path, version)
