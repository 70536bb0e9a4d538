"""A balance in any format, language and arrangement is drafted, and reads back the same."""

from functools import partial
from itertools import product
from random import Random

import pytest

from airledger.project import SEEDS_DIR
from ingest.recognising.drafting.writing import draft_for_file
from ingest.resolving.vocabulary import Vocabulary
from tests.reading import forms
from tests.reading.made_up_balance import FLOWS, FUELS, LANGUAGES, made_up_figures, table
from tests.reading.support import read
from tests.support import figures, write_files

VOCABULARY = Vocabulary(SEEDS_DIR)
WORKBOOKS = (forms.save_xls, forms.save_xlsx, forms.save_xlsb, forms.save_ods)


def drafted(folder):
    [path] = folder.iterdir()
    return draft_for_file(path, VOCABULARY)


def save_somehow(folder, rows, encoding, random):
    if random.random() < 0.5:
        return random.choice(WORKBOOKS)(folder, rows)
    save = partial(forms.save_text, encoding=random.choice([encoding, "utf-8", "utf-16"]))
    if random.random() < 0.5:
        return save(folder, rows, delimiter=random.choice(",\t"))
    return save(folder, forms.with_decimal_commas([[], *rows]), delimiter=";")


@pytest.mark.parametrize("arrangement", ["fuels across", "flows across", "long"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_balance_reads_back_by_its_draft(tmp_path, language, arrangement):
    random = Random(language + arrangement)
    encoding, region, *_ = LANGUAGES[language][0].split("|")
    stated = made_up_figures(random)
    rows = table(
        stated, language, arrangement, random.random() < 0.5, random.choice([1, -1]), random
    )
    save_somehow(tmp_path, rows, encoding, random)
    draft = drafted(tmp_path)
    assert '"?"' not in draft, draft
    expected = {
        (region, 2019, flow, fuel): (stated[flow, fuel] * (-1 if flow in FLOWS[:2] else 1), "TJ")
        for flow, fuel in product(FLOWS, FUELS)
    }
    assert figures(read(write_files(tmp_path, {"layout.yml": draft}))) == expected, draft


def english(tmp_path, **replaced):
    random = Random(1)
    rows = table(made_up_figures(random), "en", "fuels across", False, -1, random)
    for old, new in replaced.items():
        rows = [[new if str(cell).startswith(old) else cell for cell in row] for row in rows]
    forms.save_xlsx(tmp_path, rows)
    return drafted(tmp_path)


def test_sums_and_their_parts_are_told_by_their_figures_where_no_word_is_known(tmp_path):
    draft = english(tmp_path, Final="Xa", Total="Xb", Transformation="Xc", Chemicals="Xd")
    assert all(f'"{label}": subtotal' in draft for label in ("Xa", "Xb", "Xc", "Xd"))


def test_a_draft_invents_no_country_unit_or_fuel(tmp_path):
    draft = english(
        tmp_path, **{"Energy balance": "BALANÇO DE 2019", "Unit": "MT", "Natural": "Gas"}
    )
    assert all(line in draft for line in ('region: "?"', 'unit: "?"', '"Gas": "?"'))


def test_a_line_after_a_sector_is_not_taken_for_its_part(tmp_path):
    rows = [["", "Diesel", "Gasoline"], ["Industry", 900, 70], ["Construction", 50, 5]]
    forms.save_text(tmp_path, [*rows, ["Transport", 800, 600], ["Other", 40, 9]])
    draft = drafted(tmp_path)
    assert '"Construction": construction\n' in draft
    assert '"Other": other\n' in draft


def test_a_part_that_the_total_shows_to_stand_beside_its_sector_is_added_to_it(tmp_path):
    rows = [["", "Coke", "Natural gas"], ["Iron and steel", 900, 100], ["Industry", 1000, 3000]]
    forms.save_text(tmp_path, [*rows, ["Homes", 50, 2000], ["Final consumption", 1950, 5100]])
    assert '"Iron and steel": [industry, iron_steel]' in drafted(tmp_path)


def grouped_balance(random):
    """Blocks named beside their rows, sums below them, numbered lines, and headings in groups."""
    groups = ["Steinkohlen", "", "Braunkohlen", "", "Mineralöle", "", "Gase", "Energieträger"]
    fuels = ["Kohle", "Briketts", "Kohle", "Briketts", "Ottokraftstoff", "Heizöl leicht", "Erdgas"]
    blocks = {
        "Umwandlungseinsatz": ["Kokereien", "Heizwerke", "Raffinerien"],
        "Umwandlungsausstoß": ["Kokereien", "Heizwerke", "Raffinerien"],
        "Energieverbrauch im Umwandlungsbereich": ["Kokereien", "Kraftwerke", "Raffinerien"],
        "": ["Verarbeitendes Gewerbe", "Verkehr", "Haushalte"],
    }
    rows = [["Energiebilanz der Bundesrepublik Deutschland 2019"], ["in 1000 t SKE"]]
    rows += [["", "", "Zeile", *groups], ["", "", "", *fuels, "Summe"]]
    for block, labels in blocks.items():
        lines = [[random.randrange(100, 9000) for _ in fuels] for _ in labels]
        lines.append([sum(column) for column in zip(*lines, strict=True)])
        total = f"{block} insgesamt" if block else "Endenergieverbrauch"
        for label, line in zip([*labels, total], lines, strict=True):
            rows.append([block * (label == labels[0]), label, len(rows) - 3, *line, sum(line)])
    return rows


def test_a_label_means_what_its_block_or_its_group_says(tmp_path):
    rows = grouped_balance(Random(1))
    forms.save_xlsx(tmp_path, rows)
    draft = drafted(tmp_path)
    assert '"?"' not in draft, draft
    found = figures(read(write_files(tmp_path, {"a.yml": draft})))
    assert {key[2]: value for key, value in found.items() if key[3] == "lignite_briquettes"} == {
        flow: (sign * rows[row][6], "ktce")
        for flow, row, sign in (
            *(("coking", 4, -1), ("heat_supply", 5, -1), ("refining", 6, -1)),
            *(("power_own_use", 13, 1), ("refinery_own_use", 14, 1), ("energy_own_use", 15, 1)),
            *(("manufacturing", 16, 1), ("transport", 17, 1), ("residential", 18, 1)),
        )
    }, draft
    assert {key[0] for key in found} == {"DE"}
    assert {"hard_coal", "briquettes", "lignite"} <= {key[3] for key in found}
