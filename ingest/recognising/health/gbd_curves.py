"""GBD's risk curves of PM2.5. The file's name gives the cause and the age, as in cvd_ihd_60.csv."""

from ingest.problems import BadValueError
from ingest.recognising.statistics.figures import Figures
from ingest.records import RiskPoint

_HEADERS = (("dose", "rr", "lb", "ub"), ("exposure_spline", "mean", "lower", "upper"))
_CAUSES = {
    "cvd_ihd": "ihd",
    "cvd_stroke": "stroke",
    "lri": "lri",
    "neo_lung": "lung_cancer",
    "resp_copd": "copd",
    "t2_dm": "diabetes",
}


def read(figures: Figures) -> bool:
    for headings in _HEADERS:
        header, columns = figures.header_with(*headings)
        if columns:
            _read_points(figures, header, [columns[heading] for heading in headings])
            return True
    return False


def _read_points(figures: Figures, header: int, columns: list[int]) -> None:
    cause, age = _cause_and_age(figures)
    points = figures.raw_rows.setdefault("risk_points", [])
    for row in figures.data_rows(header):
        numbers = [number for i in columns if (number := figures.number(row, i)) is not None]
        if len(numbers) == len(columns) and numbers[0] >= 0 and min(numbers[1:]) > 0:
            dose, risk, low, high = numbers
            origin = figures.origin(row, columns[1])
            points.append(RiskPoint(*origin, cause, age, dose, risk, low, high, figures.status))
        else:
            figures.context.log.error(
                figures.sheet.place(row, columns[0]),
                "a point of a curve needs a dose, and a risk and two bounds above zero.",
                "Fill them in, or leave the row out.",
            )


def _cause_and_age(figures: Figures) -> tuple[str, int | None]:
    names = [name for name in _CAUSES if figures.is_named(name)]
    if len(names) != 1:
        raise BadValueError(
            "this looks like a risk curve of GBD, but its name does not say of which cause.",
            f"Name it as IHME does ({', '.join(_CAUSES)}), or set `layout: skip` for it.",
        )
    ages = (age for age in range(25, 100, 5) if figures.is_named(f"{names[0]}_{age}"))
    return _CAUSES[names[0]], next(ages, None)
