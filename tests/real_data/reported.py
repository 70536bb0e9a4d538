"""What countries and the EIA report, read from their files."""

import csv

import openpyxl

from tests.support import shared

PARTIES = {
    "DE": "Germany",
    "FR": "France",
    "IT": "Italy",
    "PL": "Poland",
    "ES": "Spain",
    "NL": "Netherlands",
}


def unfccc_t(pollutant, country, category, year):
    path = shared(f"data/europe/unfccc/{pollutant}_Annual_Net_emissions_removals_in_kt.csv")
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    column = rows[3].index(str(year))
    [text] = [
        row[column]
        for row in rows[5:]
        if row and row[0] == PARTIES[country] and row[1].split()[0] == category
    ]
    return float(text.replace(",", "")) * 1000


def eia_co2_t(sheet, year):
    """By state code, with US for the nation."""
    book = openpyxl.load_workbook(shared("data/us/co2_sector.xlsx"), read_only=True)
    header, *rows = book[sheet].iter_rows(min_row=3, values_only=True)
    column = [str(heading) for heading in header].index(str(year))
    return {row[0]: row[column] * 1e6 for row in rows if row[0] and len(row[0]) == 2}


def seds_excerpt(target, years, state=None):
    """The years under test, so that the build is quick."""
    with shared("data/us/use_all_btu.csv").open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    columns = [0, 1, 2, *(header.index(str(year)) for year in years)]
    kept = [header, *(row for row in rows if state in (None, row[1]))]
    target.parent.mkdir(exist_ok=True)
    target.write_text("".join(",".join(row[i] for i in columns) + "\n" for row in kept), "utf-8")
    return target
