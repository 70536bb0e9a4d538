"""The Air Quality Life Index's PM2.5 by province: `name`, `name0`, and `pm2007` and the like."""

import re

from ingest.recognising.statistics.figures import Figures


def read(figures: Figures) -> bool:
    sheet, vocabulary = figures.sheet, figures.context.vocabulary
    header, columns = figures.header_with("name", "name0")
    years = {i: int(text[2:]) for text, i in columns.items() if re.fullmatch(r"pm\d{4}", text)}
    # The table of counties also has `name1`, and its names repeat those of provinces.
    if not years or "name1" in columns:
        return False
    n_unknown = 0
    for row in figures.data_rows(header):
        region = vocabulary.find("region", sheet.text(row, columns["name"]))
        country = vocabulary.find("region", sheet.text(row, columns["name0"]))
        # Georgia in the United States is not the country.
        if region and country and vocabulary.parents[region] == country:
            for column, year in years.items():
                figures.add(row, column, "outdoor_pm25_ug_m3", region, year)
        else:
            n_unknown += 1
    if n_unknown:
        figures.unused = f"{n_unknown} regions that no regions table defines are not used"
    return True
