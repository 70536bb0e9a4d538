"""The code of the last release, from this repository's history."""

import io
import subprocess
import sys
import tarfile
from pathlib import Path

from airledger.project import PROJECT_DIR

COMMIT = "992e22e"


def released_code(folder: Path) -> Path:
    """Raises CalledProcessError where the history is missing."""
    command = ["git", "-C", str(PROJECT_DIR), "archive", COMMIT]
    archive = subprocess.run(command, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def released_command(code: Path) -> list[str]:
    """Its `airledger`, with today's libraries."""
    start = "import sys; sys.path[0] = sys.argv.pop(1); import airledger.cli as c; exit(c.main())"
    return [sys.executable, "-c", start, str(code)]
