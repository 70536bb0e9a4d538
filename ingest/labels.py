"""Labels as people write them, reduced to a form that can be compared."""

import re
import unicodedata
from functools import lru_cache

LONGEST_LABEL = 500
"""In characters. A longer text is no label, and is not worth a search."""
_EAST_ASIAN = re.compile(r"[\u3041-\u30fa\u30fc\u3400-\u9fff\uac00-\ud7a3]")
_ACCENTS = re.compile(r"[\u0300-\u036f]")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff]")
_PUNCTUATION = re.compile(r"[\W_]+")
_NUMBERING = re.compile(r"^(?:\s*(?:\(?[一二三四五六七八九十]+[).、]|\(?\d+[).、]|其中:?))+")
_FOOTNOTE = re.compile(
    r"""(?: [*†‡※¹²³⁰⁴-⁹①-⑳][*†‡¹²³⁰⁴-⁹①-⑳,⁽⁾]* | ⁽[^⁾]+⁾
    | [(\[] \s* (?i:(?:foot)?notes?\s*)? (?:\d{1,2}|[a-z]) (?:\s*,\s*(?:\d{1,2}|[a-z]))* \s* [)\]]
    | (?<![(\d])\d{1,2}\)(?=\s*(?:\d{1,2}\))*\s*$) | (?<=[a-zà-ÿ]{3})\d{1,2}(?:,\d{1,2})*
    )[\s,]*$""",
    re.VERBOSE,
)


def plain(text: str) -> str:
    """Without full-width forms, invisible characters and outer spaces."""
    if text.isascii():
        return text.strip()
    return _INVISIBLE.sub("", unicodedata.normalize("NFKC", text)).strip()


def folded(text: str) -> str:
    """In lower case and without accents, with single spaces in place of punctuation."""
    text = plain(text).casefold().replace("其它", "其他").replace("&", " and ")
    if not text.isascii():
        text = unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text)))
    return _PUNCTUATION.sub(" ", text).strip()


@lru_cache(maxsize=65536)
def label_key(text: str) -> str:
    """Letters and digits only: spacing, punctuation and accents vary by edition."""
    return folded(text).replace(" ", "")


@lru_cache(maxsize=4096)
def without_numbering(text: str) -> str:
    """Drop a row's outline number, such as `一.`, `2.` or `(三)`."""
    return _NUMBERING.sub("", plain(text))


@lru_cache(maxsize=65536)
def without_footnote(text: str) -> str:
    """Drop the marks at a label's end: `(1)`, `1)`, `*`, `²`, `[note 2]`, `(a)`."""
    text = text.strip()
    while len(text) <= LONGEST_LABEL and (bare := _FOOTNOTE.sub("", text).strip()):
        if bare == text or bare.count("(") > bare.count(")"):  # as in "NACE (Rev 2)"
            break
        text = bare
    return text


def is_east_asian(text: str) -> bool:
    return _EAST_ASIAN.search(text) is not None


def split_languages(text: str) -> tuple[str, str]:
    """The Chinese, Japanese or Korean characters of a bilingual label, and the rest."""
    return "".join(_EAST_ASIAN.findall(text)), " ".join(_EAST_ASIAN.sub(" ", text).split())


def shortened(text: str, length: int = 120) -> str:
    """For a message."""
    return text if len(text) <= length else text[:length] + "..."
