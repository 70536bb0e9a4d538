"""Runs dbt: on an earlier or empty warehouse what the changes reach, and else everything."""

import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import duckdb

from airledger.build.plan import Node, Plan, plan_of, reached
from airledger.build.stages.workers import MANIFEST_NAME, PLAN_NAME, Message, Work, serve
from airledger.errors import AirledgerError
from airledger.project import PROJECT_DIR
from airledger.warehouse import DATABASE_NAME, Connection, connect, fetch

# These test the package and not the user's data; `dbt build` runs them.
DEVELOPMENT_TESTS = ("tag:development", "test_type:unit")


def _dbt(manifest: Any, *arguments: str) -> Any:
    from dbt.cli.main import dbtRunner

    target = str(Path("target").resolve())
    options = [
        *("--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR)),
        *("--target-path", target, "--log-path", target),
        *("--log-level", "error", "--log-level-file", "none", "--no-write-json", "--no-use-colors"),
    ]
    return dbtRunner(manifest).invoke([*arguments, *options])


def _parsed_project() -> Any:
    """The manifest, or the error that the parse ended in."""
    import dbt.adapters.duckdb
    import dbt.cli.main  # noqa: F401
    from dbt.contracts.graph.manifest import Manifest
    from dbt.parser.manifest import extended_mashumuro_decoder

    if Path(MANIFEST_NAME).exists():
        content = Path(MANIFEST_NAME).read_bytes()
        manifest = Manifest.from_msgpack(content, decoder=extended_mashumuro_decoder)
        manifest.build_flat_graph()
        return manifest
    parsed = _dbt(None, "parse")
    if not parsed.success:
        return AirledgerError(f"dbt cannot read the project in {PROJECT_DIR}:\n{parsed.exception}")
    Path("target/partial_parse.msgpack").replace(MANIFEST_NAME)
    return parsed.result


def _prepare() -> Work:
    manifest = _parsed_project()
    # The Python models need it, and here its import overlaps the other stages.
    import airledger.simulation.uncertainty  # noqa: F401

    def work(request: Message) -> Message:
        if isinstance(manifest, AirledgerError):
            raise manifest
        os.environ["AIRLEDGER_MEMORY_LIMIT"] = request["memory_limit"]
        # Settings that equal dbt's let this connection share its database, which stays open.
        with connect(Path(DATABASE_NAME)) as connection:
            built = (
                _run_reached(connection, manifest, request["changed"], request["met_needs"])
                if request["base"]
                else _run_all(connection, manifest)
            )
            connection.execute("checkpoint")
        return built

    return work


def _met_needs(connection: Connection, plan: Plan) -> list[str]:
    needs = sorted({node["needs"] for node in plan.values() if node["needs"]})
    return [need for need in needs if fetch(connection, f"{need} limit 1")]


def _run_all(connection: Connection, manifest: Any) -> Message:
    results = _succeeded(_dbt(manifest, "build", "--exclude", *DEVELOPMENT_TESTS))
    plan = plan_of(manifest, results)
    Path(PLAN_NAME).write_text(json.dumps(plan), encoding="utf-8")
    return {
        "models": sorted(r.node.name for r in results if r.node.resource_type == "model"),
        "tests": [node["name"] for node in plan.values() if node["kind"] == "test"],
        "met_needs": _met_needs(connection, plan),
    }


def _run_reached(
    connection: Connection, manifest: Any, changed: list[str], met_before: list[str]
) -> Message:
    """A view holds no rows, and so stays as it is."""
    plan: Plan = json.loads(Path(PLAN_NAME).read_text(encoding="utf-8"))
    met = _met_needs(connection, plan)
    needs = {node["needs"] for node in plan.values() if node["needs"]}
    nodes = reached(plan, changed, idle_needs=needs - {*met, *met_before})
    models = sorted(node["name"] for node in nodes if node["kind"] == "table")
    if models:
        _succeeded(_dbt(manifest, "run", "--select", *models))
    _run_tests(connection, [node for node in nodes if node["sql"]])
    if others := [node["name"] for node in nodes if node["kind"] == "test" and not node["sql"]]:
        _succeeded(_dbt(manifest, "test", "--select", *others))
    tests = [node["name"] for node in plan.values() if node["kind"] == "test"]
    return {"models": models, "tests": tests, "met_needs": met}


def _run_tests(connection: Connection, tests: list[Node]) -> None:
    """As dbt compiled them. Through dbt, a test takes many times as long as its SQL."""

    def failure_of(test: Node) -> str | None:
        try:
            with connection.cursor() as cursor:
                [(n_rows,)] = cursor.execute(f"select count(*) from (\n{test['sql']}\n)").fetchall()
        except duckdb.Error as error:
            return f"{test['name']}: {error}"
        return _failed_test(test["name"], test["path"], n_rows) if n_rows else None

    with ThreadPoolExecutor(2) as threads:
        if failures := [failure for failure in threads.map(failure_of, tests) if failure]:
            raise AirledgerError("\n".join(failures))


def _failed_test(name: str, path: str, n_rows: int) -> str:
    return f"the check {name} ({path}) failed on {n_rows} row(s)."


def _succeeded(outcome: Any) -> Any:
    """dbt's results, or its failures as an error."""
    if outcome.success:
        return outcome.result
    failures = [str(outcome.exception)] if outcome.exception else []
    for result in outcome.result or []:
        node = result.node
        if result.status == "fail":
            failures.append(_failed_test(node.name, node.original_file_path, result.failures))
        elif result.status == "error":
            failures.append(f"{node.name}: {result.message}")
    raise AirledgerError("\n".join(failures))


if __name__ == "__main__":
    serve(_prepare)
