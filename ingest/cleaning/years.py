"""Years as people write them. A fiscal year counts as the year in which it begins."""

import re

from ingest.cleaning.numbers import without_raised_marks
from ingest.labels import plain, shortened, without_footnote
from ingest.problems import BadValueError

# The year before each era's first.
_ERAS = {"令和": 2018, "平成": 1988, "昭和": 1925, "民國": 1911, "民国": 1911}
_ERA_LETTERS = {"R": 2018, "H": 1988, "S": 1925}
_SUFFIX = r"(?:\s*(?:年度|年|년도|년))"
_OF_AN_ERA = rf"(?P<era>{'|'.join(_ERAS)})\s*(?P<count>元|[0-9]{{1,3}}){_SUFFIX}?"
_FISCAL_PREFIX = r"(?:\bFY|\bfiscal(?:\s+year)?)\s*"
_SECOND = r"\s*[/\u2013-]\s*(?P<second>(?:19|20)[0-9]{2}|(?<!\s)[0-9]{2})"
_WHOLE = re.compile(
    rf"(?:{_FISCAL_PREFIX})?(?P<first>[0-9]{{4}})(?:\.0+|{_SECOND})?{_SUFFIX}?(?:\s*FY)?"
    rf"|FY\s*(?P<short>[0-9]{{2}})|{_OF_AN_ERA}|(?-i:(?P<letter>[RHS]))(?P<nth>[0-9]{{1,2}}){_SUFFIX}?",
    re.IGNORECASE,
)
_INSIDE = re.compile(
    rf"(?:{_FISCAL_PREFIX})?(?<![0-9])(?P<first>(?:19|20)[0-9]{{2}})(?![0-9])"
    rf"(?P<tail>{_SECOND}(?![0-9^]|[/-][0-9]| 000))?{_SUFFIX}?|{_OF_AN_ERA}",
    re.IGNORECASE,
)


def _follows(first: int, second: str) -> bool:
    return str(first + 1).endswith(second)


def _bare(text: str) -> str:
    return plain(without_footnote(without_raised_marks(text)))


def parse_year(text: str) -> int:
    if match := _WHOLE.fullmatch(plain(text)) or _WHOLE.fullmatch(_bare(text)):
        if match["era"]:
            return _ERAS[match["era"]] + int(match["count"].replace("元", "1"))
        if match["letter"]:
            return _ERA_LETTERS[match["letter"]] + int(match["nth"])
        if match["short"]:
            return (1900 if int(match["short"]) >= 60 else 2000) + int(match["short"])
        if not match["second"] or _follows(int(match["first"]), match["second"]):
            return int(match["first"])
    raise BadValueError(
        f'"{shortened(text)}" is not a year.', "Write it with four digits, as in 2007."
    )


def fiscal_year_note(text: str) -> str | None:
    """For the text of a year that is no calendar year."""
    if not re.search(r"(?i)FY|fiscal|年度|[0-9]\s*[/\u2013-]\s*[0-9]", plain(text)):
        return None
    return (
        f'"{text}" is taken for a fiscal year that begins in {parse_year(text)}, and counts as '
        "that year. So do the others like it."
    )


def parse_years(text: str) -> tuple[int, int]:
    """The first and last year of `2007` or `2005-2010`."""
    ends = re.split(r"\s*[-~\u2013\u2014]\s*", plain(text))
    try:
        first, last = (parse_year(end) for end in (ends if len(ends) == 2 else [text] * 2))
    except BadValueError:
        first, last = 1, 0
    if first <= last:
        return first, last
    raise BadValueError(
        f'"{shortened(text)}" is not a year or a range of years.',
        "Write 2007 or 2005-2010, or leave it blank for every year.",
    )


def years_in(text: str) -> dict[int, str]:
    """Each year that a text names, with its words."""
    years: dict[int, str] = {}
    for match in _INSIDE.finditer(plain(without_raised_marks(text))):
        if match["tail"] and not _follows(int(match["first"]), match["second"]):
            last = (match["first"][:2] + match["second"])[-4:]
            years |= {int(match["first"]): match["first"], int(last): last}
        else:
            years.setdefault(parse_year(match[0]), match[0])
    return years


def without_years(text: str, put: str = " ") -> str:
    return _INSIDE.sub(put, text)
