"""Runs a stage of the build in a process of its own.

dbt and Great Expectations take seconds to import, which a worker spends while the stages before
it run. Its memory and its hold on the database end with it.
"""

import gc
import json
import os
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from airledger.errors import AirledgerError
from airledger.warehouse import DATABASE_NAME

Message = dict[str, Any]
Work = Callable[[Message], Message]
"""From a request to its result, both JSON. It raises AirledgerError if the stage fails."""

LOG_LINES_SHOWN = 15
OBJECTS_PER_COLLECTION = 200_000
EARLIER_NAME = "earlier.duckdb"
"""In the scratch folder, a copy of the last warehouse if this very code built it."""
EMPTY_NAME, MANIFEST_NAME, PLAN_NAME = "empty.duckdb", "manifest.msgpack", "plan.json"
"""There too, the warehouse of no inputs, with dbt's parse of the project and its nodes."""
# A worker must run this very code, even from a checkout that is not the installed one.
_START = """
import runpy, sys
_, root, module = sys.argv
if root not in sys.path:
    sys.path.insert(0, root)
runpy.run_module(module, run_name="__main__")
"""
_NO_TELEMETRY = {
    "DO_NOT_TRACK": "1",
    "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
    "GX_ANALYTICS_ENABLED": "false",
}


@contextmanager
def worker(stage: str, scratch: Path) -> Iterator[Work]:
    """Start a stage in the scratch folder. The function given lets it work, and waits for it."""
    # A user's own dbt settings are meant for their own projects.
    environment = {key: value for key, value in os.environ.items() if not key.startswith("DBT_")}
    environment |= _NO_TELEMETRY | {"AIRLEDGER_DATABASE": DATABASE_NAME, "PYTHONUTF8": "1"}
    # Great Expectations leaves a folder there, and NumPy's own threads only get in our way.
    environment |= {"TMPDIR": str(scratch), "OPENBLAS_NUM_THREADS": "1"}
    module = f"{__package__}.{stage}"
    log_path = scratch / f"{module}.log"
    with log_path.open("wb") as log:
        process = subprocess.Popen(
            [sys.executable, "-c", _START, str(Path(__file__).parents[3]), module],
            cwd=scratch,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=log,
            stderr=log,
        )
    assert process.stdin is not None
    signal = process.stdin

    def run(request: Message) -> Message:
        (scratch / "request.json").write_text(json.dumps(request), encoding="utf-8")
        with suppress(OSError):  # a worker that has died is reported below
            os.write(signal.fileno(), b"\n")
        process.wait()
        result = scratch / "result.json"
        if process.returncode != 0 or not result.exists():
            lines = log_path.read_text(encoding="utf-8", errors="replace").splitlines()
            raise AirledgerError(
                f"{module} stopped with exit code {process.returncode}. Its last words:\n"
                + "\n".join(lines[-LOG_LINES_SHOWN:])
            )
        failure, answer = json.loads(result.read_text(encoding="utf-8"))
        result.unlink()
        if failure:
            if "Out of Memory Error" in failure:
                failure += "\n  Raise the limit, as in AIRLEDGER_MEMORY_LIMIT=2GB."
            raise AirledgerError(failure)
        return dict(answer)

    try:
        yield run
    finally:
        process.kill()
        process.wait()
        signal.close()


def serve(prepare: Callable[[], Work]) -> None:
    """A worker's side: prepare, wait for the word, work, and leave the outcome."""
    go = threading.Event()

    def watch_parent() -> None:
        while os.read(sys.stdin.fileno(), 1):
            go.set()
        os._exit(1)  # the build was killed, and nobody wants the result

    threading.Thread(target=watch_parent, daemon=True).start()
    # Imports and readers make millions of objects that live on, and are not worth looking through.
    gc.disable()
    work = prepare()
    gc.freeze()
    gc.set_threshold(OBJECTS_PER_COLLECTION)
    gc.enable()
    go.wait()
    outcome: tuple[str | None, Message]
    try:
        outcome = None, work(json.loads(Path("request.json").read_text(encoding="utf-8")))
    except AirledgerError as error:
        outcome = str(error), {}
    Path("result.json").write_text(json.dumps(outcome), encoding="utf-8")
    sys.stdout.flush()
    os._exit(0)  # tearing down these imports takes a second
