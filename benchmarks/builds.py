"""Builds of one province and of all, cold and after an edit, beside the last release and pandas."""

import shutil
import sys
from pathlib import Path

import openpyxl

from benchmarks import pandas_script
from benchmarks.inputs import one_province, provincial_workbooks
from benchmarks.measure import AIRLEDGER, Command, compare, measure
from benchmarks.released import COMMIT, released_code, released_command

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
    released = released_command(released_code(scratch / "released"))
    _one_province(released, scratch, n_runs)
    _all_provinces(released, provincial_workbooks(scratch), n_runs)


def _one_province(released: Command, scratch: Path, n_runs: int) -> None:
    arguments = ["build", one_province(), "-w"]
    for name, program in (("old", released), ("new", AIRLEDGER)):  # warms the caches
        measure([*program, *arguments, scratch / name])
    compare(
        {
            f"one province by {COMMIT}": lambda folder: [*released, *arguments, folder / "old"],
            "one province": lambda folder: [*AIRLEDGER, *arguments, folder / "new"],
            "the first build on a new machine": lambda folder: [
                *("env", f"XDG_CACHE_HOME={folder / 'cache'}"),
                *(*AIRLEDGER, *arguments, folder / "first"),
            ],
        },
        n_runs,
    )


def _all_provinces(released: Command, workbooks: Path, n_runs: int) -> None:
    def build(folder: Path, *options: object) -> Command:
        return [*AIRLEDGER, "build", folder / "in", "-w", folder / "warehouse", *options]

    def cold(folder: Path) -> Command:
        shutil.copytree(workbooks, folder / "in", copy_function=shutil.copyfile).chmod(0o755)
        return build(folder)

    def with_a_changed_workbook(folder: Path) -> Command:
        path = max((folder / "in").glob("*.xlsx"))
        book = openpyxl.load_workbook(path, data_only=True)
        book.worksheets[-1]["B4"] = 123.45
        book.save(path)
        return build(folder)

    def without_a_workbook(folder: Path) -> Command:
        sorted((folder / "in").glob("*.xlsx"))[1].unlink()
        return build(folder)

    def with_a_control_row(folder: Path) -> Command:
        (folder / "in" / "control.csv").write_text(CONTROL, encoding="utf-8")
        return build(folder)

    def with_a_scenario(folder: Path, share: float) -> Command:
        for name, text in (HOUSEHOLDS | {"switch.csv": SCENARIO.format(share)}).items():
            (folder / "in" / name).write_text(text, encoding="utf-8")
        return build(folder)

    def with_many_draws(folder: Path) -> Command:
        (folder / "in" / "draws").mkdir()
        (folder / "in" / "draws" / "airledger.yml").write_text("uncertainty_draws: 10000", "utf-8")
        return build(folder)

    compare(
        {
            f"cold build by {COMMIT}": lambda folder: [
                *released,
                "build",
                workbooks,
                "-w",
                folder / "old",
            ],
            "cold build": cold,
            "pandas with openpyxl, reading only": lambda _: [
                sys.executable,
                "-c",
                READ_WITH_OPENPYXL,
                workbooks,
            ],
            "pandas script with the same totals": lambda folder: [
                sys.executable,
                pandas_script.__file__,
                workbooks,
                folder / "totals.csv",
            ],
            "nothing changed": build,
            "one workbook changed": with_a_changed_workbook,
            "one workbook removed": without_a_workbook,
            "one control row added": with_a_control_row,
            "households added": lambda folder: with_a_scenario(folder, 0.5),
            "one scenario changed": lambda folder: with_a_scenario(folder, 0.6),
            "10,000 draws": with_many_draws,
        },
        n_runs,
    )
