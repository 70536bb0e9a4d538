"""What countries report to EMEP by GNFR sector, as WebDab exports it: a reference inventory."""

import re
from collections import defaultdict

from ingest.recognising.statistics.figures import Figures, year_in

_COUNTRY, _YEAR, _SECTOR, _POLLUTANT, _UNIT, _FIGURE = range(6)
_GNFR = re.compile(r"[A-Pz]_[A-Za-z]+")
# The other sectors burn no fuel, or are outside a national total.
_FUEL_SECTORS = {
    "A": "public_power_and_heat",
    "B": "industrial_plants",
    "C": "small_combustion",
    "F": "road_vehicles",
    **dict.fromkeys("GHI", "other_mobile_sources"),
}
_UNITS = {"Gg": "kt", "Mg": "t"}


def _is_record(figures: Figures, row: int) -> bool:
    sheet = figures.sheet
    return bool(_GNFR.fullmatch(sheet.text(row, _SECTOR)) and year_in(sheet.text(row, _YEAR)))


def read(figures: Figures) -> bool:
    """By its rows, since an export may lack the comments that name its columns."""
    sheet, vocabulary = figures.sheet, figures.context.vocabulary
    first = next((row for row in figures.opening_rows() if _is_record(figures, row)), None)
    if first is None:
        return False
    figures.usual_decimal = "."
    reports: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row in figures.data_rows(first - 1):
        party = sheet.text(row, _COUNTRY)
        if party.startswith("#") or re.fullmatch(r"EU\d*", party):
            continue
        if not _is_record(figures, row) or not sheet.text(row, _UNIT):
            message = "the row is not country, year, GNFR sector, pollutant, unit and figure."
            figures.context.log.error(sheet.place(row, 0), message, "Fetch the file again.")
        elif sheet.text(row, _SECTOR)[0] in _FUEL_SECTORS:
            reports[party, sheet.text(row, _YEAR), sheet.text(row, _POLLUTANT)].append(row)
    others = set()
    for (_, year, name), rows in reports.items():
        if not (pollutant := vocabulary.find("pollutant", name)):
            others.add(name)
        # WebDab fills a year that a party did not report with zeros.
        elif any(figures.number(row, _FIGURE) for row in rows):
            region = figures.region(rows[0], _COUNTRY)
            _add_report(figures, rows, region=region, year=year_in(year), pollutant=pollutant)
    unused = ["the EU's sums", "sectors that burn no fuel", *sorted(others)]
    figures.unused = f"not used: {', '.join(unused)}"
    return True


def _add_report(figures: Figures, rows: list[int], **about: object) -> None:
    for row in rows:
        label, unit = figures.sheet.text(row, _SECTOR), figures.sheet.text(row, _UNIT)
        details = about | {
            "reference": "EMEP",
            "detail": label,
            "unit": _UNITS.get(unit) or figures.code("unit", row, _UNIT),
        }
        # The total is that of the fuel sectors.
        for sector in (_FUEL_SECTORS[label[0]], None):
            figures.add_row(
                "reference_inventory", "emission", row, _FIGURE, sector=sector, **details
            )
