"""The comparison with published figures, and the warnings."""

from collections.abc import Iterator

from airledger.warehouse import Connection, fetch
from ingest.problems import Place

WARNINGS_SHOWN = 8


def validation(connection: Connection) -> Iterator[str]:
    verdicts = fetch(
        connection,
        """select subject, string_agg(n || ' ' || verdict, ', ' order by n desc, verdict) as counts
        from (
            select coalesce(dataset, split_part(reference, ',', 1)) as subject, verdict,
                count(*) as n
            from rpt_validation group by all
        )
        group by all order by subject""",
    )
    if verdicts:
        yield "Against the published figures (rpt_validation)"
        yield from (f"  {row['subject']}: {row['counts']}" for row in verdicts)


def warnings(connection: Connection) -> Iterator[str]:
    """Each check's largest finding; faults in the files come before limits of the methods."""
    checks = fetch(
        connection,
        """select *, count(*) over (partition by check_name) as n_alike, count(*) over () as n_all
        from rpt_data_quality
        qualify row_number() over (partition by check_name order by size_t desc, finding_id) = 1
        order by
            list_position(
                ['parameters', 'scaling', 'series', 'household', 'reading', 'identities'], suite
            ),
            check_name""",
    )
    if not checks:
        yield "No warnings."
        return
    yield f"{checks[0]['n_all']:,} warning(s) in rpt_data_quality; one of each kind:"
    for row in checks[:WARNINGS_SHOWN]:
        place = Place(row["source_file"], row["source_sheet"], row["source_cell"])
        where = f"{place}: " if row["source_file"] else ""
        yield f"  {row['check_name']} ({row['n_alike']:,}): {where}{row['message']}"
    if rest := checks[WARNINGS_SHOWN:]:
        yield "  also " + ", ".join(f"{row['check_name']} ({row['n_alike']:,})" for row in rest)
