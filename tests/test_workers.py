"""A stage's process."""

import pickle
import subprocess
import sys

import pytest

from airledger.build.stages.workers import Worker
from airledger.errors import AirledgerError
from tests.support import ROOT

STAGE = """
import os
from airledger.build.stages.workers import serve

def prepare():
    is_null = os.path.samestat(os.fstat(0), os.stat(os.devnull))
    print("noise", flush=True)
    return lambda request: request | {"is_null": is_null}

serve(prepare)
"""


def test_its_libraries_load_without_the_pipes_as_standard_streams():
    """On Windows, OpenBLAS cannot load while another thread reads standard input."""
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", STAGE], cwd=ROOT, **pipes) as stage:
        pickle.dump({"n": 1}, stage.stdin)
        stage.stdin.flush()
        assert pickle.load(stage.stdout) == (None, {"n": 1, "is_null": True})
        assert stage.stderr.readline().strip() == b"noise"


def test_none_starts_on_a_python_that_dbt_cannot_run_on(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 14, 0))
    with pytest.raises(AirledgerError, match=r"needs Python 3\.11, 3\.12 or 3\.13"):
        Worker("read", tmp_path, print)
