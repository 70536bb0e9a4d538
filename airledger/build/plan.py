"""Which of dbt's nodes a change reaches."""

from collections.abc import Collection
from graphlib import TopologicalSorter
from typing import Any, TypedDict


class Node(TypedDict):
    name: str
    path: str
    kind: str
    """`table` for a model that stores rows, `test`, or `view` for any other model."""
    parents: list[str]
    """Their ids. That of a raw table is its name."""
    needs: str | None
    """A query. While it finds no row, the model's own rows are the same whatever it reads."""
    sql: str | None
    """A test's, compiled, if any row that it finds is a failure."""


Plan = dict[str, Node]
"""By id, each after its parents."""


def plan_of(manifest: Any, results: Any) -> Plan:
    """Of the models of dbt's manifest, and the tests that it has run."""
    tests = {r.node.unique_id: r.node for r in results if r.node.resource_type == "test"}
    nodes = {key: node for key, node in manifest.nodes.items() if node.resource_type == "model"}
    nodes |= tests
    order = TopologicalSorter({key: node.depends_on.nodes for key, node in nodes.items()})
    return {key: _described(nodes[key], manifest) for key in order.static_order() if key in nodes}


def _described(node: Any, manifest: Any) -> Node:
    stores = node.config.materialized not in ("view", "ephemeral")
    kind = "test" if node.resource_type == "test" else "table" if stores else "view"
    sources = manifest.sources
    return {
        "name": node.name,
        "path": node.original_file_path,
        "kind": kind,
        "parents": [sources[key].name if key in sources else key for key in node.depends_on.nodes],
        "needs": node.config.meta.get("needs"),
        "sql": node.compiled_code if kind == "test" and _is_plain(node.config) else None,
    }


def _is_plain(test: Any) -> bool:
    settings = test.severity.lower(), test.error_if, test.fail_calc
    return settings == ("error", "!= 0", "count(*)") and not test.store_failures


def reached(plan: Plan, changed_tables: Collection[str], idle_needs: Collection[str]) -> list[Node]:
    """A change passes through views, and stops at a model whose need was and still is unmet."""
    changed = set(changed_tables)
    for key, node in plan.items():
        if changed.intersection(node["parents"]) and node["needs"] not in idle_needs:
            changed.add(key)
    return [node for key, node in plan.items() if key in changed]
