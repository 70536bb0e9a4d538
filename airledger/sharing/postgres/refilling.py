"""The server's side of a publish: each table gets its new rows, keys and descriptions.

Rows are deleted and not truncated: a reader's snapshot keeps the old ones, and no reader waits.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from psycopg.sql import SQL, Composable, Identifier

from airledger.errors import AirledgerError
from airledger.sharing.postgres import structure
from airledger.sharing.postgres.address import Server
from airledger.sharing.postgres.keys import Keys
from airledger.warehouse.catalog import Table

BYTES_PER_WRITE = 1 << 20


@dataclass
class Publication:
    server: Server
    schema: str
    keys: dict[str, Keys] = field(default_factory=dict)
    _scratch: dict[str, Identifier] = field(default_factory=dict)

    @cached_property
    def _may_use_temp(self) -> bool:
        sql = "select where has_database_privilege(current_database(), 'temp')"
        return bool(self.server.execute(sql).rowcount)

    def _create_scratch(self, name: str, definition: Composable) -> Identifier:
        """A role that may have no temporary tables gets one in the schema, which no other
        transaction ever sees."""
        schema = "pg_temp" if self._may_use_temp else self.schema
        table = self._scratch[name] = Identifier(schema, f"airledger_scratch_{len(self._scratch)}")
        kind = SQL("temp" if self._may_use_temp else "unlogged")
        self.server.execute(SQL("create {} table {} {}").format(kind, table, definition))
        return table

    def run(self, tables: list[Table], files: Iterator[tuple[Path, Keys]]) -> None:
        server, schema = self.server, self.schema
        if not server.execute("select from pg_namespace where nspname = %s", [schema]).rowcount:
            server.execute(SQL("create schema {}").format(Identifier(schema)))
        existing = structure.existing_relations(server, schema)
        structure.refuse_foreign_tables(tables, existing, schema)
        merged = []
        for (file, keys), table in zip(files, tables, strict=True):
            self.keys[table.name] = keys
            target, found = Identifier(schema, table.name), existing.get(table.name)
            if found is None:
                structure.create_table(server, schema, table)
                self._copy(target, table, file, "format csv, freeze")
            else:
                structure.amend_table(server, schema, table, found)
                if found.is_referred_to:
                    self._merge(table, file)
                    merged.append(table)
                else:
                    self._replace(table, file, found)
        # What only another version has must not stand beside the new rows. Dimensions may.
        for name in sorted(existing.keys() - self.keys.keys(), reverse=True):
            if existing[name].is_ours and not existing[name].is_referred_to:
                self._delete(name, SQL("true"), existing[name])
        for table in reversed(merged):
            self._delete(table.name, self._is_gone(table), existing[table.name])
        for scratch in self._scratch.values():
            server.execute(SQL("drop table {}").format(scratch))
        for add_keys in (structure.add_primary_key, structure.add_foreign_keys):
            for name, keys in self.keys.items():
                add_keys(
                    server,
                    schema,
                    name,
                    keys,
                    existing[name].constraints if name in existing else set(),
                )
        for table in tables:
            structure.describe(server, schema, table)

    def _copy(self, target: Identifier, table: Table, file: Path, how: str = "format csv") -> None:
        statement = SQL("copy {} ({}) from stdin ({})").format(target, _names(table), SQL(how))
        with self.server.cursor().copy(statement) as copy, file.open("rb") as rows:
            while block := rows.read(BYTES_PER_WRITE):
                copy.write(block)

    def _replace(self, table: Table, file: Path, found: structure.Existing) -> None:
        target, keys = Identifier(self.schema, table.name), self.keys[table.name]
        has_our_columns = found.columns.keys() == {column.name for column in table.columns}
        if keys.primary and keys.dimensions and has_our_columns:
            self._replace_differing_rows(table, file, found)
            return
        self.server.execute(SQL("delete from {}").format(target))
        with self._trusting_foreign_keys(table, found):
            self._copy(target, table, file)

    def _replace_differing_rows(self, table: Table, file: Path, found: structure.Existing) -> None:
        """A fact's keys cost more to keep up than its rows cost to compare."""
        target, incoming = Identifier(self.schema, table.name), self._stage(table, file)
        key = [Identifier(name) for name in self.keys[table.name].primary]
        old, new = (
            SQL(", ").join(Identifier(side, column.name) for column in table.columns)
            for side in ("old", "new")
        )
        differing = self._create_scratch(
            f"{table.name} differing",
            SQL(
                """as select old.ctid as airledger_old_row, {new}
                from {target} as old full join {incoming} as new using ({key})
                where row({old}) is distinct from row({new})"""
            ).format(target=target, incoming=incoming, key=SQL(", ").join(key), old=old, new=new),
        )
        delete = SQL("delete from {} where ctid = any(array(select airledger_old_row from {}))")
        self.server.execute(delete.format(target, differing))
        insert = SQL("insert into {0} ({1}) select {1} from {2} where {3} is not null")
        with self._trusting_foreign_keys(table, found):
            self.server.execute(insert.format(target, _names(table), differing, key[0]))

    @contextmanager
    def _trusting_foreign_keys(self, table: Table, found: structure.Existing) -> Iterator[None]:
        """Ours are known to hold, and checking each row takes longer than all the rest."""
        skips_checks = (
            self.keys[table.name].dimensions
            and not found.has_users_triggers
            and self.server.info.parameter_status("is_superuser") == "on"
        )
        if skips_checks:
            self.server.execute("set local session_replication_role = replica")
        yield
        if skips_checks:
            self.server.execute("set local session_replication_role = default")

    def _stage(self, table: Table, file: Path) -> Identifier:
        like = SQL("(like {})").format(Identifier(self.schema, table.name))
        incoming = self._create_scratch(table.name, like)
        self._copy(incoming, table, file)
        return incoming

    def _merge(self, table: Table, file: Path) -> None:
        """Keeps the rows that others refer to. Those that are gone are deleted at the end."""
        key = self.keys[table.name].primary
        if not key:
            raise AirledgerError(
                f"{table.name} has no key, so none can refer to it.\n  Drop your foreign key."
            )
        target, incoming = Identifier(self.schema, table.name), self._stage(table, file)
        changes = SQL(", ").join(
            SQL("{0} = excluded.{0}").format(Identifier(c.name)) for c in table.columns
        )
        self.server.execute(
            SQL(
                "insert into {0} ({1}) select {1} from {2} on conflict ({3}) do update set {4}"
            ).format(target, _names(table), incoming, SQL(", ").join(map(Identifier, key)), changes)
        )

    def _is_gone(self, table: Table) -> Composable:
        same = (
            SQL("new.{0} = old.{0}").format(Identifier(c)) for c in self.keys[table.name].primary
        )
        incoming = self._scratch[table.name]
        return SQL("not exists (select from {} as new where {})").format(
            incoming, SQL(" and ").join(same)
        )

    def _delete(self, name: str, condition: Composable, found: structure.Existing) -> None:
        statement = SQL("delete from {} as old where {}").format(
            Identifier(self.schema, name), condition
        )
        if self.server.execute(statement).rowcount and found.would_cascade:
            raise AirledgerError(
                f"rows of {name} are gone, and a foreign key of yours would pass that on to your "
                "table.\n  Make it `on delete no action`. Nothing was changed."
            )


def _names(table: Table) -> Composable:
    return SQL(", ").join(Identifier(column.name) for column in table.columns)
