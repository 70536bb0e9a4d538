from random import Random

import pytest

from ingest.cleaning.numbers import decimal_mark, parse_number, parse_quantity
from ingest.cleaning.years import parse_year, parse_years
from ingest.opening.sheets import CellFault, cell_name, cell_position
from ingest.problems import BadValueError


@pytest.mark.parametrize(
    ("text", "decimal", "number"),
    [
        ("1.632", None, 1.632),
        ("1.632", ",", 1632),
        ("1,632", ".", 1632),
        ("1,632", ",", 1.632),
        ("0,632", None, 0.632),
        ("-5,07", None, -5.07),
        ("1,234,567", None, 1234567),
        ("1,234.5", None, 1234.5),
        ("1.234,5", None, 1234.5),
        ("12 500", None, 12500),
        ("１２．５", None, 12.5),
        ("\u22123.5", None, -3.5),
        ("1.2E+03", None, 1200),
    ],
)
def test_numbers_as_people_write_them(text, decimal, number):
    assert parse_number(text, decimal) == number


@pytest.mark.parametrize(
    "value",
    ["abc", "nan", "inf", "1e999", "1_000", "12,34,5", "1.2.3", "12 5", "5*", CellFault("#N/A")],
)
def test_what_is_no_number_is_refused(value):
    with pytest.raises(BadValueError):
        parse_number(value)


@pytest.mark.parametrize(("text", "delimiter"), [("1,632", ","), ("1,632", ";"), ("1.632", ";")])
def test_an_ambiguous_number_is_refused(text, delimiter):
    with pytest.raises(BadValueError, match=r"1632 or 1\.632"):
        parse_number(text, decimal_mark([text, "7"], delimiter))


def test_other_numbers_settle_the_decimal_mark():
    assert decimal_mark(["1.632", "0,5"], ";") == ","
    assert decimal_mark(["1,632", "12.25"], ",") == "."


def test_any_grouped_number_reads_back():
    random = Random(7)
    for _ in range(500):
        number = round(random.uniform(-1, 1) * 10 ** random.randint(0, 9), 3)
        english = f"{number:,.3f}"
        assert parse_number(english, ".") == number
        assert parse_number(english.translate(str.maketrans(",.", ".,")), ",") == number


def test_blank_zero_and_notation_keys_stay_apart():
    read = [parse_quantity(value) for value in (" ", "—", 0.0, "NO", "na")]
    assert read == [(None, "blank"), (None, "blank"), (0, "number"), (None, "NO"), (None, "NA")]


def test_years():
    assert parse_year("２００７年") == 2007
    assert parse_years("2005-2010") == (2005, 2010)
    for text in ("07", "2010-2005", "2007.5"):
        with pytest.raises(BadValueError):
            parse_years(text)


@pytest.mark.parametrize(
    ("name", "position"), [("A1", (0, 0)), ("Z3", (2, 25)), ("AB12", (11, 27))]
)
def test_cell_names(name, position):
    assert cell_name(*position) == name
    assert cell_position(name) == position
