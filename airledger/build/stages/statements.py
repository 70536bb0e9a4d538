"""Runs one node of the plan in DuckDB, as dbt would."""

from typing import Any

from airledger.build.plan import Node
from airledger.errors import AirledgerError
from airledger.warehouse import Connection, quoted


def create(cursor: Connection, node: Node, checks_contract: bool) -> None:
    """A seed, a table or a view. Column types depend on the code alone, so one check is enough."""
    query = str(node["code"])
    if node["is_python"]:
        cursor.register("python_result", _python_result(cursor, node))
        query = "from python_result"
    if node["contract"]:
        if checks_contract:
            _check_contract(cursor, node, query)
        query = _in_order(node, query)
    kind = "view" if node["kind"] == "view" else "table"
    cursor.execute(f"create or replace {kind} {node['relation']} as\n{query}\n;{node['comments']}")


def replace_years(cursor: Connection, table: Node, condition: str) -> None:
    cursor.execute(
        f"""begin; delete from {table["relation"]} where {condition};
        insert into {table["relation"]}
        from ({_in_order(table, str(table["code"]))}) where {condition}; commit"""
    )


def count_rows(cursor: Connection, rows: str) -> int:
    [(n_rows,)] = cursor.execute(f"select count(*) from {rows}").fetchall()
    return int(n_rows)


def _in_order(node: Node, query: str) -> str:
    """The query, with the columns in the order of its contract."""
    return f"select {', '.join(map(quoted, node['contract'])) or '*'} from (\n{query}\n)"


def _python_result(cursor: Connection, node: Node) -> object:
    module: dict[str, Any] = {"__name__": node["name"]}
    try:
        exec(compile(str(node["code"]), node["path"], "exec"), module)
        dbt = module["dbtObj"](lambda relation: cursor.sql(f"select * from {relation}"))
        return module["model"](dbt, cursor)
    except Exception as error:
        raise AirledgerError(f"{node['name']}: {type(error).__name__}: {error}") from error


def _check_contract(cursor: Connection, node: Node, query: str) -> None:
    result = cursor.sql(query)
    found = dict(zip(result.columns, map(str, result.types), strict=True))
    declared = {name: str(cursor.sqltype(kind)) for name, kind in node["contract"].items()}
    faults = [
        f"  {name} is {found.get(name, 'missing')} in the model and "
        f"{declared.get(name, 'missing')} in the contract."
        for name in declared | found
        if found.get(name) != declared.get(name)
    ]
    if faults:
        raise AirledgerError("\n".join([f"{node['path']} does not match its contract:", *faults]))
