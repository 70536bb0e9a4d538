"""Tells in which years a table has changed, from checksums of all its columns."""

from airledger.warehouse import RAW_SCHEMA, Connection

Years = set[int | None]
"""None stands for rows that belong to no single year, and so may affect all."""
Checksums = set[tuple[int | None, int]]

# A table without a year may have one of these keys, which gives its rows' years.
_YEARS_BY_KEY = {
    "table_id": f"select table_id, year from {RAW_SCHEMA}.tables",
    "context_id": f"""select distinct context_id, year
        from airledger_intermediate.int_parameter_contexts
        join {RAW_SCHEMA}.tables using (table_id)""",
}


def checksums(cursor: Connection, rows: str) -> Checksums:
    """Of a table or a subquery, whatever the order of its rows."""
    described = cursor.sql(f"from {rows}")
    types = dict(zip(described.columns, map(str, described.types), strict=True))

    def summed_by(key: str) -> str:
        return f"select {key}, sum(hash(hash(*columns(*)))) as checksum from {rows} group by all"

    if types.get("year") == "INTEGER":
        sql = summed_by("year")
    elif key := next((key for key in _YEARS_BY_KEY if "INT" in types.get(key, "")), None):
        sql = f"""select year, sum(checksum)
            from ({summed_by(key)}) left join ({_YEARS_BY_KEY[key]}) using ({key}) group by all"""
    else:
        sql = summed_by("null")
    return set(cursor.execute(sql).fetchall())


def changed_years(before: Checksums, after: Checksums) -> Years:
    return {year for year, _ in before ^ after}
