import json
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

from airledger.cli import main
from airledger.releases.freezing import _seal
from airledger.releases.verifying import _differences
from tests.support import airledger, write_files

FORMAT_1 = Path(__file__).with_name("format_1")
# Dies without any cleaning up, when all but the manifest is written.
DYING_RELEASE = """
import os, sys
from airledger.cli import main
from airledger.releases import freezing
freezing._seal = lambda *arguments: os._exit(9)
main(sys.argv[1:])
"""


@pytest.fixture
def copy(first, tmp_path):
    workspace = shutil.copytree(first.workspace, tmp_path / "warehouse")
    for path in workspace.rglob("*"):
        path.chmod(0o755)
    return workspace


def run(capsys, *arguments):
    code = main(list(map(str, arguments)))
    return code, "".join(capsys.readouterr())


def test_a_release_holds_the_tables_inputs_parameters_and_checks(first):
    folder = first.workspace / "releases" / "v1"
    manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
    assert sorted(manifest["tables"]) == [name for (name,) in first.rows("show tables")]
    assert (manifest["format_version"], manifest["versions"]["duckdb"]) == (1, duckdb.__version__)
    assert [file["name"] for file in manifest["inputs"] if not file["is_stored"]] == [
        "inputs/notes.txt"
    ]
    assert len(list((folder / "inputs").iterdir())) == len(manifest["inputs"]) - 1
    assert (folder / "parameters" / "nistep_factors.parquet").is_file()
    checks = {check["name"] for check in json.loads((folder / "checks.json").read_text())}
    assert {"duplicate_figure", "assert_fct_emissions_is_safe_to_sum"} <= checks


def test_an_input_is_stored_once(revised):
    copies = [revised.workspace.glob(f"releases/{name}/inputs/*") for name in ("v1", "v2")]
    old, new = ({path.name: path.stat().st_ino for path in paths} for paths in copies)
    assert len(old.keys() & new.keys()) == 4
    assert all(old[name] == new[name] for name in old.keys() & new.keys())


def test_commands_read_a_release(revised):
    assert "v1" in (listed := revised.run("releases").stdout) and "v2" in listed
    method = revised.run("query", "select distinct method from fct_emissions", "--release", "v1")
    assert method.stdout.split()[-1] == "ipcc2006"
    explained = revised.run(
        "explain", "--release", "v1", "--region", "CN-HE", "--year", 2007, "--pollutant", "CO2"
    )
    assert 'holds "1000" [t]' in explained.stdout


@pytest.mark.parametrize(
    "name",
    ["../x", "a/b", "/tmp/x", "..", ".hidden", "", "a b", "v1\n", "NUL", "current", "V1", "v1"],
)
def test_a_bad_or_taken_name_is_refused(copy, capsys, name):
    before = sorted(copy.parent.rglob("*"))
    assert run(capsys, "release", name, "-w", copy)[0] == 1
    assert sorted(copy.parent.rglob("*")) == before


def test_a_failed_build_is_not_released(copy, tmp_path, capsys):
    write_files(tmp_path, {"a.csv": "fuel,sulphur_pct\ncoal,99\n"})
    assert airledger("build", tmp_path / "a.csv", "-w", copy).returncode == 1
    code, said = run(capsys, "release", "v2", "-w", copy)
    assert (code, "its last build failed" in said) == (1, True)


def test_an_edited_warehouse_is_not_released(copy, capsys):
    with duckdb.connect(copy / "airledger.duckdb") as connection:
        connection.execute("update fct_emissions set emission_t = 0")
    code, said = run(capsys, "release", "v2", "-w", copy)
    assert (code, "has been changed since" in said) == (1, True)


def test_a_release_killed_midway_leaves_nothing(copy, capsys):
    assert (
        subprocess.run(
            [sys.executable, "-c", DYING_RELEASE, "release", "v2", "-w", copy]
        ).returncode
        == 9
    )
    assert [path.name for path in (copy / "releases").iterdir()] == ["v1"]
    assert run(capsys, "release", "v2", "-w", copy)[0] == 0
    assert not list(copy.glob(".scratch-*"))


@pytest.mark.parametrize(
    "pattern",
    [
        "tables/fct_emissions.*",
        "parameters/units.*",
        "inputs/*",
        "checks.json",
        "manifest.json",
        "manifest.sha256",
    ],
)
def test_one_flipped_byte_fails_verify(copy, capsys, pattern):
    assert run(capsys, "verify", "v1", "-w", copy)[0] == 0
    path = next((copy / "releases" / "v1").glob(pattern))
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)
    code, said = run(capsys, "verify", "v1", "-w", copy)
    assert (code, path.name in said) == (1, True)


def test_an_added_or_missing_file_fails_verify(copy, capsys):
    (copy / "releases/v1/checks.json").rename(copy / "releases/v1/tables/mine.parquet")
    said = run(capsys, "verify", "v1", "-w", copy)[1]
    assert "checks.json: is missing" in said
    assert "tables/mine.parquet: has been added" in said


def test_a_manifest_cannot_point_outside(copy, capsys):
    path = copy / "releases/v1/manifest.json"
    path.write_text(path.read_text("utf-8").replace('"fct_emissions"', '"../../x"'), "utf-8")
    assert (
        "is no path of a release"
        in run(capsys, "query", "select 1", "--release", "v1", "-w", copy)[1]
    )


def test_a_rebuild_finds_the_one_row_that_was_forged_and_sealed_anew(copy, capsys):
    folder = copy / "releases" / "v1"
    table = str(folder / "tables" / "fct_emissions.parquet")
    with duckdb.connect() as connection:
        connection.execute("create table forged as from read_parquet(?)", [table])
        connection.execute(
            "update forged set emission_t = emission_t * 1.000001 + 1e-6 where rowid = 0"
        )
        connection.table("forged").write_parquet(table)
    manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
    for path in folder.glob("manifest.*"):
        path.unlink()
    _seal(folder, manifest)
    code, said = run(capsys, "verify", "v1", "--rebuild", "-w", copy)
    assert code == 1
    [fault] = [line for line in said.splitlines() if "rows are gone" in line]
    assert fault.startswith("  fct_emissions: 1 of its")


@pytest.mark.parametrize(
    ("released", "rebuilt", "differs"),
    [
        ("0.0", "-0.0", False),
        ("0.3", "0.30000000000000004", False),
        ("0.3", "0.300000001", True),
        ("0.0", "1e-300", True),
        ("0.0", None, True),
    ],
)
def test_a_rebuild_compares_numbers_and_not_their_bits(released, rebuilt, differs):
    with duckdb.connect() as connection:
        for schema, value in (("released", released), ("rebuilt", rebuilt)):
            connection.execute(f"create schema {schema}")
            connection.execute(f"create table {schema}.t as select ?::double as value", [value])
        manifest = {"tables": {"t": {"columns": ["value"], "rows": 1}}}
        assert bool(list(_differences(connection, manifest))) == differs


def test_a_release_of_format_1_opens_whole(capsys, tmp_path):
    at = ("--release", "v1", "-w", FORMAT_1)
    assert run(capsys, "verify", "v1", "-w", FORMAT_1)[0] == 0
    manifest = json.loads((FORMAT_1 / "releases/v1/manifest.json").read_text(encoding="utf-8"))
    counts = " union all ".join(
        f"select '{name}' as name, count(*) as n from {name}" for name in manifest["tables"]
    )
    rows = json.loads(run(capsys, "query", counts, "--format", "json", *at)[1])
    assert {row["name"]: row["n"] for row in rows} == {
        name: about["rows"] for name, about in manifest["tables"].items()
    }
    # 100 TJ in each of two sectors, at 56.1 t/TJ.
    assert (
        ": 11,220 t"
        in run(capsys, "explain", "--region", "DE", "--year", 2000, "--pollutant", "CO2", *at)[1]
    )
    for name in ("iamc", "primap2", "datapackage", "xlsx"):
        assert run(capsys, "export", "--format", name, "-o", tmp_path / name, *at)[0] == 0


def test_todays_build_of_the_same_inputs_does_not_differ_from_it(copy, capsys):
    shutil.copytree(FORMAT_1 / "releases" / "v1", copy / "releases" / "old")
    changes = json.loads(run(capsys, "diff", "old", "v1", "--format", "json", "-w", copy)[1])
    assert changes == []


def test_a_warehouse_from_before_releases_still_opens(copy, capsys):
    (copy / ".build.json").unlink()
    with duckdb.connect(copy / "airledger.duckdb") as connection:
        connection.execute(
            """create table activity as from fct_activity; drop view fct_activity;
            alter table activity rename to fct_activity;
            drop view rpt_gaps; drop view rpt_uncertainty;
            drop table dim_household_parameter; drop table fct_plan_rows"""
        )
        connection.execute("delete from fct_emissions where filled_by is not null")
        connection.execute("alter table fct_emissions drop filled_by")
        connection.execute("alter table fct_activity drop is_given_as_energy")
    assert run(capsys, "query", "from fct_emissions", "-w", copy)[0] == 0
    assert (
        run(capsys, "explain", "--region", "DE", "--year", 2000, "--pollutant", "CO2", "-w", copy)[
            0
        ]
        == 0
    )
    assert "No emission differs" in run(capsys, "diff", "v1", "--year", 2000, "-w", copy)[1]
    assert "Build again" in run(capsys, "release", "v2", "-w", copy)[1]
