"""The region and the unit in a title. A title is understood whole, or not at all."""

import re
from collections.abc import Callable, Iterator
from functools import cache

from ingest.cleaning.years import without_years
from ingest.labels import LONGEST_LABEL, is_east_asian, label_key, plain, shortened
from ingest.problems import BadValueError
from ingest.resolving.dictionary import has_role, mentions, title_words
from ingest.resolving.units import is_multiplier
from ingest.resolving.vocabulary import Vocabulary

LONGEST_PHRASE_WORDS = 8
_TABLE_NUMBER = re.compile(
    r"^(?:附?表|[a-z]{3,8}\.?\s)?\s*[A-Z]?\d{1,2}(?:\s*[-.\u2013\u2014]\s*\d{1,2}){0,2}[a-z]?"
    r"(?![\d^]|[ ,.]000)",
    re.I,
)
_BREAKS = re.compile(
    r"[;:()\[\]=|_\n、。【】]|,(?!000)|(?<!\w)[-\u2013\u2014]|[-\u2013\u2014](?!\w)"
)
IsKnown = Callable[[str], object]


def without_table_number(text: str) -> str:
    return _TABLE_NUMBER.sub("", plain(text[: 4 * LONGEST_LABEL]))


@cache
def _asian_words() -> re.Pattern[str]:
    texts = sorted(filter(is_east_asian, title_words("plain")), key=len, reverse=True)
    return re.compile("|".join(texts))


def _segments(text: str, kept: IsKnown) -> list[list[str]]:
    """The words between punctuation and years. In Asian scripts, a usual word is such a break."""
    text = re.sub(r"(?<=10)\^?([³⁴⁶⁸⁹])", r"^\1", text)
    text = without_years(without_table_number(text), ";")
    pieces = [
        part
        for piece in _BREAKS.split(text)
        for part in ([piece] if kept(piece.strip()) else _asian_words().split(piece))
    ]
    apart = (re.sub(r"\b([dlDL])['\u2019]", r"\1 ", piece) for piece in pieces)
    return [
        words
        for piece in apart
        if (words := [w for w in piece.split() if label_key(w) or w in "/%&+"])
    ]


def unknown_words(text: str, vocabulary: Vocabulary) -> str:
    """What a title says beyond its usual words, its years and its unit."""

    def is_unit(phrase: str) -> object:
        return vocabulary.find("fuel_unit", phrase)

    remainder = []
    for words in _segments(text, is_unit):
        taken = {i for span in _spans(words, is_unit) for i in span}
        remainder += [word for i, word in enumerate(words) if i not in taken]
    ends = [i for i, word in enumerate(remainder) if not _is_usual(word)]
    return " ".join(remainder[ends[0] : ends[-1] + 1]) if ends else ""


def _is_usual(word: str) -> bool:
    return has_role(word, "plain", "link", "gross", "net") or label_key(word).isdecimal()


def _spans(words: list[str], is_known: IsKnown) -> Iterator[range]:
    """The runs of words that are known, the longest first and without overlap."""
    taken: set[int] = set()
    for length in range(min(len(words), LONGEST_PHRASE_WORDS), 0, -1):
        for start in range(len(words) - length + 1):
            span, phrase = range(start, start + length), " ".join(words[start : start + length])
            # A lone "t" among other words is no tonne.
            is_informative = len(label_key(phrase)) > 1 or is_east_asian(phrase) or len(words) == 1
            if is_informative and taken.isdisjoint(span) and is_known(phrase):
                taken.update(span)
                yield span


def phrases_in(
    kind: str, text: str, is_known: IsKnown, vocabulary: Vocabulary, takes_codes: bool = True
) -> list[str]:
    """The regions or units that a title names. Raises BadValueError where one may be a part of
    something else, as Ireland is of "Northern Ireland" and toe of "lakh toe"."""

    def is_meant(phrase: str) -> object:
        # "in" is no India, and "DE" in a line of capitals no Germany.
        is_code = kind == "region" and phrase.isascii() and len(label_key(phrase)) <= 3
        if (
            is_code
            and phrase not in ("UK", "USA")
            and not (
                takes_codes and phrase.isupper() and not (text.isupper() and " " in text.strip())
            )
        ):
            return False
        return is_known(phrase)

    found, remainder, is_clear = [], [], True
    for words in _segments(text, is_meant):
        spans = list(_spans(words, is_meant))
        found += [" ".join(words[span.start : span.stop]) for span in spans]
        remainder += [word for i, word in enumerate(words) if not any(i in span for span in spans)]
        for span in spans:
            sides = words[: span.start][::-1], words[span.stop :]
            is_clear &= all(_is_harmless(kind, side, vocabulary) for side in sides)
    if kind == "region":
        is_clear &= not mentions("part", " ".join(remainder))
    else:
        is_clear &= not mentions("rate", " ".join(remainder)) and not any(
            word in "/%" or is_multiplier(word) for word in remainder
        )
    if found and not is_clear:
        raise BadValueError(
            f'"{shortened(text)}" is not understood whole, so its {kind} may not be "{found[0]}".',
            f"Give the {kind} itself in the layout, or list its whole name under `{kind}s` there.",
        )
    return found


def _is_harmless(kind: str, neighbours: list[str], vocabulary: Vocabulary) -> bool:
    """By the nearest word that is more than a link, as "South" is in "South of France"."""
    for word in neighbours:
        if not has_role(word, "link"):
            others = ("fuel", "flow", "fuel_unit" if kind == "region" else "region")
            if label_key(word).isdecimal():
                return kind == "region"
            is_unit_part = kind == "region" and is_multiplier(word)
            return _is_usual(word) or is_unit_part or any(vocabulary.find(k, word) for k in others)
        if kind != "region" and label_key(word) in ("in", "en", "em", "by", "for"):
            return True
    return True


def is_gross(texts: list[str]) -> bool | None:
    """None where the texts say neither, or both."""
    gross, net = (any(mentions(role, text) for text in texts) for role in ("gross", "net"))
    return gross if gross != net else None
