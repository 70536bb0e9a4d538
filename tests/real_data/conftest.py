"""Builds of the real files, which are read where they lie."""

import csv
import re

import pytest

from tests.support import ROOT, Warehouse, shared


@pytest.fixture(scope="package")
def appendix():
    with shared("expected/shimizu_appendix.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["value"]]
    return [
        row
        | {
            "table": int(row["appendix_table"]),
            "year": int(row["year"]),
            "value": float(row["value"]),
        }
        for row in rows
    ]


@pytest.fixture(scope="package")
def yearbook(tmp_path_factory):
    names = ("yearbook_2007", "yearbook_2007_other", "yearbook_2019", "statistics/nbs_national")
    inputs = [shared(f"data/china/{name}") for name in names]
    return Warehouse(tmp_path_factory.mktemp("yearbook"), *inputs)


@pytest.fixture(scope="package")
def ceads(tmp_path_factory):
    inputs = [shared(f"data/china/{name}") for name in ("yearbook_2007", "ceads_provinces")]
    return Warehouse(tmp_path_factory.mktemp("ceads"), *inputs)


@pytest.fixture(scope="package")
def china(tmp_path_factory):
    """The command in docs/household.md."""
    manual = (ROOT / "docs" / "household.md").read_text(encoding="utf-8")
    paths = re.findall(
        r"\.\./shared/(data/\S+)", re.search(r"airledger build .*?```", manual, re.S)[0]
    )
    return Warehouse(tmp_path_factory.mktemp("china"), *map(shared, paths))
