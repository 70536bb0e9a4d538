"""Calls dbt, which takes seconds to import. Most builds never need it."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from airledger.build.plan import Node, Plan, is_plain, plan_of
from airledger.errors import AirledgerError
from airledger.project import PROJECT_DIR

DEVELOPMENT_TAG = "development"
"""Such tests, like unit tests, check the package and not the user's data. `dbt build` runs them."""
_PLAIN_TAG = "airledger_plain"
_NOTHING_ELSE = ("--indirect-selection", "empty")


def failed_test(name: str, path: str, n_rows: int) -> str:
    return f"the check {name} ({path}) failed on {n_rows} row(s)."


def _compile_each_template_once() -> None:
    """dbt compiles a model's Jinja to parse it and again to render it, and a shared description for
    every column that has it. Without this, a first build takes a fifth longer."""
    from jinja2 import Environment

    compile_anew, compiled = Environment.compile, {}

    def compile_once(environment: Environment, source: Any, *more: Any, **options: Any) -> Any:
        if more or options or not isinstance(source, str):
            return compile_anew(environment, source, *more, **options)
        if (key := (type(environment), source)) not in compiled:
            compiled[key] = compile_anew(environment, source)
        return compiled[key]

    Environment.compile = compile_once  # type: ignore[method-assign, assignment]


class Dbt:
    def __init__(self) -> None:
        _compile_each_template_once()
        self._manifest: Any = None
        parsed = self._invoke("parse")
        if not parsed.success:
            raise AirledgerError(
                f"dbt cannot read the project in {PROJECT_DIR}:\n{parsed.exception}"
            )
        self._manifest = parsed.result

    def plan(self, on_count: Callable[[int, int], None]) -> Plan:
        """Compiles the seeds, the models and the tests of the data."""
        nodes = {
            key: node
            for key, node in self._manifest.nodes.items()
            if node.resource_type in ("seed", "model", "test") and DEVELOPMENT_TAG not in node.tags
        }
        plain = [
            node
            for node in nodes.values()
            if node.resource_type != "seed" and is_plain(node, self._manifest)
        ]
        # dbt would search its whole graph for each name, and does so once for a tag.
        for node in plain:
            node.tags.append(_PLAIN_TAG)
        finished = []

        def on_event(event: Any) -> None:
            if event.info.name == "NodeFinished":
                finished.append(event)
                on_count(len(finished), len(plain))

        selection = "--select", f"tag:{_PLAIN_TAG}", *_NOTHING_ELSE
        outcome = self._invoke("compile", *selection, "--no-populate-cache", callbacks=[on_event])
        compiled = {
            result.node.unique_id: result.node.compiled_code for result in _succeeded(outcome)
        }
        return plan_of(self._manifest, nodes, compiled)

    def run(self, node: Node) -> None:
        """An incremental model is built whole, since a build depends on its inputs alone."""
        commands = {"test": ["test"], "seed": ["seed"]}
        command = commands.get(node["kind"], ["run", "--full-refresh"])
        _succeeded(self._invoke(*command, "--select", node["name"], *_NOTHING_ELSE))

    def _invoke(self, *arguments: str, callbacks: Sequence[Any] = ()) -> Any:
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
