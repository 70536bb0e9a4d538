"""`make build` chooses its Python."""

import shutil
import subprocess
import sys
import tomllib

import pytest

from tests.support import ROOT

# Today's interpreter, which claims another version.
PRETENDER = """#!{python}
import sys
sys.version_info = {version}
exec(sys.argv[2])
"""


@pytest.fixture
def make(tmp_path):
    """In a fresh clone, on a machine that has only the Pythons given."""
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)

    def make(pythons, *arguments):
        for name, version in pythons.items():
            (tmp_path / name).write_text(PRETENDER.format(python=sys.executable, version=version))
            (tmp_path / name).chmod(0o755)
        environment = {"PATH": str(tmp_path), "HOME": str(tmp_path)}
        command = [shutil.which("make"), "build", *arguments]
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    return make


@pytest.mark.parametrize(
    ("default", "chosen"),
    [((3, 10), "python3.12"), ((3, 11), "python3"), ((3, 13), "python3"), ((3, 14), "python3.12")],
)
def test_it_takes_the_default_python_only_if_pip_would(make, default, chosen):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["requires-python"] == ">=3.11,<3.14"
    result = make({"python3": (*default, 0), "python3.12": (3, 12, 0)}, "--dry-run")
    assert f"'{chosen}' -m venv .venv" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "said"), [([], "none was found"), (["PYTHON=python3"], "python3 is not one")]
)
def test_without_a_supported_python_it_says_what_to_install(make, tmp_path, arguments, said):
    result = make({"python3": (3, 14, 0)}, *arguments)
    assert result.returncode != 0
    assert f"needs Python 3.11, 3.12 or 3.13 with its venv module, and {said}" in result.stderr
    assert not (tmp_path / ".venv").exists()
