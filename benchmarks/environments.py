"""Environments for other tools, whose pins do not go together with ours or each other's."""

import subprocess
import sys
from pathlib import Path

VERSIONS = {"pyam-iamc": "==4.0.0", "primap2": "==0.13.0", "frictionless": "==5.21.0"}


def environment_with(package: str, folder: Path) -> list[str]:
    """Its Python's command, with a cache of its own: pint's points into the last environment."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    python, wanted = folder / "bin" / "python", package + VERSIONS[package]
    with_uv = [
        str(Path(sys.executable).with_name("uv")),
        "pip",
        "install",
        "-q",
        f"--python={python}",
    ]
    # uv is faster, but does not read pip's settings for mirrors.
    if subprocess.run([*with_uv, wanted]).returncode:
        subprocess.run([python, "-m", "ensurepip"], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", wanted], check=True)
    return ["env", f"XDG_CACHE_HOME={folder / 'cache'}", str(python)]
