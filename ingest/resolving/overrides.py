"""A user's regions and aliases, added to the vocabulary before anything else is read."""

from collections.abc import Sequence

from ingest.cleaning.parsed_rows import Record
from ingest.problems import BadValueError, Log
from ingest.records import Region
from ingest.resolving.vocabulary import ALIAS_KINDS, Vocabulary


def add_regions(records: Sequence[Record], vocabulary: Vocabulary, log: Log) -> list[Region]:
    """Parents come before their children, whatever the rows' order; so no cycle gets in."""
    regions, waiting = [], list(records)
    while ready := [
        r for r in waiting if not r["parent"] or vocabulary.find("region", r["parent"])
    ]:
        for record in ready:
            waiting.remove(record)
            code = record["region_code"]
            parent = record["parent"] and vocabulary.resolve("region", record["parent"])
            if vocabulary.is_reserved("region", code):
                message = f'"{code}" is already a region.'
                log.error(record.place("region_code"), message, "Choose another code.")
                continue
            for column in ("region_code", "name_en", "name_zh"):
                try:
                    if record[column]:
                        vocabulary.override("region", record[column], code)
                except BadValueError as fault:
                    log.reject(record.place(column), fault)
            vocabulary.parents[code] = parent or ""
            first, last = record["first_year"], record["last_year"]
            if first and last and first > last:
                message = f"{code} would end in {last}, before it begins in {first}."
                log.error(record.place("last_year"), message, "Swap the two years.")
            regions.append(Region(code, parent, record["name_en"], record["name_zh"], first, last))
    for record in waiting:
        log.error(
            record.place("parent"),
            f'the parent "{record["parent"]}" is unknown, or lies inside its own child.',
            "Name a known region, or add the parent to this table.",
        )
    return regions


def add_aliases(records: Sequence[Record], vocabulary: Vocabulary, log: Log) -> None:
    for record in records:
        kind = record["kind"].casefold()
        if kind not in ALIAS_KINDS:
            advice = f"Use one of: {', '.join(ALIAS_KINDS)}."
            log.error(record.place("kind"), f'unknown kind "{record["kind"]}".', advice)
            continue
        column = "code"
        try:
            code = vocabulary.resolve(kind, record["code"])
            column = "label"
            if replaced := vocabulary.override(kind, record["label"], code):
                message = f'"{record["label"]}" is read as {code}, and not as {replaced}.'
                log.warn("redefined_label", record.place(column), message)
        except BadValueError as fault:
            log.reject(record.place(column), fault)
