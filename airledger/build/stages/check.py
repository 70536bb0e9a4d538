"""Runs the suites over the raw tables. Those whose tables are unchanged keep their warnings."""

import threading
from concurrent.futures import Future
from pathlib import Path
from typing import TYPE_CHECKING

import duckdb

from airledger.build.quality.screening import BrokenCheckError, find_suspects
from airledger.build.quality.suites import CHECKS
from airledger.build.stages.workers import Message, Work, serve
from airledger.errors import AirledgerError
from airledger.warehouse import DATABASE_NAME, RAW_SCHEMA, connect
from ingest.problems import InputError
from ingest.raw import insert_rows

if TYPE_CHECKING:
    from airledger.build.quality.judging import Judge


def _import_judge(judge: "Future[Judge]") -> None:
    try:
        from airledger.build.quality.judging import Judge

        judge.set_result(Judge())
    except Exception as error:
        judge.set_exception(error)


def _prepare() -> Work:
    # Great Expectations takes seconds to import, and only a build with suspect rows waits for it.
    judge: Future[Judge] = Future()
    threading.Thread(target=_import_judge, args=(judge,), daemon=True).start()

    def work(request: Message) -> Message:
        due = [check for check in CHECKS if check.name in request["due_checks"]]
        with connect(Path(DATABASE_NAME)) as connection:
            connection.execute("set memory_limit = ?", [request["memory_limit"]])
            try:
                suspects = find_suspects(connection, due)
                problems, warnings = (
                    judge.result().verdicts(due, suspects) if suspects else ([], [])
                )
            except duckdb.OutOfMemoryException as error:
                raise BrokenCheckError(str(error)) from error
            if problems:
                raise AirledgerError(str(InputError(problems)))
            insert_rows(connection, "findings", warnings, RAW_SCHEMA)
            sql = "select check_name, count(*) from raw.findings group by all"
            counts = dict(connection.execute(sql).fetchall())
        return {f"{check.suite}.{check.name}": counts.get(check.name, 0) for check in CHECKS}

    return work


if __name__ == "__main__":
    serve(_prepare)
