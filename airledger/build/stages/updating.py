"""Brings a warehouse up to date: runs each table and test that reads something that has changed.

A table that comes out with the same rows has not changed, so what reads it does not run.
"""

from collections.abc import Callable, Collection
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from functools import cached_property
from graphlib import TopologicalSorter
from typing import Any

import duckdb

from airledger.build.plan import Node, Plan
from airledger.build.stages.dbt_runner import Dbt, failed_test
from airledger.errors import AirledgerError
from airledger.warehouse import Connection

N_AT_ONCE = 2
"""Most statements are too small to keep two cores busy."""
MOST_ROWS_COMPARED = 1_000_000
"""A larger table counts as changed whenever it has run."""


class Update:
    def __init__(
        self,
        connection: Connection,
        plan: Plan,
        changed: Collection[str],
        on_count: Callable[[int, int], None],
        runs_all: bool = False,
    ) -> None:
        self._connection, self._plan, self._on_count = connection, plan, on_count
        self._changed, self._runs_all = set(changed), runs_all
        self._n_done = 0
        self.tables_run: list[str] = []
        self.failed_tests: list[str] = []

    @cached_property
    def _dbt(self) -> Dbt:
        return Dbt()

    def run(self, keys: Collection[str]) -> None:
        """Those of the nodes that are due, each after its parents."""
        order = TopologicalSorter(
            {key: [p for p in self._plan[key]["parents"] if p in keys] for key in keys}
        )
        order.prepare()
        running: dict[Future[None], str] = {}
        ready: list[str] = []
        alone: list[str] = []

        def finish(key: str) -> None:
            order.done(key)
            self._n_done += 1
            self._on_count(self._n_done, len(self._plan))

        with ThreadPoolExecutor(N_AT_ONCE) as threads:
            while order.is_active():
                for key in order.get_ready():
                    node = self._plan[key]
                    if not (self._runs_all or self._changed.intersection(node["parents"])):
                        finish(key)
                    elif node["kind"] == "view":
                        self._changed.add(key)
                        finish(key)
                    else:
                        # A kernel takes DuckDB's memory for its arrays, and dbt is not thread-safe.
                        (ready if node["code"] and node["language"] == "sql" else alone).append(key)
                while ready and len(running) < N_AT_ONCE:
                    key = ready.pop(0)
                    running[threads.submit(self._run, key)] = key
                if running:
                    for future in wait(running, return_when=FIRST_COMPLETED).done:
                        key = running.pop(future)
                        if "Out of Memory Error" in str(future.exception()):
                            alone.append(key)
                        else:
                            future.result()
                            finish(key)
                elif alone:
                    self._run(key := alone.pop(0))
                    finish(key)

    def _run(self, key: str) -> None:
        node = self._plan[key]
        try:
            with self._connection.cursor() as cursor:
                if node["kind"] == "test":
                    self._test(cursor, node)
                elif self._build(cursor, node):
                    self._changed.add(key)
        except duckdb.Error as error:
            raise AirledgerError(f"{node['name']}: {error}") from error

    def _test(self, cursor: Connection, test: Node) -> None:
        if test["code"] is None:
            self._dbt.run("test", test["name"])
        elif n_rows := _count(cursor, f"(\n{test['code']}\n)"):
            self.failed_tests.append(failed_test(test["name"], test["path"], n_rows))

    def _build(self, cursor: Connection, table: Node) -> bool:
        """Returns whether its rows have changed."""
        relation = str(table["relation"])
        n_before = _count(cursor, relation)
        is_unneeded = table["needs"] and not _count(cursor, f"({table['needs']} limit 1)")
        if is_unneeded and not n_before and not self._runs_all:
            return False
        before = _checksum(cursor, relation) if n_before <= MOST_ROWS_COMPARED else None
        if table["code"] is None:
            self._dbt.run("run", table["name"])
        elif table["language"] == "python":
            _run_python(cursor, table)
        else:
            cursor.execute(table["code"])
        self.tables_run.append(table["name"])
        is_same_size = before is not None and _count(cursor, relation) == n_before
        return not (is_same_size and _checksum(cursor, relation) == before)


def _count(cursor: Connection, rows: str) -> int:
    [(n_rows,)] = cursor.execute(f"select count(*) from {rows}").fetchall()
    return int(n_rows)


def _checksum(cursor: Connection, relation: str) -> object:
    """Of every column of every row, in any order."""
    return cursor.execute(f"select sum(hash(hash(*columns(*)))) from {relation}").fetchall()


def _run_python(cursor: Connection, table: Node) -> None:
    """As dbt-duckdb runs the module that it has compiled."""
    module: dict[str, Any] = {"__name__": table["name"]}
    cursor.execute(f"drop table {table['relation']}")
    try:
        exec(compile(str(table["code"]).lstrip(), table["path"], "exec"), module)
        dbt = module["dbtObj"](lambda relation: cursor.sql(f"select * from {relation}"))
        module["materialize"](module["model"](dbt, cursor), cursor)
    except Exception as error:
        raise AirledgerError(f"{table['name']}: {type(error).__name__}: {error}") from error
