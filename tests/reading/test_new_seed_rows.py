"""A pollutant or a product that is added to the seeds needs no change in `ingest/`."""

import csv
import shutil

import duckdb
import pytest

from airledger.project import SEEDS_DIR
from ingest.load import load_inputs
from ingest.problems import InputError
from tests.support import Tables, write_files

INPUTS = {
    "factor.csv": "fuel,pollutant,factor,unit\nglass,XY2,2,kg/t\n",
    "control.csv": "fuel,pollutant,fitted_share,removal_share\nglass,XY2,0.5,0.9\n",
    "measure.csv": "scenario,fuel,pollutant,emission_multiplier\nfilters,glass,XY2,0.5\n",
    "reference.csv": "reference,region,year,pollutant,emission,unit\nR,AT,2019,Made-up gas,1,t\n",
    "uncertainty.csv": "input,fuel,pollutant,uncertainty_pct\nfactor,glass,XY2,30\n",
    "output.csv": "region,year,product,quantity,unit\nAT,2019,Flat glass,100,kt\n",
    "airledger.yml": "processes: [Flat glass, cement]",
}


def add_row(seeds, name, like, **values):
    """A copy of the row that contains `like`, so that further columns do not matter."""
    [path] = seeds.rglob(f"{name}.csv")
    with path.open("r+", encoding="utf-8", newline="") as file:
        row = next(row for row in list(csv.DictReader(file)) if like in row.values())
        csv.DictWriter(file, row).writerow(row | values)


def test_every_table_takes_them(tmp_path):
    seeds, inputs = shutil.copytree(SEEDS_DIR, tmp_path / "s"), write_files(tmp_path / "i", INPUTS)
    with pytest.raises(InputError, match='unknown pollutant "XY2"'):
        load_inputs([inputs], duckdb.connect(), seeds)

    add_row(seeds, "pollutants", "NOx", pollutant="XY2", name_en="Made-up gas", name_zh="")
    add_row(seeds, "fuels", "lime", fuel_code="glass", name_en="Flat glass", name_zh="")
    add_row(seeds, "method_processes", "lime", product_code="glass")
    raw = Tables(duckdb.connect())
    load_inputs([inputs], raw.connection, seeds)
    for table, n_rows in (("parameters", 2), ("measure", 1), ("uncertainty", 1)):
        assert raw.rows(f"select fuel_code, pollutant from raw.{table}") == n_rows * [
            ("glass", "XY2")
        ]
    assert raw.value("select pollutant from raw.reference_inventory") == "XY2"
    assert raw.value("select fuel_code from raw.cells") == "glass"
    assert raw.value("select processes from raw.settings") == "cement glass"
