"""Builds of up to 10,000 synthetic regions from Parquet."""

from collections.abc import Callable
from pathlib import Path

from benchmarks.inputs import one_province, write_counties
from benchmarks.measure import AIRLEDGER, Command, compare, measure
from benchmarks.released import LAST, airledger_of, released_code


def run(scratch: Path, n_runs: int) -> None:
    """Once, since the largest takes minutes."""
    released = airledger_of(released_code(scratch / "released"), scratch / "cache")
    for name, program in (("old", released), ("new", AIRLEDGER)):  # warms the caches
        measure([*program, "build", one_province(), "-w", scratch / name])
    builds = {f"3,000 regions by {LAST}": _build(released, scratch / "3000", "old")}
    for n_regions in (300, 3000, 10_000):
        inputs = scratch / str(n_regions)
        n_rows = write_counties(inputs, n_regions)
        builds[f"{n_regions:,} regions, {n_rows:,} rows"] = _build(AIRLEDGER, inputs, inputs.name)
    compare(builds, n_runs=1)


def _build(program: Command, inputs: Path, name: str) -> Callable[[Path], Command]:
    return lambda folder: [*program, "build", inputs, "-w", folder / name]
