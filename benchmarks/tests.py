"""`make test` in a fresh clone with an empty cache, compared with the last release's."""

import shutil
import subprocess
import sys
from pathlib import Path

from airledger.project import PROJECT_DIR
from benchmarks.measure import Command
from benchmarks.sides import Side, both_sides, compare_sides


def run(scratch: Path, n_runs: int) -> None:
    """Once, since it takes minutes."""
    compare_sides(both_sides(scratch), {"make test": make_test}, n_runs=1)


def make_test(side: Side, folder: Path) -> Command:
    """Each side's own Makefile, with the libraries that are installed here."""
    clone = folder / "clone"
    if side.code == PROJECT_DIR:
        _copy_checkout(clone)
    else:
        shutil.copytree(side.code, clone)
    (folder / "shared").symlink_to(PROJECT_DIR.parent / "shared")
    return [
        *("env", f"XDG_CACHE_HOME={side.cache}", f"PYTHONPATH={clone}"),
        *("make", "-C", clone, "--old-file=.venv/.installed", "test"),
        f"BIN={Path(sys.executable).parent}",
    ]


def _copy_checkout(target: Path) -> None:
    """With the changes that are not committed, and without what git ignores."""
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(command, cwd=PROJECT_DIR, text=True).split("\0"):
        if (PROJECT_DIR / name).is_file():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(PROJECT_DIR / name, target / name)
