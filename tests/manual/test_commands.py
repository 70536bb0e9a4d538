"""Every `airledger` command in the README and the manual runs, in the order of its page."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from airledger.sharing.postgres.server import own_server
from derivations import reference
from examples.generate import write_workbook
from tests.reading.test_layouts import LAYOUT, sheet
from tests.support import AIRLEDGER, ROOT, airledger, shared

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
OTHER_PROGRAMS = ("make", "source")


def commands(page):
    blocks = re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
    lines = "".join(blocks).replace("\\\n", " ").splitlines()
    return [words for line in lines if (words := shlex.split(line, comments=True))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_its_programs_make_targets_and_links_exist(page):
    text, makefile = page.read_text(encoding="utf-8"), (ROOT / "Makefile").read_text()
    assert {words[0] for words in commands(page)} <= {"airledger", *OTHER_PROGRAMS}
    assert [
        t for t in re.findall(r"(?:^|`)make ([\w-]+)", text, re.M) if f"\n{t}:" not in makefile
    ] == []
    for target, anchor in re.findall(r"\]\(([\w./-]+)(?:#([\w-]+))?\)", text):
        assert (page.parent / target).exists()
        if anchor:
            headings = re.findall("^#+ (.*)", (page.parent / target).read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_reference_is_up_to_date():
    stale = [
        path.name for path, text in reference.pages().items() if path.read_text("utf-8") != text
    ]
    assert stale == [], "run `make reference`"


@pytest.mark.docs
def test_the_python_of_the_manual_runs(tmp_path):
    code = "".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S))
    assert "airledger.connect(" in code
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)


@pytest.mark.docs
@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(c[0] == "airledger" for c in commands(page))],
    ids=lambda page: page.name,
)
def test_its_commands_run(page, tmp_path, example):
    folder = tmp_path / "checkout"
    folder.mkdir()
    (tmp_path / "shared").symlink_to(shared("data").parent)
    (folder / "examples").symlink_to(ROOT / "examples")
    write_workbook(folder / "balance.xlsx", {"2019": sheet(2019)})
    listed = [words[1:] for words in commands(page) if words[0] == "airledger"]
    if listed[0][0] not in ("build", "inspect"):
        shutil.copytree(example.workspace, folder / "warehouse")
    for arguments in listed:
        {"serve": serve, "publish": publish}.get(arguments[0], run)(arguments, folder)
        if (folder / "layout.yml").exists():  # its reader mends the draft
            (folder / "layout.yml").write_text(LAYOUT, encoding="utf-8")


def run(arguments, folder, **options):
    result = airledger(*arguments, cwd=folder, **options)
    assert result.returncode == 0, (arguments, result.stderr)


def serve(arguments, folder):
    process = subprocess.Popen(
        [*AIRLEDGER, *arguments], cwd=folder, stdout=subprocess.PIPE, text=True
    )
    url = process.stdout.readline()
    process.terminate()
    process.communicate()
    assert (url.partition(":")[0], process.returncode) == ("postgresql", 0)


def publish(arguments, folder):
    """To a server of the test's own, in place of the page's."""
    with own_server(0) as (url, _):
        password = url.rpartition("@")[0].rpartition(":")[2]
        own = url.replace(f":{password}", "") + "/postgres"
        arguments = [own if "://" in word else word for word in arguments]
        run(arguments, folder, env=os.environ | {"PGPASSWORD": password})
