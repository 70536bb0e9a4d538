"""Reading alone, beside the last release, and at ten times the size."""

import gzip
import sys
from collections.abc import Callable
from itertools import product
from pathlib import Path

from airledger.project import PROJECT_DIR
from benchmarks.inputs import provincial_workbooks, write_counties
from benchmarks.measure import Command, compare
from benchmarks.released import LAST, released_code
from ingest.recognising.balances.schema import built_in_documents

READ_ONLY = """
import gc, pathlib, sys
sys.path[0] = sys.argv[1]
gc.set_threshold(200_000)  # as a build does
from airledger.project import SEEDS_DIR
from airledger.warehouse import connect
from ingest.load import load_inputs
load_inputs([pathlib.Path(sys.argv[2])], connect(pathlib.Path(sys.argv[3])), SEEDS_DIR)
"""
COUNTRIES = (
    "AT BE BG CY CZ DE DK EE EL ES FI FR HR HU IE IT LT LU LV MT NL NO PL PT RO SE SI SK TR UK"
)


def run(scratch: Path, n_runs: int) -> None:
    released, workbooks = released_code(scratch / "released"), provincial_workbooks(scratch)
    compare(
        {
            f"provinces by {LAST}": _read(released, workbooks),
            "provinces": _read(PROJECT_DIR, workbooks),
        },
        n_runs,
    )
    for kind, write, sizes in (
        ("tidy rows.parquet", write_counties, (100, 1000)),
        ("values of Eurostat.tsv.gz", _write_eurostat, (3, 30)),
    ):
        small, large = (scratch / f"{size} {kind}" for size in sizes)
        n_small, n_large = write(small, sizes[0]), write(large, sizes[1])
        name = kind.partition(".")[0]
        compare(
            {
                f"{n_small:,} {name}": _read(PROJECT_DIR, small),
                f"the same by {LAST}": _read(released, small),
                f"{n_large:,} {name}": _read(PROJECT_DIR, large),
            },
            n_runs,
        )


def _read(code: Path, path: Path) -> Callable[[Path], Command]:
    name = f"{code.name} {path.name}.duckdb"
    return lambda folder: [sys.executable, "-c", READ_ONLY, code, path, folder / name]


def _write_eurostat(path: Path, n_countries: int) -> int:
    """Made-up figures under its codes, in three units and for 34 years. Returns their number."""
    layout, years = built_in_documents()["eurostat"], range(1990, 2024)
    flows, fuels = (
        [code for code in layout[kind] if code.isupper() and " " not in code]
        for kind in ("flows", "fuels")
    )
    flows += [f"TO_{number}" for number in range(len(flows))]  # as many that are not read
    labels = [*product(flows, fuels, ("GWH", "KTOE", "TJ"), COUNTRIES.split()[:n_countries])]
    with gzip.open(path, "wt", compresslevel=1, encoding="utf-8") as file:
        file.write("\t".join(["freq,nrg_bal,siec,unit,geo\\TIME_PERIOD", *map(str, years)]) + "\n")
        for number, codes in enumerate(labels):
            figures = (
                f"{number * year % 99991 / 8:.3f} " if number % 7 < 2 else "0.000 "
                for year in years
            )
            file.write("\t".join([",".join(["A", *codes]), *figures]) + "\n")
    return len(labels) * len(years)
