"""The SQL that dbt compiles, kept so that a build can run it without dbt."""

import re
from collections.abc import Collection
from graphlib import TopologicalSorter
from typing import Any, Literal, TypedDict

from airledger.project import PROJECT_DIR
from airledger.warehouse import quoted, text_literal

# With any of these, a model's SQL may differ between builds, so dbt must compile it each time.
_DYNAMIC_JINJA = re.compile(
    r"\b(run_query|statement|adapter|env_var|is_incremental|run_started_at|invocation_id|modules)\b"
)
_SEED_TYPES = ["BOOLEAN", "INTEGER", "DOUBLE", "DATE", "TIMESTAMP", "VARCHAR"]

Kind = Literal["seed", "table", "view", "test"]


class Node(TypedDict):
    name: str
    path: str
    kind: Kind
    """`table` for any model that stores rows."""
    parents: list[str]
    """Their ids. That of a raw table is its name."""
    schema: str
    relation: str
    is_python: bool
    code: str | None
    """The query, or the Python module. None if only dbt can run the node."""
    contract: dict[str, str]
    """The type of each column, if a contract is enforced."""
    comments: str
    """The statements that store its descriptions in the database."""
    needs: str | None
    """A query that a model may declare. Whenever it finds no row, the model must be empty."""
    is_by_year: bool
    """A model may declare that its rows of a year depend on no other year's rows of the stored
    tables that it reads. Only the years that have changed are then computed again."""


Plan = dict[str, Node]
"""By id, each after its parents."""


def plan_of(manifest: Any, keys: Collection[str], compiled: dict[str, str]) -> Plan:
    """Of these nodes of dbt's manifest. `compiled` has the code of those that are plain."""
    order = TopologicalSorter({key: _parents(manifest.nodes[key], manifest) for key in keys})
    return {
        key: _described(manifest.nodes[key], manifest, compiled.get(key))
        for key in order.static_order()
        if key in keys
    }


def descendants(plan: Plan, of: Collection[str]) -> set[str]:
    found = set(of)
    for key, node in plan.items():
        if found.intersection(node["parents"]):
            found.add(key)
    return found - set(of)


def is_plain(node: Any, manifest: Any) -> bool:
    """Whether one statement, the same in every build, does all that dbt would do for the node."""
    config = node.config
    if node.resource_type == "test":
        settings = config.severity.lower(), config.error_if, config.fail_calc, config.store_failures
        is_simple = settings == ("error", "!= 0", "count(*)", None)
    else:
        extras = [config.pre_hook, config.post_hook, config.grants]
        extras += [
            config.get("indexes"),
            config.get("sql_header"),
            getattr(node, "constraints", []),
        ]
        extras += [column.constraints for column in node.columns.values()]
        is_simple = config.materialized in ("seed", "table", "view") and not any(extras)
    return is_simple and (node.resource_type == "seed" or _is_static(node, manifest))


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


def _parents(node: Any, manifest: Any) -> list[str]:
    sources = manifest.sources
    keys = getattr(node.depends_on, "nodes", [])
    return [sources[key].name if key in sources else key for key in keys]


def _described(node: Any, manifest: Any, code: str | None) -> Node:
    kind: Kind = "view" if node.config.materialized in ("view", "ephemeral") else "table"
    if node.resource_type == "test":
        kind = "test"
    elif node.resource_type == "seed":
        kind, code = "seed", _seed_query(node) if is_plain(node, manifest) else None
    elif kind == "view" and code:
        # A view names no database, so that it works in a copy of the file under any name.
        code = code.replace(f'{quoted(node.database)}."', '"')
    has_contract = node.resource_type == "model" and node.config.contract.enforced
    columns = node.columns.values() if has_contract else []
    return Node(
        name=node.name,
        path=node.original_file_path,
        kind=kind,
        parents=_parents(node, manifest),
        schema=node.schema,
        relation=node.relation_name or "",
        is_python=getattr(node, "language", None) == "python",
        code=code,
        contract={column.name: column.data_type for column in columns},
        comments="" if kind == "test" else _comments(node, "view" if kind == "view" else "table"),
        needs=node.config.meta.get("needs"),
        is_by_year=bool(node.config.meta.get("by_year")),
    )


def _seed_query(seed: Any) -> str:
    path, types = PROJECT_DIR / seed.original_file_path, seed.config.column_types
    return (
        f"from read_csv({text_literal(str(path))}, header = true, quote = '\"', escape = '\"', "
        f"delim = {text_literal(seed.config.delimiter)}, sample_size = -1, "
        f"auto_type_candidates = {_SEED_TYPES}{f', types = {types}' if types else ''})"
    )


def _comments(node: Any, kind: str) -> str:
    wanted, relation = node.config.persist_docs, node.relation_name
    subjects = {f"{kind} {relation}": node.description} if wanted.get("relation") else {}
    if wanted.get("columns"):
        subjects |= {
            f"column {relation}.{quoted(name)}": column.description
            for name, column in node.columns.items()
        }
    return "".join(f"comment on {what} is {text_literal(text)};" for what, text in subjects.items())
