"""The units in which the formats of other tools state each pollutant."""

from collections.abc import Mapping

from airledger.warehouse import Connection, text_literal

_TONNES = {"t": 1, "kt": 1e3, "Mt": 1e6, "Gt": 1e9}


def emitted(connection: Connection) -> list[str]:
    rows = connection.execute("select distinct pollutant from fct_emissions").fetchall()
    return [code for (code,) in rows]


def names_and_units(by_pollutant: Mapping[str, tuple[str, str]]) -> str:
    """SQL for a table `units` of each pollutant's `entity`, `unit` and `tonnes_per_unit`."""
    rows = [
        f"({', '.join(map(text_literal, (code, entity, unit)))}, {_TONNES[unit.split()[0]]})"
        for code, (entity, unit) in by_pollutant.items()
    ]
    values = ", ".join(rows) or "(null, null, null, null)"
    return f"(values {values}) as units (pollutant, entity, unit, tonnes_per_unit)"
