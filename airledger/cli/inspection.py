"""`airledger inspect`: what a build would make of a file, and a draft of its layout."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.project import SEEDS_DIR
from airledger.sharing.output import drafted
from airledger.text import listing, table
from airledger.warehouse import DATABASE_NAME, Connection, connect, fetch
from ingest.described.drafting import draft_for_file
from ingest.described.label_map import UNDECIDED
from ingest.described.library import YAML_SUFFIXES
from ingest.load import load_inputs
from ingest.problems import BadValueError, InputError, Place
from ingest.vocabulary import Vocabulary

WARNINGS_SHOWN = 20


def inspect(file: Path, guides: Sequence[Path], output: Path | None) -> Iterator[str]:
    """The YAML files beside the file count, as they would in a build of its folder."""
    if not file.is_file():
        raise AirledgerError(f"{file}: no such file.\n  Name one workbook or table.")
    if output and output.exists():
        raise AirledgerError(f"{output}: exists, and may hold your work.\n  Choose another name.")
    beside = [path for path in sorted(file.parent.iterdir()) if path.suffix in YAML_SUFFIXES]
    with tempfile.TemporaryDirectory() as folder, connect(Path(folder) / DATABASE_NAME) as raw:
        try:
            load_inputs([file, *guides, *beside], raw, SEEDS_DIR, may_find_nothing=True)
        except InputError as error:
            raise AirledgerError(str(error)) from error
        sheets = fetch(raw, "from raw.sheets where parse_filename(file) = ?", [file.name])
        yield from table(
            ("sheet", "outcome", "layout or reason"),
            [
                (row["sheet"] or file.name, row["outcome"], row["layout"] or row["reason"])
                for row in sheets
            ],
        )
        yield from _balances(raw)
        yield from _warnings(raw, file.name)
    if output or all(row["outcome"] == "skipped" for row in sheets):
        yield from _draft(file, output)


def _balances(raw: Connection) -> Iterator[str]:
    for row in fetch(
        raw,
        """select dataset, list(distinct region_code order by region_code) as regions,
            min(year) as first, max(year) as last, list(distinct unit order by unit) as units,
            count(value) as n
        from raw.cells join raw.tables using (table_id) group by all order by all""",
    ):
        years = "-".join(map(str, dict.fromkeys((row["first"], row["last"]))))
        yield (
            f"\n{row['dataset'] or 'output'}: {row['n']:,} figures of {listing(row['regions'])}, "
            f"{years}, in {', '.join(row['units'])}"
        )
    for kind, label in (("flow", "row_label"), ("fuel", "column_label")):
        rows = raw.execute(
            f"""select {kind}_code, mode({label}), count(value),
                arg_max(cell, abs(value)), arg_max(value * sign, abs(value))
            from raw.cells
            where {kind}_code is not null group by all order by min(cell_id)"""
        ).fetchall()
        if rows:
            yield ""
            yield from table((kind, "read from", "figures", "largest in", "as read"), rows)


def _warnings(raw: Connection, name: str) -> Iterator[str]:
    rows = fetch(
        raw,
        "from raw.findings where parse_filename(file) = ? or check_name = 'unused_layout'",
        [name],
    )
    if rows:
        yield f"\n{len(rows)} warning(s):"
    for row in rows[:WARNINGS_SHOWN]:
        yield f"  {Place(row['file'], row['sheet'], row['cell'])}: {row['message']}"
    if len(rows) > WARNINGS_SHOWN:
        yield f"  and {len(rows) - WARNINGS_SHOWN} more"


def _draft(file: Path, output: Path | None) -> Iterator[str]:
    try:
        text = draft_for_file(file, Vocabulary(SEEDS_DIR))
    except BadValueError as fault:
        raise AirledgerError(f"{file}: {fault.message}\n  {fault.advice}") from fault
    if text is None:
        raise AirledgerError(
            f"{file}: no table of figures below a row of headings was found.\n"
            "  docs/layouts.md says how to describe one by hand."
        )
    unmapped = [
        line.strip().rpartition(":")[0]
        for line in text.splitlines()
        if line.endswith(f'"{UNDECIDED}"')
    ]
    yield f"\nUnmapped: {', '.join(unmapped) or 'none'}"
    if output:
        with drafted(output) as folder:
            (folder / output.name).write_text(text, encoding="utf-8")
        yield f"Wrote {output}. Check it, and keep it beside the file."
    else:
        yield f"\nA layout to start from; -o FILE.yml writes it:\n\n{text}"
