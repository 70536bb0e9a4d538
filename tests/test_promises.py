"""What was written against the last release, or stored with it, still works."""

import ast
import importlib
import inspect
import shutil
import subprocess

import pytest

from airledger.warehouse import open_warehouse
from airledger.warehouse.catalog import public_tables
from benchmarks.released import released_code, released_command
from tests.support import Tables, Warehouse, airledger, write_files

pytestmark = pytest.mark.slow
PROMISED = {
    "airledger/build.py": "build",
    "airledger/cli.py": "main",
    "ingest/load.py": "load_inputs",
}
EXPLAIN = ("explain", "--region", "CN", "--year", 2007, "--pollutant", "SO2")


@pytest.fixture(scope="module")
def code(tmp_path_factory):
    try:
        return released_code(tmp_path_factory.mktemp("released"))
    except subprocess.CalledProcessError:
        pytest.skip("needs the repository's history")


@pytest.fixture(scope="module")
def stored(code, tmp_path_factory):
    """Its workspace of its own example, with the release `old`."""
    workspace = tmp_path_factory.mktemp("stored")
    for arguments in (["build"], ["release", "old"]):
        subprocess.run([*released_command(code), *arguments, "-w", workspace], check=True)
    with open_warehouse(workspace) as connection:
        assert "air_factors" not in connection.table("rpt_build").columns
    return workspace


def test_every_promised_function_takes_the_same_arguments(code):
    whole = [*code.glob("airledger/kernels/*.py"), *code.glob("airledger/simulation/*.py")]
    for path in (*whole, code / "airledger/errors.py", *(code / name for name in PROMISED)):
        relative = path.relative_to(code)
        module = importlib.import_module(".".join(relative.with_suffix("").parts))
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            is_public = isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name[0] != "_"
            if is_public and PROMISED.get(relative.as_posix(), node.name) == node.name:
                now = getattr(module, node.name)
                if isinstance(node, ast.FunctionDef):
                    names = [argument.arg for argument in node.args.args]
                    assert list(inspect.signature(now).parameters)[: len(names)] == names


def test_every_public_table_and_column_is_still_there(stored, example):
    def columns(connection):
        tables = public_tables(connection)
        return {(t.name, n, c.name, c.sql_type) for t in tables for n, c in enumerate(t.columns)}

    with open_warehouse(stored) as connection:
        assert columns(connection) - columns(example.connection) == set()


def test_its_workspace_and_release_open_and_a_new_build_gives_their_numbers(code, stored, tmp_path):
    workspace = shutil.copytree(stored, tmp_path / "warehouse")
    for arguments in (
        ("query", "from fct_emission_estimates limit 1"),
        EXPLAIN,
        (*EXPLAIN, "--release", "old"),
        ("verify", "old"),
        ("release", "again"),
        ("export", "--format", "xlsx", "-o", tmp_path / "a.xlsx", "--release", "old"),
        ("report", "-o", tmp_path / "a.html"),
    ):
        result = airledger(*arguments, "-w", workspace)
        assert result.returncode == 0, (arguments, result.stderr)
    assert any((workspace / "releases" / "again" / "parameters").iterdir())

    settings = write_files(tmp_path / "settings", {"airledger.yml": "air_factors: uncontrolled"})
    rebuilt = Warehouse(workspace, code / "examples" / "synthetic", settings)
    # Only what has been mended since: furnace gas, and the gases of farm machines.
    changes = {(row["sector_code"], row["fuel_code"]) for row in rebuilt.diff("old", "current")}
    assert {change for change in changes if change[1] != "other_gas"} == {("agriculture", "diesel")}
    sql = """select method, pollutant, count(*), sum(emission_t::decimal(38, 6))::double
        from fct_emission_estimates where method like 'nistep%' group by all order by all"""
    with open_warehouse(stored) as connection:
        assert rebuilt.rows(sql) == Tables(connection).rows(sql)
