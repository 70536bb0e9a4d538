"""Computes and tests the models. dbt runs only where there is no warehouse to start from."""

import json
import os
from pathlib import Path

from airledger.build.plan import Plan, descendants
from airledger.build.stages.dbt_runner import Dbt
from airledger.build.stages.updating import Update
from airledger.build.stages.workers import PLAN_NAME, Message, Work, report_count, serve
from airledger.errors import AirledgerError
from airledger.warehouse import DATABASE_NAME, RAW_SCHEMA, connect
from ingest.writing.raw import insert_rows


def _prepare() -> Work:
    dbt = None
    if not Path(PLAN_NAME).exists():
        try:
            dbt = Dbt()
        except AirledgerError as error:
            dbt = error
    # The Python models need it, and here its import overlaps the reading.
    import airledger.simulation.uncertainty  # noqa: F401

    transforms: list[_Transform] = []

    def work(request: Message) -> Message:
        """First what was read, and then the suites' warnings."""
        if isinstance(dbt, AirledgerError):
            raise dbt
        if transforms:
            return transforms.pop().finish(request["warnings"])
        transforms.append(_Transform(dbt, request))
        transforms[0].begin()
        return {}

    return work


class _Transform:
    def __init__(self, dbt: Dbt | None, raw: Message) -> None:
        self._dbt, self._raw = dbt, raw
        os.environ["AIRLEDGER_MEMORY_LIMIT"] = raw["memory_limit"]
        # Settings that equal dbt's let this connection share its database, which stays open.
        self._connection = connect(Path(DATABASE_NAME))

    def begin(self) -> None:
        """Runs what does not read the suites' warnings."""
        if self._raw["base"]:
            self._plan: Plan = json.loads(Path(PLAN_NAME).read_text(encoding="utf-8"))
            self._update = self._updating(runs_all=self._raw["is_full"])
            self._waiting = descendants(self._plan, ["findings"])
            self._update.run(self._plan.keys() - self._waiting)

    def finish(self, warnings: list[tuple[object, ...]]) -> Message:
        insert_rows(self._connection, "findings", warnings, RAW_SCHEMA)
        if not self._raw["base"]:
            self._plan = (self._dbt or Dbt()).build_all(report_count)
            Path(PLAN_NAME).write_text(json.dumps(self._plan), encoding="utf-8")
            self._update = self._updating(runs_all=True)
            self._update.tables_run = self._names_of("table")
            self._waiting = {key for key, node in self._plan.items() if node["kind"] == "test"}
        self._update.run(self._waiting)
        if self._update.failed_tests:
            raise AirledgerError("\n".join(sorted(self._update.failed_tests)))
        sql = "select check_name, count(*) from raw.findings group by all"
        built = {
            "models": sorted(self._update.tables_run),
            "tests": self._names_of("test"),
            "warnings": dict(self._connection.execute(sql).fetchall()),
        }
        self._connection.execute("checkpoint")
        return built

    def _updating(self, runs_all: bool) -> Update:
        return Update(self._connection, self._plan, self._raw["changed"], report_count, runs_all)

    def _names_of(self, kind: str) -> list[str]:
        return [node["name"] for node in self._plan.values() if node["kind"] == kind]


if __name__ == "__main__":
    serve(_prepare)
