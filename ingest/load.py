"""Reads every input into the schema `raw`, or raises one error that lists every problem."""

from collections.abc import Callable, Sequence
from pathlib import Path

import duckdb

from ingest.choices import store_choices
from ingest.described.library import gather_layouts
from ingest.discovery import FoundInputs, InputFile, find_inputs
from ingest.dispatch import LAYOUTS_IN_CODE, Dispatcher
from ingest.earlier import Earlier, EarlierFile
from ingest.files import OpenedFile, open_file
from ingest.guidance import Guidance
from ingest.problems import BadValueError, Log, Place
from ingest.raw import RawWriter
from ingest.records import SheetOutcome
from ingest.settings import read_settings
from ingest.vocabulary import Vocabulary

SKIPS_SHOWN = 10


def load_inputs(
    inputs: Sequence[Path] | FoundInputs,
    connection: duckdb.DuckDBPyConnection,
    seeds_dir: Path,
    excluded: Sequence[Path] = (),
    on_files_found: Callable[[int], None] = lambda count: None,
    earlier: Earlier | None = None,
    may_find_nothing: bool = False,
) -> None:
    found = inputs if isinstance(inputs, FoundInputs) else find_inputs(inputs, excluded)
    log, vocabulary = Log(), Vocabulary(seeds_dir)
    library = gather_layouts(found.files, log)
    settings = read_settings(found.files, [*LAYOUTS_IN_CODE, *library.names], log, found.matches)
    log.stop_on_errors()
    on_files_found(len(found.files))

    raw = RawWriter(connection, vocabulary)
    guidance = Guidance(vocabulary, settings, library, log)
    files = _open_files(found.files, guidance, earlier)
    guidance.learn(files, raw)
    dispatcher = Dispatcher(raw, guidance)
    outcomes = [outcome for file in files for outcome in dispatcher.load_file(file)]
    guidance.report_unused_layouts()
    datasets = {key.dataset for key in dispatcher.claims}
    references = dispatcher.stored.values_of("reference_inventory", "reference")
    store_choices(settings, datasets, references, raw, vocabulary, log)
    log.stop_on_errors()
    is_empty = all(r.outcome == "skipped" or r.layout in ("settings", "layout") for r in outcomes)
    if is_empty and not may_find_nothing:
        _report_nothing_recognised(found.given, outcomes, log)
    log.stop_on_errors()
    for table, rows in dispatcher.stored.by_table():
        raw.insert(table, rows)
    raw.insert("files", [(file.name, file.sha256, file.size_bytes) for file in files])
    raw.insert("sheets", outcomes)
    raw.insert_notices(log.notices)
    raw.finish({file.name: file.sha256 for file in files})


def _open_files(
    found: Sequence[InputFile], guidance: Guidance, earlier: Earlier | None
) -> list[OpenedFile]:
    """An unchanged file stays closed, unless what guides its reading has changed."""

    def find_earlier(name: str, sha256: str) -> EarlierFile | None:
        return earlier.unchanged(name, sha256, guidance.settings.matches) if earlier else None

    files = []
    for file in found:
        settings = guidance.settings.of(file.name)
        try:
            files.append(
                open_file(file, settings, guidance.vocabulary, guidance.library, find_earlier)
            )
        except BadValueError as fault:
            guidance.log.reject(Place(file.name), fault)
    guides = {(file.name, file.sha256) for file in files if guidance.is_guide(file)}
    if earlier and guides != earlier.guides:
        closed = {file.name for file in files if file.earlier}
        reopened = _open_files([file for file in found if file.name in closed], guidance, None)
        by_name = {file.name: file for file in (*(f for f in files if not f.earlier), *reopened)}
        return [by_name[file.name] for file in found if file.name in by_name]
    return files


def _report_nothing_recognised(
    inputs: Sequence[str], outcomes: Sequence[SheetOutcome], log: Log
) -> None:
    skipped = [
        f"\n  skipped {Place(row.file, row.sheet)}: {row.reason}" for row in outcomes if row.reason
    ]
    if len(skipped) > SKIPS_SHOWN:
        skipped[SKIPS_SHOWN:] = [f"\n  and {len(skipped) - SKIPS_SHOWN} more"]
    hints = (n for n in log.notices if n.check_name in ("unused_layout", "unreadable_table"))
    skipped += [f"\n  {notice.place}: {notice.message}" for notice in hints]
    log.error(
        Place(", ".join(inputs)),
        "nothing here is recognised as an input." + "".join(skipped),
        "`airledger inspect FILE` drafts a layout for a balance, and `airledger init DIR` writes "
        "templates for other data. docs/inputs.md lists what is built in.",
    )
