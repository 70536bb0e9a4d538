"""The code of each release, from this repository's history."""

import io
import subprocess
import sys
import tarfile
from pathlib import Path

from airledger.project import PROJECT_DIR

COMMITS = ("992e22e", "d449567")
"""Each has been released. The benchmarks compare with the last."""
LAST = COMMITS[-1]


def released_code(folder: Path, commit: str = LAST) -> Path:
    """Raises CalledProcessError where the history is missing."""
    command = ["git", "-C", str(PROJECT_DIR), "archive", commit]
    archive = subprocess.run(command, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def airledger_of(code: Path, cache: Path) -> list[str]:
    """The command of this checkout, with today's libraries and a cache of its own."""
    start = "import sys; sys.path[0] = sys.argv.pop(1); import airledger.cli as c; exit(c.main())"
    return ["env", f"XDG_CACHE_HOME={cache}", sys.executable, "-c", start, str(code)]
