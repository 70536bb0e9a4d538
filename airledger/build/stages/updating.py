"""Brings a warehouse up to date: runs each table and test that reads something that has changed.

A table that comes out with the same rows has not changed, so what reads it does not run.
A large table is computed again only for the years in which its inputs have changed.
"""

from collections.abc import Callable, Collection, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter
from typing import Literal

import duckdb

from airledger.build.checksums import Years, changed_years, checksums
from airledger.build.plan import Node, Plan
from airledger.build.stages.dbt_runner import Dbt, failed_test
from airledger.build.stages.statements import count_rows, create, replace_years
from airledger.errors import AirledgerError
from airledger.warehouse import Connection, quoted

N_AT_ONCE = 2
"""Most statements are too small to keep two cores busy."""

Extent = Literal["changes", "tables", "everything"]
"""What runs: what the changes reach, every table and test, or the seeds and views too."""


class Update:
    def __init__(
        self,
        connection: Connection,
        plan: Plan,
        changed: Mapping[str, Years],
        extent: Extent,
        dbt: Callable[[], Dbt],
        on_count: Callable[[int, int], None],
    ) -> None:
        self._connection, self._plan, self._extent = connection, plan, extent
        self._changed, self._dbt, self._on_count = dict(changed), dbt, on_count
        self._n_done = 0
        self.tables_run: list[str] = []
        self.failed_tests: list[str] = []
        for schema in {node["schema"] for node in plan.values() if node["kind"] != "test"}:
            connection.execute(f"create schema if not exists {quoted(schema)}")

    def run(self, keys: Collection[str]) -> None:
        """Those of the nodes that are due, each after its parents."""
        order = TopologicalSorter(
            {
                key: [p for p in n["parents"] if p in keys]
                for key, n in self._plan.items()
                if key in keys
            }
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
                while found := order.get_ready():
                    for key in found:
                        node = self._plan[key]
                        if not self._is_due(key):
                            finish(key)
                        # A kernel takes DuckDB's memory for its arrays, and dbt is not thread-safe.
                        elif node["is_python"] or node["code"] is None:
                            alone.append(key)
                        else:
                            ready.append(key)
                while ready and len(running) < N_AT_ONCE:
                    key = ready.pop(0)
                    running[threads.submit(self._run, key)] = key
                if running:
                    for future in wait(running, return_when=FIRST_COMPLETED).done:
                        key = running.pop(future)
                        if "Out of Memory Error" in str(future.exception()):
                            # It may have been rewritten before the memory ran out.
                            self._changed[key] = {None}
                            alone.append(key)
                        else:
                            future.result()
                            finish(key)
                elif alone:
                    self._run(key := alone.pop(0))
                    finish(key)

    def _is_due(self, key: str) -> bool:
        node = self._plan[key]
        is_reached = bool(years := self._stale_years(node))
        if node["kind"] in ("table", "test"):
            return is_reached or self._extent != "changes"
        # A view holds no rows, so it stays as it is and passes a change on.
        self._changed[key] = years
        is_new = self._extent == "everything" or (is_reached and node["code"] is None)
        return is_new and bool(node["relation"])

    def _stale_years(self, node: Node) -> Years:
        return set().union(*(self._changed.get(parent, ()) for parent in node["parents"]))

    def _run(self, key: str) -> None:
        node = self._plan[key]
        try:
            with self._connection.cursor() as cursor:
                if node["kind"] == "test" and node["code"]:
                    if n_rows := count_rows(cursor, f"(\n{node['code']}\n)"):
                        self.failed_tests.append(failed_test(node["name"], node["path"], n_rows))
                elif node["kind"] != "table" or self._extent != "changes":
                    self._execute(cursor, node)
                else:
                    years = self._rebuild(cursor, node)
                    self._changed[key] = years | self._changed.get(key, set())
        except duckdb.Error as error:
            raise AirledgerError(f"{node['name']}: {error}") from error

    def _rebuild(self, cursor: Connection, table: Node) -> Years:
        """Returns the years in which its rows have changed."""
        rows, years = table["relation"], self._stale_years(table)
        if not count_rows(cursor, rows):
            if table["needs"] and not count_rows(cursor, f"({table['needs']} limit 1)"):
                return set()
            if None in years:  # as in a new workspace, where checksums would tell nothing more
                self._execute(cursor, table)
                return {None} if count_rows(cursor, rows) else set()
        condition = None
        if table["is_by_year"] and table["code"] and None not in years:
            condition = f"year in ({', '.join(map(str, years))})"
            rows = f"(from {rows} where {condition})"
        before = checksums(cursor, rows)
        if condition:
            replace_years(cursor, table, condition)
            self.tables_run.append(table["name"])
        else:
            self._execute(cursor, table)
        return changed_years(before, checksums(cursor, rows))

    def _execute(self, cursor: Connection, node: Node) -> None:
        if node["code"] is None:
            self._dbt().run(node)
        else:
            create(cursor, node, checks_contract=self._extent == "everything")
        if node["kind"] == "table":
            self.tables_run.append(node["name"])
