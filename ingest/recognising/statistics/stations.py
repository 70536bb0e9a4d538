"""Monthly mean temperatures in °C: a row for each station or region, and the months across."""

import re

from ingest.labels import label_key
from ingest.recognising.statistics.figures import Figures, year_in


def read(figures: Figures) -> bool:
    sheet, vocabulary = figures.sheet, figures.context.vocabulary
    for header in figures.opening_rows():
        headings = figures.headings(header)
        months = {i: m for i, text in headings.items() if (m := vocabulary.find("month", text))}
        if len(set(months.values())) == 12 and _contains_temperatures(figures, header):
            break
    else:
        return False
    year_column = next((i for i, t in headings.items() if label_key(t) in ("year", "年份")), None)
    for row in figures.data_rows(header):
        label = sheet.text(row, 0)
        number = re.search(r"(?<!\d)\d{5}(?!\d)", label)
        region = vocabulary.find("region", label)
        region = region or (number and vocabulary.find("station", number[0]))
        year = year_in(sheet.text(row, year_column)) if year_column else None
        if region := region or figures.region(row, 0):
            for column, month in months.items():
                attributes = {"item": month, "station": label, "status": "derived"}
                figures.add(row, column, "temperature_c", region, year, **attributes)
    return True


def _contains_temperatures(figures: Figures, header: int) -> bool:
    """Rain comes in the same shape, so the file's name or a title must say so."""
    sheet = figures.sheet
    titles = [text for row, _, text in sheet.texts if row < header]
    words = " ".join([sheet.file.rpartition("/")[2], sheet.name or "", *titles]).casefold()
    is_said = re.search(r"(?<![a-z])temp(?:erature|s)?(?![a-z])|temperatures|气温|気温", words)
    return figures.context.settings.layout == figures.layout or is_said is not None
