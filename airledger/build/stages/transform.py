"""Computes and tests the models. dbt compiles them if there is no plan yet."""

import json
import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from airledger.build.plan import Plan, descendants
from airledger.build.stages.dbt_runner import Dbt
from airledger.build.stages.updating import Extent, Update
from airledger.build.stages.workers import PLAN_NAME, Message, Work, report_count, serve
from airledger.errors import AirledgerError
from airledger.warehouse import DATABASE_NAME, RAW_SCHEMA, connect
from ingest.writing.raw import insert_rows

_dbt = cache(Dbt)


def _prepare() -> Work:
    # Here these imports, and dbt's parse, overlap the reading.
    import airledger.simulation.uncertainty  # noqa: F401

    if not Path(PLAN_NAME).exists():
        with suppress(AirledgerError):  # it is raised again, where it can be reported
            _dbt()
    transforms: list[_Transform] = []

    def work(request: Message) -> Message:
        """First what was read, and then the suites' warnings."""
        if transforms:
            return transforms.pop().finish(request["warnings"])
        transforms.append(_Transform(request))
        transforms[0].begin()
        return {}

    return work


def _plan() -> Plan:
    path = Path(PLAN_NAME)
    if not path.exists():
        path.write_text(json.dumps(_dbt().plan(report_count)), encoding="utf-8")
    plan: Plan = json.loads(path.read_text(encoding="utf-8"))
    return plan


class _Transform:
    def __init__(self, raw: Message) -> None:
        os.environ["AIRLEDGER_MEMORY_LIMIT"] = raw["memory_limit"]
        # Settings that equal dbt's let this connection share its database, which stays open.
        self._connection = connect(Path(DATABASE_NAME))
        self._plan = _plan()
        extent: Extent = "tables" if raw.get("is_full") else "changes"
        self._update = Update(
            self._connection,
            self._plan,
            raw["changed"],
            extent if raw["base"] else "everything",
            _dbt,
            report_count,
        )
        self._waiting = descendants(self._plan, ["findings"])

    def begin(self) -> None:
        """Runs what does not read the suites' warnings."""
        self._update.run(self._plan.keys() - self._waiting)

    def finish(self, warnings: list[tuple[object, ...]]) -> Message:
        insert_rows(self._connection, "findings", warnings, RAW_SCHEMA)
        self._update.run(self._waiting)
        if self._update.failed_tests:
            raise AirledgerError("\n".join(sorted(self._update.failed_tests)))
        sql = "select check_name, count(*) from raw.findings group by all"
        built = {
            "models": sorted(self._update.tables_run),
            "tests": [node["name"] for node in self._plan.values() if node["kind"] == "test"],
            "warnings": dict(self._connection.execute(sql).fetchall()),
        }
        self._connection.execute("checkpoint")
        return built


if __name__ == "__main__":
    serve(_prepare)
