"""Table 1-1 of China's census, for the size of households by province."""

from ingest.labels import label_key
from ingest.recognising.statistics.figures import Figures, year_in

_TITLE = "各地区户数人口数和性别比"
_AREAS = {"": None, "城市": "urban", "乡村": "rural"}


def read(figures: Figures) -> bool:
    sheet, settings = figures.sheet, figures.context.settings
    _, is_titled, suffix = label_key(sheet.text(0, 0)).partition(_TITLE)
    if not is_titled or suffix not in _AREAS:
        return False
    sizes = [(row, column) for row, column, text in sheet.texts if "户规模" in label_key(text)]
    if not sizes:
        return False
    year = year_in(settings.year or "")
    if year is None:
        figures.unused = "not used: it states no year; give its `year` in airledger.yml"
        return True
    header, column = sizes[0]
    for row in figures.data_rows(header):
        if sheet.text(row, 0) and (region := figures.region(row, 0)):
            figures.add(row, column, "household_size", region, year, area=_AREAS[suffix])
    figures.unused = "only the size of households is used"
    return True
