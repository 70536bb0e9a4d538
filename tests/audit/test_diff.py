import math

import pytest
from pytest import approx

from airledger.releases.diff.recalculation import PARTS


@pytest.fixture(scope="module")
def changes(revised):
    return revised.diff("v1", "v2", "--limit", 100)


def change(changes, region, sector, fuel, pollutant, year=2007):
    names = ("region_code", "sector_code", "fuel_code", "pollutant", "year")
    [row] = [
        r for r in changes if tuple(map(r.get, names)) == (region, sector, fuel, pollutant, year)
    ]
    return row


def parts(row):
    return {name: row[f"{name}_t"] for name in PARTS if row[f"{name}_t"]}


def test_twice_the_coal_under_twice_the_control(changes):
    row = change(changes, "CN-HE", "thermal_power", "raw_coal", "SO2")
    # 0.8 of the SO2 was left, and now 0.4 is: the two parts cancel.
    weight_t = row["previous_t"] * math.log(2)
    assert parts(row) == approx({"activity": weight_t, "control": -weight_t})
    assert row["difference_t"] == approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("key", "part", "ratio"),
    [
        (("CN-HE", "thermal_power", "raw_coal", "CO2"), "activity", 2),
        (("CN-HE", "commerce", "diesel", "CO2"), "heating_value", 1.1),
        (("FR", "industry", "natural_gas", "CO2", 2000), "emission_factor", 50 / 56.1),
        (("CN-SX", "construction", "briquettes", "SO2"), "sulphur", 2),
        (("CN-SX", "industry", "coke", "SO2"), "activity", 5.553 / 23.895),
        (("DE", "industry", "natural_gas", "CO2", 2002), "gap_filling", 500 / 400),
    ],
)
def test_one_cause_takes_the_whole_change(changes, key, part, ratio):
    row = change(changes, *key)
    assert parts(row) == {part: approx(row["previous_t"] * (ratio - 1))}
    assert row["difference_pct"] == approx(100 * (ratio - 1))


def test_a_heating_value_does_not_move_a_factor_per_tonne(changes):
    assert parts(change(changes, "CN-HE", "commerce", "diesel", "SO2")).keys() == {"control"}


def test_zeros_new_rows_and_notation_keys(changes):
    reasons = {
        ("agriculture", "diesel"): ("activity", "activity"),
        ("other", "gasoline"): ("added", "added"),
        ("other", "diesel"): ("removed", "removed"),
        ("commerce", "lpg"): ("added", "NE became a number"),
    }
    for key, (part, reason) in reasons.items():
        row = change(changes, "CN-HE", *key, "CO2")
        assert (parts(row), row["reason"]) == ({part: row["difference_t"]}, reason)


def test_changes_name_their_cells(changes):
    coal = change(changes, "CN-HE", "thermal_power", "raw_coal", "CO2")
    assert coal["previous_source"] == 'inputs/balance.csv, row 2 (cell F2) "1000" [t]'
    sulphur = change(changes, "CN-SX", "thermal_power", "raw_coal", "SO2")
    assert sulphur["current_source"] == "sulphur_content 3 %, inputs/sulphur.csv, row 2 (cell C2)"


@pytest.mark.parametrize(
    ("old", "new"), [("v1", "v2"), ("v2", "v1"), ("v1", "current"), ("current", "v1")]
)
def test_the_parts_sum_to_the_change_of_the_totals(revised, old, new):
    def totals(name):
        table = revised.workspace / "releases" / name / "tables" / "fct_emissions.parquet"
        source = "fct_emissions" if name == "current" else f"'{table}'"
        return dict(revised.rows(f"select pollutant, sum(emission_t) from {source} group by all"))

    rows, was, now = revised.diff(old, new), totals(old), totals(new)
    for row in rows:
        assert sum(parts(row).values()) == approx(row["difference_t"], abs=1e-9)
    for pollutant in was.keys() | now.keys():
        summed = sum(row["difference_t"] for row in rows if row["pollutant"] == pollutant)
        assert summed == approx(now.get(pollutant, 0) - was.get(pollutant, 0))


def test_a_new_method_alone_is_all_method(revised):
    rows = revised.diff("v2", "current", "--region", "Hebei")
    assert {name for row in rows for name in parts(row)} == {"method"}


def test_a_new_method_is_told_from_new_data(revised):
    rows = revised.diff("v1", "current", "--pollutant", "co2", "--year", 2007)
    row = change(rows, "CN-HE", "thermal_power", "raw_coal", "CO2")
    assert parts(row).keys() == {"activity", "method"}
    assert row["activity_t"] == approx(row["previous_t"])


def test_for_a_reader(revised):
    assert "No emission differs." in revised.run("diff", "v1", "v1").stdout
    text = revised.run("diff", "v1").stdout
    assert "default_method: ipcc2006 became nistep1992" in text
    assert "inputs changed: inputs/balance.csv, inputs/control.csv" in text
    unknown = revised.run("diff", "v1", "v9")
    assert (unknown.returncode, "Its releases: v1, v2." in unknown.stderr) == (1, True)
