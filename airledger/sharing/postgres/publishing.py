"""`airledger publish`: one transaction replaces the rows of every public table."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb

from airledger.errors import AirledgerError
from airledger.sharing.postgres import structure
from airledger.sharing.postgres.address import connected
from airledger.sharing.postgres.keys import Keys, declared_keys
from airledger.sharing.postgres.refilling import Publication
from airledger.sharing.postgres.temporary import held_folder
from airledger.warehouse import Connection, copy_rows, quoted
from airledger.warehouse.catalog import Table, public_tables

MOST_ROWS_KEYED = 1_000_000
"""Of a table outside the star. Keeping a key up takes six times as long as copying."""
_LOCK = 0x6169726C6564  # any number that all publishers share


def publish(source: Connection, url: str, schema: str) -> int:
    """Returns the number of tables."""
    if not 0 < len(schema.encode()) <= structure.LONGEST_NAME_BYTES or "\0" in schema:
        raise AirledgerError("--schema must be a name of 1 to 63 bytes.")
    # Dimensions come first, since facts refer to them.
    tables = sorted(public_tables(source), key=lambda table: not table.name.startswith("dim_"))
    declared = declared_keys(tables)
    try:
        with connected(url) as server, server.transaction():
            server.execute("select pg_advisory_xact_lock(%s)", [_LOCK])
            Publication(server, schema).run(tables, _as_csv(source, tables, declared))
    except (duckdb.Error, OSError) as error:
        raise AirledgerError(
            f"the tables cannot be copied: {error}\n  Nothing was changed."
        ) from error
    return len(tables)


def _as_csv(
    source: Connection, tables: list[Table], declared: dict[str, Keys]
) -> Iterator[tuple[Path, Keys]]:
    """Each table's file and keys. DuckDB writes the next while the server reads one."""
    with held_folder() as folder:
        pool = ThreadPoolExecutor(1)
        try:
            paths = [folder / f"{number}.csv" for number in range(len(tables))]
            written = [
                pool.submit(_write, source, table, declared[table.name], path)
                for table, path in zip(tables, paths, strict=True)
            ]
            for path, keys in zip(paths, written, strict=True):
                yield path, keys.result()
                path.unlink()
        finally:
            source.interrupt()
            pool.shutdown(cancel_futures=True)


def _write(source: Connection, table: Table, declared: Keys, path: Path) -> Keys:
    """Returns the references that hold, and the primary key if it is worth its time."""
    name = quoted(table.name)
    columns = ", ".join(
        # PostgreSQL's text cannot hold a NUL.
        f"replace({quoted(c.name)}::varchar, chr(0), chr(65533))"
        if structure.type_of(c) == "text"
        else quoted(c.name)
        for c in table.columns
    )

    def copy(rows: str) -> int:
        return copy_rows(source, f"select {columns} from {rows}", path, "format csv, header false")

    def holds(column: str, dimension: str) -> bool:
        sql = f"""select distinct {quoted(column)} from {name}
            except select {quoted(column)} from {quoted(dimension)} except select null"""
        return not source.execute(sql).fetchall()

    # The server builds a key much faster from rows that are in its order.
    primary = declared.primary
    order = f"order by {', '.join(map(quoted, primary))}" if primary else ""
    if declared.dimensions or not primary:
        copy(f"{name} {order}")
    # Counting a view first would compute it twice, and few are too long.
    elif copy(f"(from {name} limit {MOST_ROWS_KEYED + 1}) {order}") > MOST_ROWS_KEYED:
        copy(name)
        primary = ()
    return Keys(primary, tuple(pair for pair in declared.dimensions if holds(*pair)))
