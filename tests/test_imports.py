"""Slow libraries are loaded only where they are used."""

import subprocess
import sys

import pytest

from airledger.imports import deferred, hidden
from tests.support import ROOT


@pytest.fixture
def library(tmp_path, monkeypatch):
    (tmp_path / "slow_library.py").write_text("answer = 42")
    monkeypatch.syspath_prepend(tmp_path)
    yield "slow_library"
    sys.modules.pop("slow_library", None)


def test_a_deferred_module_loads_when_it_is_first_used(library):
    with deferred(library):
        module = __import__(library)
    assert library not in sys.modules
    assert module.answer == 42


def test_a_hidden_module_is_there_again_afterwards(library):
    with hidden(library), pytest.raises(ImportError):
        __import__(library)
    assert __import__(library).answer == 42


def test_great_expectations_loads_without_its_statistics_and_charts():
    code = """import sys, airledger.build.quality.validation
print(*{"great_expectations", "scipy.stats", "altair", "sqlalchemy"} & {*sys.modules})"""
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True)
    assert loaded.split() == ["great_expectations"]
