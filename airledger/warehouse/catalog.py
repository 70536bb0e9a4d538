"""The public tables of a warehouse or release, as it describes them."""

from dataclasses import dataclass, field

from airledger.warehouse import Connection, fetch


@dataclass(frozen=True)
class Column:
    name: str
    sql_type: str
    description: str | None


@dataclass(frozen=True)
class Table:
    name: str
    description: str | None
    columns: list[Column] = field(default_factory=list)


def public_tables(connection: Connection) -> list[Table]:
    in_main = "schema_name = 'main' and database_name = current_database() and not internal"
    described = fetch(
        connection,
        f"""select table_name as name, comment from duckdb_tables() where {in_main}
        union all select view_name, comment from duckdb_views() where {in_main} order by all""",
    )
    tables = {row["name"]: Table(row["name"], row["comment"]) for row in described}
    for row in fetch(connection, f"from duckdb_columns() where {in_main} order by column_index"):
        column = Column(row["column_name"], row["data_type"], row["comment"])
        tables[row["table_name"]].columns.append(column)
    return list(tables.values())
