"""Creates and amends our tables. It never drops one, so that grants and users' views stay."""

from dataclasses import dataclass

from psycopg.sql import SQL, Composable, Identifier, Literal

from airledger.errors import AirledgerError
from airledger.sharing.postgres.address import Server
from airledger.sharing.postgres.keys import Keys
from airledger.warehouse.catalog import Column, Table

MARK = "airledger_"
"""With its table's name, the name of a constraint that shows the table to be ours."""
LONGEST_NAME_BYTES = 63
TYPES = {
    **{"BOOLEAN": "boolean", "INTEGER": "integer", "BIGINT": "bigint", "DATE": "date"},
    **{"DOUBLE": "double precision", "FLOAT": "real", "HUGEINT": "numeric"},
}


@dataclass
class Existing:
    is_ours: bool
    has_users_triggers: bool
    is_referred_to: bool
    would_cascade: bool
    columns: dict[str, str]
    constraints: set[str]


def type_of(column: Column) -> str:
    """An analyst's model may have other types than ours; those become text."""
    return (
        "numeric" if column.sql_type.startswith("DECIMAL") else TYPES.get(column.sql_type, "text")
    )


def existing_relations(server: Server, schema: str) -> dict[str, Existing]:
    rows = server.execute(
        """select relname,
            exists (select from pg_trigger where tgrelid = own.oid and not tgisinternal),
            array(select confdeltype::text from pg_constraint where confrelid = own.oid),
            (select json_object_agg(attname, format_type(atttypid, null)) from pg_attribute
                where attrelid = own.oid and attnum > 0 and not attisdropped),
            array(select conname::text from pg_constraint where conrelid = own.oid)
        from pg_class as own join pg_namespace as schemas on relnamespace = schemas.oid
        where nspname = %(schema)s""",
        {"schema": schema},
    )
    return {
        name: Existing(
            is_ours=_name(name) in constraints,
            has_users_triggers=has_triggers,
            is_referred_to=bool(actions),
            would_cascade=bool(set(actions) - {"a", "r"}),
            columns=columns or {},
            constraints=set(constraints),
        )
        for name, has_triggers, actions, columns, constraints in rows
    }


def _name(*parts: str) -> str:
    return (MARK + "_".join(parts)).encode()[:LONGEST_NAME_BYTES].decode(errors="ignore")


def refuse_foreign_tables(tables: list[Table], existing: dict[str, Existing], schema: str) -> None:
    if names := [t.name for t in tables if t.name in existing and not existing[t.name].is_ours]:
        raise AirledgerError(
            f"the schema {schema} holds {', '.join(names)}, which airledger did not create.\n"
            "  Rename what is there, or choose another --schema. Nothing was changed."
        )


def _definition(column: Column) -> Composable:
    # Text then sorts as in DuckDB, and its keys are built several times as fast.
    collation = ' collate "C"' if type_of(column) == "text" else ""
    return SQL("{} {}").format(Identifier(column.name), SQL(type_of(column) + collation))


def create_table(server: Server, schema: str, table: Table) -> None:
    columns = SQL(", ").join(map(_definition, table.columns))
    statement = SQL("create table {} ({}, constraint {} check (true))")
    server.execute(
        statement.format(Identifier(schema, table.name), columns, Identifier(_name(table.name)))
    )


def amend_table(server: Server, schema: str, table: Table, existing: Existing) -> None:
    """Only another version of airledger needs this, which makes the table's readers wait."""
    target = Identifier(schema, table.name)
    for column in table.columns:
        if column.name not in existing.columns:
            server.execute(SQL("alter table {} add column {}").format(target, _definition(column)))
        elif existing.columns[column.name] != type_of(column):
            raise AirledgerError(
                f"{schema}.{table.name}.{column.name} is {existing.columns[column.name]}, "
                f"and no longer {type_of(column)}.\n  Change it back, or drop the table."
            )


def add_primary_key(server: Server, schema: str, table: str, keys: Keys, present: set[str]) -> None:
    if keys.primary and _name(table, "key") not in present:
        statement = SQL("alter table {} add constraint {} primary key ({})")
        columns = SQL(", ").join(map(Identifier, keys.primary))
        server.execute(
            statement.format(Identifier(schema, table), Identifier(_name(table, "key")), columns)
        )


def add_foreign_keys(
    server: Server, schema: str, table: str, keys: Keys, present: set[str]
) -> None:
    """`not valid` spares the server a search for orphans, which the caller has made."""
    statement = SQL("alter table {} add constraint {} foreign key ({}) references {} not valid")
    for column, dimension in keys.dimensions:
        if (name := _name(table, column)) not in present:
            names = (schema, table), (name,), (column,), (schema, dimension)
            server.execute(statement.format(*(Identifier(*parts) for parts in names)))


def describe(server: Server, schema: str, table: Table) -> None:
    """Only what differs: a comment waits a second for the server's own vacuum to give way."""
    target = Identifier(schema, table.name).as_string(server)
    present = dict(
        server.execute(
            """select attname, description from pg_description
            left join pg_attribute on attrelid = objoid and attnum = objsubid
            where classoid = 'pg_class'::regclass and objoid = %s::regclass""",
            [target],
        ).fetchall()
    )
    wanted = {None: table.description} | {c.name: c.description for c in table.columns}
    statements = [
        SQL("comment on {} {} is {}").format(
            SQL("column" if column else "table"),
            Identifier(schema, table.name, *filter(None, [column])),
            Literal(text),
        )
        for column, text in wanted.items()
        if (text or None) != present.get(column)
    ]
    if statements:
        server.execute(SQL("; ").join(statements))
