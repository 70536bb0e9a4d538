"""An export of IHME's GBD Results tool: its death rates for both sexes."""

import re
from collections import defaultdict
from collections.abc import Collection

from ingest.problems import BadValueError
from ingest.recognising.statistics.figures import Figures, year_in

_NAMED = ("measure", "location", "sex", "age", "cause", "metric")
_WANTED = {"measure": "deaths", "sex": "both", "metric": "rate"}
OPEN_END = 999
Band = tuple[int, int]


def read(figures: Figures) -> bool:
    for suffix in ("", "_name"):
        header, found = figures.header_with(*(name + suffix for name in _NAMED), "year", "val")
        if found:
            if "rei" + suffix in found:
                figures.unused = "deaths that are ascribed to a risk are not used"
            else:
                _read_rates(figures, header, found | {n: found[n + suffix] for n in _NAMED})
            return True
    return False


def _read_rates(figures: Figures, header: int, columns: dict[str, int]) -> None:
    vocabulary = figures.context.vocabulary
    series: dict[tuple[str, int, str], list[tuple[Band, int]]] = defaultdict(list)
    unknown_places, has_rates = set(), False
    for row in figures.data_rows(header):
        texts = {name: figures.sheet.text(row, columns[name]) for name in (*_NAMED, "year")}
        band = _band(texts["age"])
        if not band or any(texts[name].casefold() != word for name, word in _WANTED.items()):
            continue
        has_rates = True
        region = vocabulary.find("region", texts["location"])
        cause, year = vocabulary.find("cause", texts["cause"]), year_in(texts["year"])
        if not year:
            place = figures.sheet.place(row, columns["year"])
            figures.context.log.error(place, f'"{texts["year"]}" is no year.', "Mend it.")
        elif not region:
            unknown_places.add(texts["location"])
        elif cause:
            series[region, year, cause].append((band, row))
    if not has_rates and not figures.sheet.stream:
        raise BadValueError(
            "this export of IHME holds no death rates by age for both sexes.",
            "Export the measure Deaths, the metric Rate, the sex Both, and ages in bands of five.",
        )
    about = {"status": figures.status, "source": "IHME, GBD", "publisher_rank": figures.rank}
    for (region, year, cause), rows in series.items():
        kept = finest({band for band, _ in rows})
        for (first, last), row in rows:
            if (first, last) in kept:
                scope = {"region": region, "year": year, "cause": cause, "age_from": first}
                scope["age_to"] = None if last == OPEN_END else last
                figures.add_row(
                    "death_rate", "deaths_per_100k", row, columns["val"], **scope, **about
                )
    figures.unused = "only the death rates of the curves' causes are used"
    if unknown_places:
        message = (
            f"no region is known by the name {', '.join(sorted(unknown_places))}: its rates are "
            "not used. If it is a country or a province, add it to your aliases table."
        )
        figures.context.log.warn("unknown_location", figures.sheet.whole, message)


def _band(text: str) -> Band | None:
    """None for all ages together, standardised ones, and the days and months of infants."""
    text = re.sub(r"\s*years?$", "", text.casefold())
    if match := re.fullmatch(r"(?:<|under )(\d{1,3})", text):
        return 0, int(match[1]) - 1
    if match := re.fullmatch(r"(\d{1,3})(?:\+| plus)", text):
        return int(match[1]), OPEN_END
    match = re.fullmatch(r"(\d{1,3})(?:-| to )(\d{1,3})", text)
    return (int(match[1]), int(match[2])) if match else None


def finest(bands: Collection[Band]) -> set[Band]:
    """An export may have sums of bands too. These cover the most ages, and then in most steps."""
    best: dict[int, tuple[int, int, set[Band]]] = {-1: (0, 0, set())}
    for first, last in sorted(bands, key=lambda band: (band[1], band[0])):
        n_years, n_bands, chain = max(
            (way for end, way in best.items() if end < first), key=lambda way: way[:2]
        )
        longer = n_years + last - first + 1, n_bands + 1, chain | {(first, last)}
        best[last] = max(best.get(last, longer), longer, key=lambda way: way[:2])
    return max(best.values(), key=lambda way: way[:2])[2]
