"""Runs a stage of the build in a process of its own.

The worker that runs the models loads its libraries while the inputs are read, and Great
Expectations works at the same time as the models. A worker's memory ends with it.
"""

import gc
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue
from typing import Any, BinaryIO

from airledger.errors import AirledgerError
from airledger.warehouse import DATABASE_NAME

Message = dict[str, Any]
Work = Callable[[Message], Message]
"""From a request to its result. It raises AirledgerError if the stage fails."""

OnCount = Callable[[int, int], None]
"""Takes how many parts of the present stage are done, and how many it has."""

LOG_LINES_SHOWN = 15
OBJECTS_PER_COLLECTION = 200_000
EARLIER_NAME = "earlier.duckdb"
"""In the scratch folder, a copy of the last warehouse if this very code built it."""
EMPTY_NAME, PLAN_NAME = "empty.duckdb", "plan.json"
"""There too, the warehouse of no inputs, and the SQL that dbt has compiled."""
# A worker must run this very code, even from a checkout that is not the installed one.
_START = """
import runpy, sys
_, root, module = sys.argv
if root not in sys.path:
    sys.path.insert(0, root)
runpy.run_module(module, run_name="__main__")
"""
_COUNT = 0
_to_build: list[BinaryIO] = []
"""In a worker, the pipe of its answers."""
_NO_TELEMETRY = {
    "DO_NOT_TRACK": "1",
    "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
    "GX_ANALYTICS_ENABLED": "false",
}


class OutOfMemoryError(AirledgerError):
    """DuckDB has reached its limit."""


class Worker:
    def __init__(self, stage: str, scratch: Path, on_count: OnCount) -> None:
        if sys.version_info >= (3, 14):  # uv ignores the upper bound of requires-python
            raise AirledgerError(
                "a build needs Python 3.11, 3.12 or 3.13: dbt 1.11 does not run on a later one.\n"
                "  Install airledger again with one of those."
            )
        self._on_count = on_count
        # A user's own dbt settings are meant for their own projects.
        environment = {k: value for k, value in os.environ.items() if not k.startswith("DBT_")}
        environment |= _NO_TELEMETRY | {"AIRLEDGER_DATABASE": DATABASE_NAME, "PYTHONUTF8": "1"}
        # Great Expectations leaves a folder there, and NumPy's own threads only get in our way.
        environment |= {"TMPDIR": str(scratch), "OPENBLAS_NUM_THREADS": "1"}
        self._module = f"{__package__}.{stage}"
        self._log_path = scratch / f"{self._module}.log"
        with self._log_path.open("wb") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _START, str(Path(__file__).parents[3]), self._module],
                cwd=scratch,
                env=environment,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
            )
        assert self._process.stdin and self._process.stdout
        self._requests, self._answers = self._process.stdin, self._process.stdout
        self._outcomes: SimpleQueue[tuple[str | None, Message] | None] = SimpleQueue()
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def _listen(self) -> None:
        """Its counts are shown even while the build waits for another worker."""
        try:
            with suppress(EOFError, pickle.UnpicklingError):
                while True:
                    message = pickle.load(self._answers)
                    if message[0] == _COUNT:
                        with suppress(OSError):  # a terminal that has gone stops no build
                            self._on_count(*message[1])
                    else:
                        self._outcomes.put(message)
        finally:
            self._outcomes.put(None)

    def __call__(self, request: Message) -> Message:
        self.ask(request)
        return self.answer()

    def ask(self, request: Message) -> None:
        with suppress(OSError):  # a worker that has died is reported with its answer
            pickle.dump(request, self._requests)
            self._requests.flush()

    def answer(self) -> Message:
        if (outcome := self._outcomes.get()) is None:
            exit_code = self._process.wait()
            lines = self._log_path.read_text(encoding="utf-8", errors="replace").splitlines()
            raise AirledgerError(
                f"{self._module} stopped with exit code {exit_code}. Its last words:\n"
                + "\n".join(lines[-LOG_LINES_SHOWN:])
            )
        failure, answer = outcome
        if failure:
            if "Out of Memory Error" in failure:
                advice = "Raise the limit, as in AIRLEDGER_MEMORY_LIMIT=2GB."
                raise OutOfMemoryError(f"{failure}\n  {advice}")
            raise AirledgerError(failure)
        return dict(answer)

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        self._listener.join()
        self._answers.close()
        with suppress(OSError):
            self._requests.close()


@contextmanager
def worker(
    stage: str, scratch: Path, on_count: OnCount = lambda done, total: None
) -> Iterator[Worker]:
    """Starts a stage in the scratch folder."""
    started = Worker(stage, scratch, on_count)
    try:
        yield started
    finally:
        started.end()


def report_count(done: int, total: int) -> None:
    """A worker tells how far it is."""
    for pipe in _to_build:
        pipe.write(pickle.dumps((_COUNT, (done, total))))
        pipe.flush()


def _take_over_pipes() -> tuple[BinaryIO, BinaryIO]:
    """The pipes of requests and of answers, where no library can reach them.

    What a library prints goes to the log. On Windows, loading OpenBLAS waits for any read of
    standard input to end, and so for ever (NumPy's issue 24290).
    """
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    return requests, answers


def serve(prepare: Callable[[], Work]) -> None:
    """A worker's side: prepare, and then answer each request until it is ended."""
    requests: SimpleQueue[Message] = SimpleQueue()
    pipe, answers = _take_over_pipes()
    _to_build.append(answers)

    def listen() -> None:
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                requests.put(pickle.load(pipe))
        os._exit(1)  # the build was killed, and nobody wants the result

    threading.Thread(target=listen, daemon=True).start()
    # Imports and readers make millions of objects that live on, and are not worth looking through.
    gc.disable()
    work = prepare()
    gc.freeze()
    gc.set_threshold(OBJECTS_PER_COLLECTION)
    gc.enable()
    while True:
        outcome: tuple[str | None, Message]
        try:
            outcome = None, work(requests.get())
        except AirledgerError as error:
            outcome = str(error), {}
        pickle.dump(outcome, answers)
        answers.flush()
