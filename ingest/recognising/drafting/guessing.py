"""What a label may mean: by the vocabulary, else by the known words inside it."""

import re
from dataclasses import dataclass
from functools import cache

from ingest.labels import (
    LONGEST_LABEL,
    folded,
    is_east_asian,
    label_key,
    plain,
    split_languages,
    without_footnote,
    without_numbering,
)
from ingest.resolving.dictionary import search_pattern, without, words
from ingest.resolving.vocabulary import Vocabulary

TELLING_LETTERS = 4
# These say in which block a row is, when they are a part of its label.
MARKERS = (
    *("ignore", "non_energy_use_apart", "transformation_output", "energy_own_use"),
    "total_transformation",
)
_VAGUE = ("subtotal", "other", "other_energy")


@dataclass(frozen=True)
class Guess:
    code: str | None = None
    is_sure: bool = False
    marker: str | None = None
    rivals: tuple[str, ...] = ()
    """The meanings of a word that has several."""
    is_loose: bool = False


class Guesser:
    def __init__(self, kind: str, vocabulary: Vocabulary) -> None:
        self._kind, self._vocabulary = kind, vocabulary
        codes = vocabulary.names(kind) | {
            word.text: word.codes[0] for word in words(kind).values() if len(word.codes) == 1
        }
        texts = [
            t for t in codes if len(label_key(t)) >= (2 if is_east_asian(t) else TELLING_LETTERS)
        ]
        self._codes = {label_key(text): codes[text] for text in texts}
        self._pattern = search_pattern(texts, in_compounds=True)
        self.guess = cache(self._guess)

    def _guess(self, label: str) -> Guess:
        if len(label) > LONGEST_LABEL or not any(map(str.isalpha, label)):
            return Guess()
        inside = sorted(self._pattern.findall(folded(label)), key=len, reverse=True)
        codes = [self._codes[key] for key in map(label_key, inside) if key in self._codes]
        codes = ["non_energy_use_apart" if code == "non_energy_use" else code for code in codes]
        if exact := self._exact(label):
            return exact
        marker = next((code for code in MARKERS if code in codes), None)
        if self._kind == "fuel":
            marker = None
        own = [code for code in codes if code not in _VAGUE and (not marker or code not in MARKERS)]
        code = own[0] if own else marker or next(iter(codes), None)
        return Guess(code, marker=marker)

    def _exact(self, label: str) -> Guess | None:
        bare = without_numbering(without_footnote(label))
        unbracketed = re.sub(r"\([^()]*\)|\[[^\[\]]*\]", " ", plain(bare))
        forms = [label, bare, without("of_which", bare), without("total", bare), unbracketed]
        forms += [without("total", unbracketed), *split_languages(unbracketed)]
        for form in filter(label_key, forms):
            if word := self._vocabulary.word(self._kind, form):
                if len(word.codes) > 1:
                    return Guess(rivals=word.codes)
                return Guess(word.codes[0], not word.is_loose, is_loose=word.is_loose)
            if code := self._vocabulary.find_name(self._kind, form):
                return Guess(code, is_sure=True)
        return None

    def score(self, labels: list[str]) -> float:
        """How much these look like this kind's labels."""
        guesses = (self.guess(label) for label in dict.fromkeys(labels) if label)
        telling = [guess for guess in guesses if guess.code and guess.code not in _VAGUE]
        return sum(1 if guess.is_sure or guess.is_loose else 0.5 for guess in telling)
