"""What a table states once for all its figures: in its title, a cell, or a name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from ingest.cleaning.years import fiscal_year_note, without_years, years_in
from ingest.labels import is_east_asian, plain, shortened
from ingest.opening.sheets import Sheet, Text, cell_position
from ingest.problems import BadValueError, Place
from ingest.recognising.balances.grid import Grid
from ingest.recognising.balances.inferred_units import infer_unit
from ingest.recognising.balances.schema import SEE_DOCS, Layout, Source
from ingest.recognising.context import ReadContext
from ingest.resolving.label_map import Meaning
from ingest.resolving.titles import phrases_in, unknown_words, without_table_number

_UNIT_LINE = re.compile(
    r"(?:单位|単位|단위|\b(?:units?|einheit|unité|unidade?))\s*[:=]\s*([^()]+)", re.I
)
Placed = tuple[Place, str]
Stated = tuple[Place, str, Meaning]


class CaptionError(BadValueError):
    def __init__(self, place: Place, fault: BadValueError) -> None:
        super().__init__(fault.message, fault.advice)
        self.place = place


class NotStatedError(CaptionError):
    """Nothing is wrong with what the table says, but it does not say this."""


def titles_among(sheet: Sheet, texts: list[Text], layout: Layout) -> list[tuple[Place, str, str]]:
    """The layout's titles, the most trusted first, each with the text of its `{region}`."""
    titles: dict[object, tuple[Place, str, str]] = {}
    for pattern in layout.titles:
        for row, column, text in texts:
            text = without_table_number(text)
            # Chinese titles are often letter-spaced.
            text = re.sub(r"(?<=[^\x00-\x7f])\s+", "", text) if is_east_asian(text) else text
            if match := pattern.search(without_years(text)):
                titles.setdefault(
                    (row, column, is_east_asian(pattern.pattern)),
                    (sheet.place(row, column), text, " ".join(match.groups())),
                )
    return list(titles.values())


def year_meaning(year: int) -> Meaning:
    return Meaning(str(year), ((str(year), 1),))


@dataclass
class Captions:
    grid: Grid
    layout: Layout
    context: ReadContext
    workbook: Sequence[Sheet]

    def __post_init__(self) -> None:
        self.titles = titles_among(self.grid.sheet, self.grid.captions, self.layout)
        self._place = (
            self.titles[0][0] if self.titles else self.grid.anchor or self.grid.sheet.whole
        )

    def stated(self, attribute: str, sources: list[Source]) -> tuple[str, Meaning]:
        """By the first of the sources that states it. Raises CaptionError if none does."""
        declared, unknown = getattr(self.context.settings, attribute, None), None
        for source in sources:
            # airledger.yml speaks where the sheet is silent, and before a file's name.
            if declared and source.kind in ("file", "fixed"):
                continue
            if found := self._found(attribute, source):
                if source.kind == "fixed" and attribute == "region" and source is not sources[0]:
                    self._check_evidence(found[0][1])
                return self._agreed(attribute, found, declared)
            if attribute != "year" and not self.layout.titles and (texts := self._texts(source)):
                unknown = unknown or texts[0][1]
        if declared and (found := self._in_texts(attribute, [(self._place, declared)], True)):
            return found[0][1:]
        setting = f"set `{attribute}` for this file in airledger.yml"
        advice = f"Say in the layout where it stands. {SEE_DOCS}"
        if hasattr(self.context.settings, attribute):
            own = "" if self.layout.is_built_in else ", or say in the layout where it stands"
            advice = f"{setting[0].upper()}{setting[1:]}{own}."
        if declared or unknown:
            message = f'"{shortened(declared or unknown or "")}" names no known {attribute}.'
        elif self.layout.titles:
            message = f"no title states the table's {attribute}."
        else:
            message = f"the {attribute} is not where the layout {self.layout.name} says."
        raise NotStatedError(self._place, BadValueError(message, advice))

    def _texts(self, source: Source) -> list[Placed]:
        sheet = self.grid.sheet
        if source.kind == "title":
            return [(sheet.place(row, column), text) for row, column, text in self.grid.captions]
        if source.kind == "cell":
            position = cell_position(source.where[0])
            text = source.cut(sheet.text(*position))
            return [(sheet.place(*position), text)] if text else []
        stem = PurePosixPath(sheet.file).name.partition(".")[0]
        texts = {"sheet": sheet.name, "file": stem, "fixed": "".join(source.where)}
        return [(sheet.whole, text)] if (text := texts.get(source.kind) or "") else []

    def _found(self, attribute: str, source: Source) -> list[Stated]:
        vocabulary, texts = self.context.vocabulary, self._texts(source)
        if source.kind == "figure":
            unit = infer_unit(self.grid, source, vocabulary)
            return [(self._place, unit, Meaning(unit, ((unit, 1),)))] if unit else []
        if source.kind == "title" and self.layout.titles and attribute == "region":
            named = [(place, unknown_words(text, vocabulary)) for place, _, text in self.titles]
            return self._regions_named([(place, text) for place, text in named if text])
        if source.kind == "title" and self.layout.titles and attribute == "year":
            # A year on a line of its own is the table's; one inside a note is not.
            lines = [
                (place, text)
                for place, text in texts
                if years_in(text) and not unknown_words(text, vocabulary)
            ]
            texts = [(place, text) for place, text, _ in self.titles if years_in(text)] or lines
        found = self._in_texts(attribute, texts, is_exact=source.kind == "fixed")
        if not found and (attribute, source.kind) == ("region", "sheet") and texts:
            name = unknown_words(texts[0][1], vocabulary)
            return self._regions_named([(texts[0][0], name)] if name else [])
        return found

    def _regions_named(self, names: list[Placed]) -> list[Stated]:
        """The first must be known. The others are translations, which have typos."""
        labels = self.layout.labels["region"]
        if names and not labels.find([names[0][1]]):
            try:
                self.context.vocabulary.resolve("region", names[0][1])
            except BadValueError as fault:
                raise CaptionError(names[0][0], fault) from fault
        return [(at, name, meaning) for at, name in names if (meaning := labels.find([name]))]

    def _in_texts(self, attribute: str, texts: list[Placed], is_exact: bool) -> list[Stated]:
        found: list[Stated] = []
        for place, text in texts:
            if attribute == "year":
                found += [(place, words, year_meaning(y)) for y, words in years_in(text).items()]
                continue
            try:
                phrases = self._phrases(attribute, text, is_exact)
            except BadValueError as fault:
                raise CaptionError(place, fault) from fault
            meanings = (
                (phrase, self.layout.labels[attribute].find([phrase])) for phrase in phrases
            )
            found += [(place, phrase, meaning) for phrase, meaning in meanings if meaning]
        return found

    def _phrases(self, attribute: str, text: str, is_exact: bool) -> list[str]:
        labels, vocabulary = self.layout.labels[attribute], self.context.vocabulary
        phrases = [text]
        if not labels.find(phrases):
            phrases = phrases_in(attribute, text, lambda words: labels.find([words]), vocabulary)
        if attribute == "unit" and not phrases and (line := _UNIT_LINE.search(plain(text))):
            vocabulary.resolve("fuel_unit", line[1])
        for phrase in () if is_exact else phrases:
            if (doubt := vocabulary.ambiguity(attribute, phrase)) and not labels.listed(phrase):
                raise BadValueError(doubt, f"Give the {attribute} itself in the layout.")
        return phrases

    def _agreed(
        self, attribute: str, found: list[Stated], declared: str | None
    ) -> tuple[str, Meaning]:
        place, text, meaning = found[0]
        others = {
            other.targets: words for _, words, other in found if other.targets != meaning.targets
        }
        if others and (attribute == "unit" or not self.layout.titles):
            names = " and ".join(f'"{words}"' for words in (text, *others.values()))
            advice = f"Give the {attribute} itself, or its cell, in the layout."
            raise CaptionError(place, BadValueError(f"the {attribute} may be {names}.", advice))
        for _, words, other in (
            self._in_texts(attribute, [(place, declared)], True) if declared else ()
        ):
            if other.targets != meaning.targets:
                others[other.targets] = words
        if others:
            message = (
                f"the {attribute} is given as {text} and as {', '.join(others.values())}; "
                f"{text} is used."
            )
            self.context.log.warn("conflicting_titles", place, message)
        if attribute == "year" and (note := fiscal_year_note(text)):
            self.context.log.warn("fiscal_year", place, note)
        return text, meaning

    def _check_evidence(self, region: str) -> None:
        words = [word.casefold() for word in self.layout.region_evidence]
        texts = (text.casefold() for sheet in self.workbook for _, _, text in sheet.texts)
        if words and not any(word in text for text in texts for word in words):
            message = f"no region is named, so the table is taken for {region}."
            advice = "Set `region` in airledger.yml."
            self.context.log.warn("assumed_region", self._place, f"{message} {advice}")
