"""Calls dbt, which takes seconds to import. Most builds never need it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from airledger.build.plan import Plan, plan_of
from airledger.errors import AirledgerError
from airledger.project import PROJECT_DIR

# These test the package and not the user's data; `dbt build` runs them.
DEVELOPMENT_TESTS = ("tag:development", "test_type:unit")


def failed_test(name: str, path: str, n_rows: int) -> str:
    return f"the check {name} ({path}) failed on {n_rows} row(s)."


class Dbt:
    def __init__(self) -> None:
        self._manifest: Any = None
        parsed = self._invoke("parse")
        if not parsed.success:
            raise AirledgerError(f"dbt cannot read the project in {PROJECT_DIR}:\n{parsed.exception}")
        self._manifest = parsed.result

    def build_all(self, on_count: Callable[[int, int], None]) -> Plan:
        """Loads the seeds, runs every model, and compiles the tests."""
        n_nodes = sum("development" not in node.tags for node in self._manifest.nodes.values())
        finished = []

        def on_event(event: Any) -> None:
            if event.info.name == "NodeFinished":
                finished.append(event)
                on_count(len(finished), n_nodes)

        tests = "--select", "test_type:data", "--exclude", *DEVELOPMENT_TESTS
        results = [
            result
            for arguments in (["seed"], ["run"], ["compile", *tests])
            for result in _succeeded(self._invoke(*arguments, callbacks=[on_event]))
        ]
        return plan_of(self._manifest, results)

    def run(self, command: str, name: str) -> None:
        """One model or test. An incremental model is built whole: it depends on the inputs alone."""
        options = ["--full-refresh"] if command == "run" else []
        _succeeded(self._invoke(command, "--select", name, *options))

    def _invoke(self, *arguments: str, callbacks: Any = ()) -> Any:
        from dbt.cli.main import dbtRunner

        target = str(Path("target").resolve())
        options = [
            *("--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR)),
            *("--target-path", target, "--log-path", target),
            *("--log-level", "error", "--log-level-file", "none"),
            *("--no-write-json", "--no-use-colors"),
        ]
        return dbtRunner(self._manifest, callbacks=list(callbacks)).invoke([*arguments, *options])


def _succeeded(outcome: Any) -> Any:
    """dbt's results, or its failures as an error."""
    if outcome.success:
        return outcome.result
    failures = [str(outcome.exception)] if outcome.exception else []
    for result in outcome.result or []:
        node = result.node
        if result.status == "fail":
            failures.append(failed_test(node.name, node.original_file_path, result.failures))
        elif result.status == "error":
            failures.append(f"{node.name}: {result.message}")
    raise AirledgerError("\n".join(failures))
