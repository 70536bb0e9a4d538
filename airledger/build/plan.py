"""What dbt ran to build the warehouse of no inputs, kept so that a build can run it again."""

import re
from collections.abc import Collection
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any, Literal, TypedDict

# With any of these, a model's SQL may differ between builds, so dbt must compile it each time.
_DYNAMIC_JINJA = re.compile(
    r"\b(run_query|statement|adapter|env_var|is_incremental|run_started_at|invocation_id|modules)\b"
)


class Node(TypedDict):
    name: str
    path: str
    kind: Literal["table", "view", "test"]
    """`table` for any model that stores rows, and `view` for any other model."""
    parents: list[str]
    """Their ids. That of a raw table is its name."""
    relation: str | None
    needs: str | None
    """A query that a model declares. The model must be empty whenever the query finds no row."""
    language: str
    code: str | None
    """What builds the table, or selects a test's failing rows. None if only dbt can run it."""


Plan = dict[str, Node]
"""By id, each after its parents."""


def plan_of(manifest: Any, results: Any) -> Plan:
    """Of the models that dbt has run, and the tests that it has compiled."""
    nodes = {key: node for key, node in manifest.nodes.items() if node.resource_type == "model"}
    nodes |= {r.node.unique_id: r.node for r in results if r.node.resource_type != "seed"}
    order = TopologicalSorter({key: node.depends_on.nodes for key, node in nodes.items()})
    return {key: _described(nodes[key], manifest) for key in order.static_order() if key in nodes}


def descendants(plan: Plan, of: Collection[str]) -> set[str]:
    found = set(of)
    for key, node in plan.items():
        if found.intersection(node["parents"]):
            found.add(key)
    return found - set(of)


def _described(node: Any, manifest: Any) -> Node:
    sources = manifest.sources
    described = Node(
        name=node.name,
        path=node.original_file_path,
        kind="view",
        parents=[sources[key].name if key in sources else key for key in node.depends_on.nodes],
        relation=node.relation_name,
        needs=node.config.meta.get("needs"),
        language=str(node.language),
        code=None,
    )
    if node.resource_type == "test":
        described["kind"] = "test"
        if _is_plain_test(node.config) and _is_static(node, manifest):
            described["code"] = node.compiled_code
    elif node.config.materialized not in ("view", "ephemeral"):
        described["kind"] = "table"
        if _is_plain_table(node) and _is_static(node, manifest):
            described["code"] = Path(node.build_path).read_text(encoding="utf-8")
    return described


def _is_plain_test(config: Any) -> bool:
    settings = config.severity.lower(), config.error_if, config.fail_calc
    return settings == ("error", "!= 0", "count(*)") and not config.store_failures


def _is_plain_table(node: Any) -> bool:
    """Whether macros/materializations.sql builds it in one statement."""
    config = node.config
    extras = [config.pre_hook, config.post_hook, config.grants, node.constraints]
    extras += [config.get("indexes"), config.get("sql_header")]
    extras += [column.constraints for column in node.columns.values()]
    has_docs_apart = config.persist_docs and (node.language != "sql" or not config.contract.enforced)
    return config.materialized == "table" and not any(extras) and not has_docs_apart


def _is_static(node: Any, manifest: Any) -> bool:
    """Whether its Jinja, and that of the project's macros in it, depends on the project alone."""
    texts, waiting, seen = [node.raw_code], list(node.depends_on.macros), set()
    while waiting:
        macro = manifest.macros[waiting.pop()]
        if macro.package_name == node.package_name and macro.unique_id not in seen:
            seen.add(macro.unique_id)
            texts.append(macro.macro_sql)
            waiting += macro.depends_on.macros
    jinja = re.findall(r"{[{%].*?[%}]}", "\n".join(texts), re.DOTALL)
    return not _DYNAMIC_JINJA.search(" ".join(jinja))
