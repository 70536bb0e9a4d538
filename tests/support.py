"""Helpers that the tests share."""

import json
import os
import pickle
import shutil
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from random import Random
from textwrap import dedent

import duckdb
import pytest
from filelock import FileLock

from airledger.cli import main
from airledger.project import SEEDS_DIR
from airledger.warehouse import fetch, open_warehouse
from examples.synthetic_balances import province_series
from examples.yearbook_layout import balance_grid
from ingest.load import load_inputs
from ingest.problems import InputError

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
AIRLEDGER = [sys.executable, "-m", "airledger"]
BALANCE_HEADER = "region,year,flow,fuel,quantity,unit\n"


def require(is_there, reason):
    """Skips the test, but in CI, which must have all."""
    if not is_there:
        (pytest.fail if os.environ.get("AIRLEDGER_SKIP_NOTHING") else pytest.skip)(reason)


def shared(relative):
    """A path in the real data, which the project may not carry."""
    path = SHARED / relative
    require(path.exists(), f"needs the real data in ../shared/{relative}")
    return path


def in_a_process(*arguments, **options):
    command = [*AIRLEDGER, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


def airledger(*arguments, **options):
    """A command's outcome. Unless it has options of `subprocess.run`, it runs in this process,
    which has the libraries loaded."""
    if options:
        return in_a_process(*arguments, **options)
    output, errors = StringIO(newline=None), StringIO(newline=None)
    with redirect_stdout(output), redirect_stderr(errors):
        try:
            code = main(list(map(str, arguments)))
        except SystemExit as wrong_call:
            code = wrong_call.code
    return subprocess.CompletedProcess(arguments, code, output.getvalue(), errors.getvalue())


def copy_project(folder):
    """A checkout to change. A command that is run in it uses its code."""
    for name in ("airledger", "ingest", "macros", "models", "python_models", "seeds", "tests/dbt"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, folder)
    return folder


def write_files(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


class Tables:
    def __init__(self, connection):
        self.connection = connection

    def rows(self, sql, *parameters):
        return self.connection.execute(sql, parameters).fetchall()

    def records(self, sql, *parameters):
        return fetch(self.connection, sql, parameters)

    def value(self, sql, *parameters):
        [(value,)] = self.rows(sql, *parameters)
        return value

    def contents(self):
        """Each public table's rows and their hash, to the last bit."""
        tables = [name for (name,) in self.rows("show tables")]
        return {t: self.rows(f"select count(*), sum(hash(t)) from {t} as t") for t in tables}


class Warehouse(Tables):
    """Built by the command line, as a user would."""

    def __init__(self, workspace, *inputs, **options):
        self._open(workspace, inputs, airledger("build", *inputs, "-w", workspace, **options))

    @classmethod
    def copy_of(cls, original, workspace, *inputs, **options):
        """The first of pytest's processes to ask builds the original, and each gets a copy."""
        outcome = Path(f"{original}.pickle")
        with FileLock(f"{original}.lock"):
            if not outcome.exists():
                result = in_a_process("build", *inputs, "-w", original, **options)
                outcome.write_bytes(pickle.dumps(result))
        copy = cls.__new__(cls)
        shutil.copytree(original, workspace, dirs_exist_ok=True)
        copy._open(workspace, inputs, pickle.loads(outcome.read_bytes()))
        return copy

    def _open(self, workspace, inputs, result):
        assert result.returncode == 0, result.stderr
        super().__init__(open_warehouse(workspace))
        self.workspace, self.inputs = workspace, inputs
        self.database = workspace / "airledger.duckdb"
        self.summary = result.stdout
        self.progress = result.stderr

    def run(self, *arguments):
        return airledger(*arguments, "-w", self.workspace)

    def diff(self, *arguments):
        result = self.run("diff", *arguments, "--format", "json")
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout)

    def emission_t(self, table="fct_emission_estimates", **columns):
        where = " and ".join(f"{column} = ?" for column in columns)
        return self.value(f"select sum(emission_t) from {table} where {where}", *columns.values())


def read(*inputs):
    """The raw tables of the inputs, in memory."""
    connection = duckdb.connect()
    load_inputs(inputs, connection, SEEDS_DIR)
    return Tables(connection)


def refusal(*inputs):
    with pytest.raises(InputError) as error:
        read(*inputs)
    return str(error.value)


def figures(raw):
    """Every number read, with the yearbook's signs."""
    rows = raw.rows(
        """select region_code, year, flow_code, fuel_code, value * sign, unit
        from raw.cells join raw.tables using (table_id) where value is not null"""
    )
    return {row[:4]: row[4:] for row in rows}


def findings(raw):
    return raw.rows("select check_name, cell from raw.findings order by all")


def hebei(year=2007):
    """A made-up balance in the yearbook's layout. Raw coal in thermal power is D13."""
    return balance_grid("河北", "Hebei", year, province_series(Random(1), 1)[0], caption="")
