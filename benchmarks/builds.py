"""Builds of one province and of all, cold and after an edit, compared with the last release."""

import shutil
import sys
from pathlib import Path

import openpyxl

from benchmarks import pandas_script
from benchmarks.inputs import one_province, provincial_workbooks
from benchmarks.measure import Command, compare, measure
from benchmarks.released import airledger_of
from benchmarks.sides import Side, Work, both_sides, compare_sides

READ_WITH_OPENPYXL = """
import pathlib, sys, pandas
books = [
    pandas.read_excel(path, sheet_name=None, header=None, engine="openpyxl")
    for path in sorted(pathlib.Path(sys.argv[1]).glob("*.xlsx"))
]
"""
# Households of one year, so that a scenario has something to change.
HOUSEHOLDS = {
    "population.csv": "region,year,area,population,households,floor_area_m2_per_person,status\n"
    "CN-HE,2007,rural,40000000,10000000,30,synthetic\n",
    "degree_days.csv": "heating_degree_days,status\n2800,synthetic\n",
    "outdoor_air.csv": "pm25_ug_m3,status\n70,synthetic\n",
}
CONTROL = (
    "region,year,sector,pollutant,fitted_share,removal_share\n"
    "CN-HE,2007,thermal_power,SO2,0.5,0.9\n"
)
SCENARIO = "scenario,from_fuel,to_fuel,switched_share\nmine,raw_coal,lpg,{}\n"


def run(scratch: Path, n_runs: int) -> None:
    sides, workbooks = both_sides(scratch), provincial_workbooks(scratch)
    for side in sides:  # fills its cache, and compiles its code
        measure(_one_province(side, side.cache.with_name("warm")))
    works = {"one province": _one_province, "the first build on a new machine": _first_build}
    compare_sides(sides, works, n_runs)
    compare_sides(sides, _all_provinces(workbooks), n_runs)
    _with_pandas(workbooks, n_runs)


def _one_province(side: Side, folder: Path) -> Command:
    return [*side.airledger, "build", one_province(), "-w", folder / "one"]


def _first_build(side: Side, folder: Path) -> Command:
    program = airledger_of(side.code, folder / "empty cache")
    return [*program, "build", one_province(), "-w", folder / "first"]


def _all_provinces(workbooks: Path) -> dict[str, Work]:
    """Each edits the inputs of the one before it, and builds again."""

    def build(side: Side, folder: Path) -> Command:
        return [*side.airledger, "build", folder / "in", "-w", folder / "warehouse"]

    def cold(side: Side, folder: Path) -> Command:
        shutil.copytree(workbooks, folder / "in", copy_function=shutil.copyfile).chmod(0o755)
        return build(side, folder)

    def with_a_changed_workbook(side: Side, folder: Path) -> Command:
        path = max((folder / "in").glob("*.xlsx"))
        book = openpyxl.load_workbook(path, data_only=True)
        book.worksheets[-1]["B4"] = 123.45
        book.save(path)
        return build(side, folder)

    def without_a_workbook(side: Side, folder: Path) -> Command:
        sorted((folder / "in").glob("*.xlsx"))[1].unlink()
        return build(side, folder)

    def with_files(files: dict[str, str]) -> Work:
        def work(side: Side, folder: Path) -> Command:
            for name, text in files.items():
                (folder / "in" / name).parent.mkdir(exist_ok=True)
                (folder / "in" / name).write_text(text, encoding="utf-8")
            return build(side, folder)

        return work

    return {
        "all provinces, cold": cold,
        "nothing changed": build,
        "one workbook changed": with_a_changed_workbook,
        "one control row added": with_files({"control.csv": CONTROL}),
        "one workbook removed": without_a_workbook,
        "households added": with_files(HOUSEHOLDS | {"switch.csv": SCENARIO.format(0.5)}),
        "one scenario changed": with_files({"switch.csv": SCENARIO.format(0.6)}),
        "10,000 draws": with_files({"draws/airledger.yml": "uncertainty_draws: 10000"}),
    }


def _with_pandas(workbooks: Path, n_runs: int) -> None:
    reading = [sys.executable, "-c", READ_WITH_OPENPYXL, workbooks]
    script = [sys.executable, pandas_script.__file__, workbooks]
    compare(
        {
            "pandas with openpyxl, reading only": lambda _: reading,
            "pandas script with the same totals": lambda folder: [*script, folder / "totals.csv"],
        },
        n_runs,
    )
