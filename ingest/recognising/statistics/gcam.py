"""GCAM-China's provincial population, urban share and floor space, known by their comments."""

import re

from ingest.labels import label_key
from ingest.recognising.statistics.figures import Figures, year_in

# By the title and unit that the comments state.
_TABLES = (
    (r"population by province", "1000 persons", "total_population", 1000),
    (r"urban population fraction", "na", "urban_share", 1),
    (r"per capita floorspace", "m^2", "floor_area_m2_per_person", 1),
)
# The files mix statistics with extrapolations and projections, and do not say which is which.
_STATUS = "derived"


def read(figures: Figures) -> bool:
    sheet = figures.sheet
    firsts = {row: sheet.text(row, 0).casefold() for row in figures.opening_rows()}
    header = next((row for row, text in firsts.items() if text == "province.name"), None)
    if header is None:
        return False
    for title, unit, parameter, scale in _TABLES:
        is_titled = any(re.match(f"# title:.*{title}", text) for text in firsts.values())
        if is_titled and f"# units: {unit}" in firsts.values():
            _read_rows(figures, header, parameter, scale)
            return True
    return False


def _read_rows(figures: Figures, header: int, parameter: str, scale: float) -> None:
    """Years run across, or down with a column for each area."""
    headings = figures.headings(header)
    year_column = next((i for i, text in headings.items() if label_key(text) == "year"), None)
    for row in figures.data_rows(header):
        region = figures.region(row, 0)
        for column, heading in headings.items():
            year = year_in(heading if year_column is None else figures.sheet.text(row, year_column))
            area = figures.context.vocabulary.find("area", heading)
            if region and year and (area or year_column is None):
                attributes = {"area": area, "scale": scale, "status": _STATUS}
                figures.add(row, column, parameter, region, year, **attributes)
