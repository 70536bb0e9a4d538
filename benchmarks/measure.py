"""Runs commands in turn, and measures their time and the memory of all their processes together."""

import os
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import psutil

from airledger.text import table
from airledger.warehouse import DATABASE_NAME

AIRLEDGER = [sys.executable, "-m", "airledger"]
SAMPLE_INTERVAL_S = 0.2
BYTES_SHOWN = 10_000
Command = Sequence[object]


@dataclass(frozen=True)
class Measurement:
    wall_s: float
    processor_s: float
    peak_mb: float
    warehouse_mb: float | None
    """Of the workspace that a build has written."""


def measure(command: Command) -> Measurement:
    sizes, has_ended = [0], threading.Event()

    def sample() -> None:
        while not has_ended.wait(SAMPLE_INTERVAL_S):
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                sizes.append(sum(member.memory_info().rss for member in family))

    with tempfile.TemporaryFile() as output:
        start, used_s = time.perf_counter(), _processor_s()
        process = psutil.Popen([*map(str, command)], stdout=output, stderr=output)
        threading.Thread(target=sample, daemon=True).start()
        process.communicate()
        wall_s = time.perf_counter() - start
        has_ended.set()
        if process.returncode:
            output.seek(0)
            said = output.read()[-BYTES_SHOWN:].decode(errors="replace")
            raise SystemExit(f"{command} failed:\n{said}")
    return Measurement(wall_s, _processor_s() - used_s, max(sizes) / 1e6, _warehouse_mb(command))


def _processor_s() -> float:
    """Of the processes that have ended so far."""
    times = os.times()
    return times.children_user + times.children_system


def _warehouse_mb(command: Command) -> float | None:
    if "build" not in command or "-w" not in command:
        return None
    return Path(str(command[command.index("-w") + 1]), DATABASE_NAME).stat().st_size / 1e6


def compare(commands: Mapping[str, Callable[[Path], Command]], n_runs: int) -> None:
    """Prints each against the first. The commands of a run share a fresh folder, in their order."""
    results: dict[str, list[Measurement]] = {name: [] for name in commands}
    for _ in range(n_runs):
        with tempfile.TemporaryDirectory() as folder:
            for name, command in commands.items():
                results[name].append(measure(command(Path(folder))))
    times_s = {name: median(run.wall_s for run in runs) for name, runs in results.items()}
    first_s = next(iter(times_s.values()))
    rows = [
        (
            name,
            round(s, 2),
            round(s / first_s, 2),
            round(max(r.peak_mb for r in results[name])) or "",
            round(results[name][-1].warehouse_mb or 0) or "",
        )
        for name, s in times_s.items()
    ]
    print(
        "\n".join(table(("work", "median s", "ratio", "peak MB", "warehouse MB"), rows)) + "\n",
        flush=True,
    )
