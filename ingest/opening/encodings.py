"""A text's encoding: that of its byte-order mark, else UTF-8, else the one with known words."""

import codecs
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ingest.labels import plain
from ingest.problems import BadValueError

# Where labels do not decide, the first that decodes wins: so narrow ones precede their supersets.
LEGACY_ENCODINGS = (
    *("gb2312", "shift_jis", "big5", "cp1252", "gb18030", "cp932", "cp950", "cp949", "euc_jp"),
)
DECLARE = "Save it as UTF-8, or name its `encoding` in airledger.yml."
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BAD_BYTE = "\ufffd"
_USUAL = re.compile(r"[\xa0-\u017f\u2010-\u20ac\u3000-\u9fff\uac00-\ud7a3\uff01-\uff5e]")
_WORDS_TRIED = 5000


class Decoded(NamedTuple):
    encoding: str
    text: str
    is_assumed: bool = False
    bad_line: int | None = None
    """Of the first byte that does not belong in a text which is otherwise UTF-8."""


def decoded(
    content: bytes, declared: str | None, is_known: Callable[[str], bool]
) -> Decoded | None:
    """None for bytes that are no text."""
    decodings = [*_decodings(content, declared)]
    if decodings and (declared or decodings[0].encoding.startswith("utf")):
        return max(
            decodings, key=lambda decoding: len(decoding.text[:1000].encode("ascii", "ignore"))
        )
    scores = [_known_words(decoding.text, is_known) for decoding in decodings]
    damaged = content.decode("utf-8", "replace")
    n_bad, n_usual = damaged.count(_BAD_BYTE), len(_USUAL.findall(damaged))
    n_others = len(damaged) - len(damaged.encode("ascii", "ignore")) - n_bad - n_usual
    if n_usual >= n_bad + n_others and _known_words(damaged, is_known) >= max(scores, default=0):
        line = len(re.split(r"\r\n|\r|\n", damaged[: damaged.find(_BAD_BYTE)]))
        return Decoded("utf-8", damaged, bad_line=line)
    if not decodings:
        return None
    best = decodings[scores.index(max(scores))]
    return best._replace(is_assumed=len(decodings) > 1 and not max(scores))


def _known_words(text: str, is_known: Callable[[str], bool]) -> int:
    pieces = dict.fromkeys(re.split(r"[\r\n\t;,]+", text))
    words = [piece.strip("\"' ") for piece in pieces if not piece.isascii()][:_WORDS_TRIED]
    # Full-width digits are surer than a label, which garbled text may hit by chance.
    return sum(2 * plain(word).isascii() or is_known(word) for word in words)


def _decodings(content: bytes, declared: str | None) -> Iterator[Decoded]:
    if certain := next((name for mark, name in _MARKS if content.startswith(mark)), declared):
        try:
            yield Decoded(certain, content.decode(certain))
        except UnicodeError as error:
            line = content[: getattr(error, "start", 0)].count(b"\n") + 1
            raise BadValueError(f"line {line} is not valid {certain}.", DECLARE) from error
        return
    head = content[:1000]
    is_wide = head.count(0) > len(head) / 8
    for encoding in ("utf-16-le", "utf-16-be") if is_wide else ("utf-8", *LEGACY_ENCODINGS):
        try:
            yield Decoded(encoding, content.decode(encoding))
        except UnicodeError:
            continue
        if encoding == "utf-8":
            return
