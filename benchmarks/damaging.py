"""The ways in which a balance gets damaged, one at a time."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from random import Random
from typing import NamedTuple

import yaml

from airledger.project import SEEDS_DIR
from airledger.warehouse import in_memory
from benchmarks.sound_balances import Sound
from examples.generate import write_workbook
from ingest.load import load_inputs
from ingest.opening.sheets import cell_position

_FIGURES_SQL = """
    select cell, row_label, column_label, flow_code, fuel_code, year, abs(value), balance_block,
        fuel_group, fuel_kind in ('fossil', 'subtotal') and subsector_code is not null
    from (from raw.cells union all by name from raw.uncounted_cells)
    join (select table_id, year from raw.tables) using (table_id)
    left join read_csv($flows) using (flow_code) left join read_csv($fuels) using (fuel_code)
    where value <> 0 order by all
"""


class Figure(NamedTuple):
    cell: str
    flow_label: str
    fuel_label: str
    flow: str | None
    fuel: str | None
    year: int
    size: float
    block: str | None
    fuel_group: str | None
    is_burnt: bool | None

    @property
    def positions(self) -> list[tuple[int, int]]:
        return [cell_position(name) for name in re.findall(r"[A-Z]+[0-9]+", self.cell)]


def write_balance(balance: Sound, folder: Path, name: str) -> Path:
    """As a dataset of its own, in a folder of that name."""
    (own := folder / name).mkdir(parents=True)
    write_workbook(own / f"{name}.xlsx", {balance.sheet: balance.rows})
    settings = balance.settings | {"dataset": name}
    if balance.layout and balance.layout.keys() != {"extends"}:
        layout = {"layout": name, "files": f"{name}.xlsx"} | balance.layout
        (own / f"{name}.yml").write_text(yaml.safe_dump(layout, sort_keys=False), "utf-8")
        settings["layout"] = name
    (own / "airledger.yml").write_text(
        yaml.safe_dump({"files": {f"{name}.xlsx": settings}}), "utf-8"
    )
    return own


def figures_of(folder: Path) -> list[Figure]:
    """Where the figures of a sound balance stand, as the reader finds them."""
    with in_memory() as connection:
        load_inputs([folder], connection, SEEDS_DIR)
        seeds = {name: str(SEEDS_DIR / "energy" / f"{name}.csv") for name in ("flows", "fuels")}
        return [Figure(*row) for row in connection.execute(_FIGURES_SQL, seeds).fetchall()]


class Damager:
    """Each damage is to one year, and falls on a figure of burnt fuel by its size."""

    def __init__(self, sound: Sound, figures: list[Figure], random: Random) -> None:
        self._sound, self._figures, self._random = sound, figures, random

    def ways(self) -> dict[str, Callable[[], Sound]]:
        ways = {
            "drop a row or column": self._drop,
            "keep only subtotals": self._keep_subtotals,
            "flip a sign": self._flip,
            "scale a fuel by 1,000": self._scale,
            "repeat a block": self._repeat,
        }
        return ways | ({"ignore a label": self._ignore} if self._sound.layout else {})

    def _target(self) -> Figure:
        burnt = [figure for figure in self._figures if figure.is_burnt]
        return self._random.choices(burnt, [figure.size for figure in burnt])[0]

    def _like(self, target: Figure, *names: str) -> list[Figure]:
        return [
            figure
            for figure in self._figures
            if all(getattr(figure, name) == getattr(target, name) for name in ("year", *names))
        ]

    def _drop(self) -> Sound:
        names = self._random.choice([("flow_label",), ("fuel_label",), ("cell",)])
        return self._without(self._like(self._target(), *names))

    def _keep_subtotals(self) -> Sound:
        target = self._target()
        if self._random.random() < 0.5:
            parts = self._like(target, "fuel_group")
            return self._without(f for f in parts if not (f.fuel or "").endswith("_total"))
        parts = self._like(target, "block")
        return self._without(
            f for f in parts if f.flow not in ("final_consumption", "thermal_power")
        )

    def _flip(self) -> Sound:
        name = self._random.choice(["flow_label", "fuel_label", "cell"])
        return self._times(self._like(self._target(), name), -1)

    def _scale(self) -> Sound:
        return self._times(
            self._like(self._target(), "fuel_label"), self._random.choice([1e3, 1e-3])
        )

    def _repeat(self) -> Sound:
        first, rows = self._target().positions[0][0], self._sound.rows
        end = first + self._random.randint(1, 6)
        return replace(self._sound, rows=[*rows[:end], *rows[first:]])

    def _ignore(self) -> Sound:
        target, layout = self._target(), self._sound.layout or {}
        key, label = self._random.choice(
            [("flows", target.flow_label), ("fuels", target.fuel_label)]
        )
        return replace(self._sound, layout=layout | {key: layout.get(key, {}) | {label: "ignore"}})

    def _times(self, figures: Iterable[Figure], factor: float) -> Sound:
        rows = [list(row) for row in self._sound.rows]
        for row, column in {position for figure in figures for position in figure.positions}:
            rows[row][column] = float(rows[row][column]) * factor
        return replace(self._sound, rows=rows)

    def _without(self, figures: Iterable[Figure]) -> Sound:
        """A row or column that loses all its figures goes, and other cells become blank."""
        gone = {position for figure in figures for position in figure.positions}
        left: list[dict[int, bool]] = [defaultdict(bool), defaultdict(bool)]
        for figure in self._figures:
            for position in figure.positions:
                for axis, line in enumerate(position):
                    left[axis][line] |= position not in gone
        rows = [
            ["" if (r, c) in gone else value for c, value in enumerate(row) if left[1].get(c, True)]
            for r, row in enumerate(self._sound.rows)
            if left[0].get(r, True)
        ]
        return replace(self._sound, rows=rows)
