"""Fuel use and concentrations with every parameter at its stated value."""

from collections.abc import Iterable, Sequence

from airledger.simulation import _end_uses, _rooms
from airledger.simulation.homes import Homes

PAPERS_SCENARIOS = _rooms.PAPERS_SCENARIOS
COLUMNS = {
    "scenario": "varchar",
    "place_id": "bigint",
    "quantity": "varchar",
    "end_use": "varchar",
    "item": "varchar",
    "value": "double",
}


def results(batches: Iterable[Homes], scenarios: Sequence[str]) -> list[tuple[object, ...]]:
    return [
        row
        for homes in batches
        for part in (_end_uses, _rooms)
        for row in part.rows(homes, scenarios)
    ]
