"""A build takes seconds whatever its size, so the tests share a few."""

import os

import pytest
from filelock import FileLock

from tests.support import ROOT, Warehouse, write_files

SHARING_BUILDS = ("real_data", "audit", "review", "air", "benefits")
"""Folders whose tests share builds of their own."""
JOINING = {"test_plans": "test_cities"}
"""Files that share a build with another."""
FIRST, LAST = (*SHARING_BUILDS, "tests", "manual", "reuse"), ("reading", "kernels")
"""The folders with the longest groups of tests, and those with the shortest."""
# Loaded by every process of a build: notes any use of the network, and refuses it.
NETWORK_WATCH = """
import pathlib, sys
folder = pathlib.Path(__file__).parent
with (folder / "watched").open("a") as log:
    log.write("process\\n")

def watch(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.sendto"):
        (folder / "network").write_text(f"{event} {arguments}")
        raise OSError("no network in a build")

sys.addaudithook(watch)
"""


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a build run in the same process. The longest groups start first, and the
    quick tests come last, so that both processes end together."""
    for item in items:
        folder, name = item.path.parent.name, item.path.stem
        if folder == "real_data":
            item.add_marker(pytest.mark.real)
        group = folder if folder in SHARING_BUILDS else f"{folder}.{JOINING.get(name, name)}"
        item.add_marker(pytest.mark.xdist_group(group))
    ranks = {folder: n - len(FIRST) for n, folder in enumerate(FIRST)} | dict.fromkeys(LAST, 1)
    items.sort(key=lambda item: ranks.get(item.path.parent.name, 0))


@pytest.fixture(scope="session")
def common(tmp_path_factory):
    """A folder that all processes of this run share."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if "PYTEST_XDIST_WORKER" in os.environ else own


@pytest.fixture(scope="session")
def network_watch(common):
    folder = common / "watch"
    with FileLock(common / "watch.lock"):
        if not folder.exists():
            write_files(folder, {"sitecustomize.py": NETWORK_WATCH})
    return folder


@pytest.fixture(scope="session")
def example(tmp_path_factory, common, network_watch):
    environment = os.environ | {"PYTHONPATH": str(network_watch)}
    workspace = tmp_path_factory.mktemp("example")
    return Warehouse.copy_of(common / "built example", workspace, env=environment)


@pytest.fixture(scope="session")
def small(tmp_path_factory, common):
    """Made-up inputs that are small enough to work out by hand, one case a region."""
    name, inputs = 'it\'s {{ 我的 }} "house"', ROOT / "tests" / "warehouse" / "small"
    return Warehouse.copy_of(common / name, tmp_path_factory.mktemp("small") / name, inputs)
