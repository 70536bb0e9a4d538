"""People by age: the UN's files of women and of men, and a table with its ages across."""

from itertools import pairwise

from ingest.cleaning.numbers import parse_ages
from ingest.problems import BadValueError
from ingest.recognising.statistics.figures import Figures, year_in
from ingest.resolving.dictionary import country_numbered

UN_UNIT_PERSONS = 1000
FEWEST_AGES_ACROSS = 10
_UN_SEXES = {"popF": "female", "popM": "male", "popFprojMed": "female", "popMprojMed": "male"}


def read_un(figures: Figures) -> bool:
    """World Population Prospects, as its R package has them."""
    sheet = figures.sheet
    header, columns = figures.header_with("country_code", "name", "age")
    years = {column: year for text, column in columns.items() if (year := year_in(text))}
    if not years:
        return False
    sex = next((sex for name, sex in _UN_SEXES.items() if figures.is_named(name)), None)
    if sex is None:
        raise BadValueError(
            "this looks like the UN's population by age, but its name does not say of which sex.",
            "Name it popF or popM, or set `layout: skip` for it.",
        )
    about = {"sex": sex, "status": figures.status, "publisher_rank": figures.rank}
    about["source"] = "UN, World Population Prospects"
    for row in figures.data_rows(header):
        number = figures.number(row, columns["country_code"])
        region = country_numbered(int(number)) if number else None
        if region not in figures.context.vocabulary.parents:
            continue
        try:
            first, last = parse_ages(sheet.text(row, columns["age"]))
        except BadValueError as fault:
            figures.context.log.reject(sheet.place(row, columns["age"]), fault)
            continue
        for column, year in years.items():
            if (thousands := figures.number(row, column)) is not None:
                scope = {"region": region, "year": year, "age_from": first, "age_to": last}
                values = scope | about | {"people": thousands * UN_UNIT_PERSONS}
                figures.rows.append(("people_by_age", sheet.place(row, column), values))
    figures.unused = "its sums of countries are not used"
    return True


def read_ages_across(figures: Figures) -> bool:
    """Persons, headed `year` and the first age of each band: 0, 5, 10 and so on."""
    header, columns = figures.header_with("year", "0", "5")
    ages = {int(text): column for text, column in columns.items() if text.isdecimal()}
    is_regular = list(ages) == list(range(0, 5 * len(ages), 5))
    if len(ages) < FEWEST_AGES_ACROSS or len(ages) != len(columns) - 1 or not is_regular:
        return False
    about = {"region": _named_region(figures), "status": figures.status}
    for row in figures.data_rows(header):
        year = year_in(figures.sheet.text(row, columns["year"]))
        if year is None:
            place = figures.sheet.place(row, columns["year"])
            figures.context.log.error(place, "the row has no year.", "Fill it in.")
            continue
        for first, following in pairwise([*ages, None]):
            assert first is not None
            scope = {"year": year, "age_from": first, "age_to": following and following - 1}
            scope["publisher_rank"] = figures.rank
            figures.add_row("people_by_age", "people", row, ages[first], **scope, **about)
    return True


def _named_region(figures: Figures) -> str:
    vocabulary = figures.context.vocabulary
    if declared := figures.context.settings.region:
        return vocabulary.resolve("region", declared)
    words = figures.name_words
    # "South Sudan" also contains Sudan, and so gives two regions. A short word may be any code.
    names = {" ".join(words[i : i + n]) for i in range(len(words)) for n in (1, 2, 3)}
    regions = {
        code for name in names if len(name) > 3 and (code := vocabulary.find("region", name))
    }
    if len(regions) != 1:
        raise BadValueError(
            "this looks like people by age, but neither it nor its name says of which region.",
            "Give its `region` in airledger.yml, or set `layout: skip` for it.",
        )
    return regions.pop()
