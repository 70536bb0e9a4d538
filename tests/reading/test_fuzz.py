"""Whatever they are given, the parsers answer or refuse, and never end in a traceback."""

from contextlib import suppress
from copy import deepcopy
from random import Random

import pytest
import yaml

from airledger.project import SEEDS_DIR
from ingest.cleaning.numbers import parse_quantity
from ingest.cleaning.years import parse_year, parse_years, years_in
from ingest.opening.sheets import CellFault, Sheet
from ingest.problems import BadValueError, InputError
from ingest.recognising.balances.schema import built_in_documents, parse_layout
from ingest.recognising.drafting.writing import draft
from ingest.resolving.titles import phrases_in, unknown_words
from ingest.resolving.vocabulary import Vocabulary
from tests.reading import forms
from tests.reading.made_up_balance import made_up_figures, table
from tests.reading.support import read
from tests.support import hebei, write_files

VOCABULARY = Vocabulary(SEEDS_DIR)
PIECES = (
    *"0159.,-+ eE%/()[]#*?:'\"^\n\0¹①½٣△万年",
    *(
        "2019",
        "000",
        "10",
        "FY",
        "平成",
        "元",
        "toe",
        "t",
        "of",
        "Ireland",
        "thousand",
        "GCV",
        "MT",
    ),
    *("header", "title", "corner", "like *", "by_name", "A", "road", "Other", "{region}", "1e999"),
)


def junk(random):
    return "".join(random.choices(PIECES, k=random.choice([0, 1, 1, 2, 3, 5, 9])))


def junk_node(random, depth=2):
    kind = random.randrange(4) if depth else 0
    if kind == 2:
        return [junk_node(random, depth - 1) for _ in range(random.randrange(3))]
    keys = ("column", "row", "cell", "rows", "corner", "part", "figure", "gross", junk(random))
    return {random.choice(keys): junk_node(random, depth - 1)} if kind == 3 else junk(random)


def test_numbers_years_units_and_titles():
    random = Random(14)
    for _ in range(4000):
        text = junk(random)
        with suppress(BadValueError):
            number, status = parse_quantity(text, random.choice([None, ".", ","]))
            assert (number is None) == (status != "number")
        for parse in (parse_year, parse_years, years_in, lambda t: unknown_words(t, VOCABULARY)):
            with suppress(BadValueError):
                parse(text)
        for kind in ("region", "unit"):
            with suppress(BadValueError):
                phrases_in(kind, text, lambda t, kind=kind: VOCABULARY.find(kind, t), VOCABULARY)


def damaged_layout(random, document):
    document = deepcopy(document)
    keys = sorted(
        {key for other in built_in_documents().values() for key in other} | {"end", "files"}
    )
    document[random.choice(keys)] = junk_node(random)
    return document


def test_layouts():
    random = Random(14)
    for _ in range(300):
        with suppress(BadValueError):
            parse_layout(damaged_layout(random, built_in_documents()["ceads"]), VOCABULARY)


def damaged(rows, random):
    rows = [list(row) for row in rows]
    for _ in range(random.choice([1, 3, 30])):
        if row := random.choice(rows):
            row[random.randrange(len(row))] = random.choice([junk(random), "", 2019, 1e300])
    return [row for row in rows if random.random() > 0.05]


def test_drafts():
    random = Random(14)
    for _ in range(40):
        arrangement = random.choice(["fuels across", "flows across", "long"])
        rows = damaged(table(made_up_figures(random), "de", arrangement, True, 1, random), random)
        rows = [[CellFault("#N/A") if v == 2019 else v for v in row] for row in rows]
        text = draft([Sheet("a.xlsx", "a", rows[: random.choice([4, 9, 200])])], VOCABULARY)
        assert text is None or "flow" in yaml.load(text, yaml.BaseLoader)


@pytest.mark.parametrize("seed", range(12))
def test_tables_under_their_layouts(tmp_path, seed):
    random = Random(seed)
    forms.save_text(tmp_path, damaged([[v or "" for v in row] for row in hebei()], random))
    layout = damaged_layout(random, built_in_documents()["yearbook_balance"] | {"layout": "mine"})
    write_files(tmp_path, {"a.yml": yaml.safe_dump(layout)} if seed % 2 else {})
    with suppress(InputError):
        assert read(tmp_path).value("select count(*) from raw.sheets") >= 1
