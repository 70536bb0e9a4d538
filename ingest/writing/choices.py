"""The choices of airledger.yml that hold for the whole build, as raw rows."""

from collections.abc import Callable, Collection
from typing import Any

from ingest.cleaning.years import parse_year
from ingest.definitions.settings import Settings
from ingest.problems import BadValueError, Log
from ingest.resolving.vocabulary import Vocabulary
from ingest.writing.raw import RawWriter

FEWEST_DRAWS, MOST_DRAWS = 100, 100_000


def store_choices(
    settings: Settings,
    datasets: Collection[str | None],
    references: Collection[str],
    raw: RawWriter,
    vocabulary: Vocabulary,
    log: Log,
) -> None:
    parsers: dict[str, Callable[[Any], object]] = {
        "default_method": lambda name: vocabulary.resolve("method", name),
        "warming_potentials": lambda name: vocabulary.resolve("warming_potentials", name),
        "base_year": parse_year,
        "uncertainty_draws": _draws,
        "fill_gaps": lambda ways: " ".join(vocabulary.resolve("gap_method", way) for way in ways),
        "air_factors": lambda name: vocabulary.resolve("air_factors", name),
        "scale_to": lambda name: _reference(name, references),
        "processes": lambda names: " ".join(
            sorted({vocabulary.resolve("process", n) for n in names})
        ),
        "household_method": lambda name: vocabulary.resolve("household_method", name),
    }
    row = dict.fromkeys(parsers)
    for key, parse in parsers.items():
        try:
            if key in settings.choices:
                row[key] = parse(settings.choices[key])
        except BadValueError as fault:
            log.reject(settings.places[key], fault)
    ranking = list(dict.fromkeys(settings.choices.get("dataset_ranking", [])))
    for dataset in ranking:
        if dataset not in datasets:
            message = f'dataset_ranking names "{dataset}", which no input holds.'
            log.warn("unused_setting", settings.places["dataset_ranking"], message)
    raw.insert("settings", [tuple(row.values())])
    raw.insert("dataset_ranks", [(name, rank) for rank, name in enumerate(ranking, 1)])
    raw.insert("setting_matches", settings.matches)


def _draws(text: str) -> int:
    if not (text.isdecimal() and FEWEST_DRAWS <= int(text) <= MOST_DRAWS):
        raise BadValueError(
            f'uncertainty_draws is "{text}".', f"Give a number from {FEWEST_DRAWS} to {MOST_DRAWS}."
        )
    return int(text)


def _reference(name: str, references: Collection[str]) -> str:
    for reference in references:
        if reference.casefold() == " ".join(name.split()).casefold():
            return reference
    raise BadValueError(
        f'scale_to names "{name}", which no input holds.',
        f"Use one of: {', '.join(sorted(references))}."
        if references
        else "Add a reference inventory to the inputs: see docs/air_pollutants.md.",
    )
