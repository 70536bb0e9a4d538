"""Every input table reads back the same, however it was saved."""

from functools import partial
from random import Random

import pytest

from ingest.definitions.input_tables import table_specs
from ingest.opening import limits
from tests.reading import forms
from tests.reading.support import read, refusal
from tests.support import figures, findings

ORIGIN = {
    "sha256",
    "file",
    "sheet",
    "cell",
    "source_text",
    "cell_id",
    "table_id",
    "row_label",
    "column_label",
}
TEXT_FORMS = [
    partial(forms.save_text, encoding=encoding, delimiter=delimiter, newline=newline, name=name)
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "gb18030", "cp932", "cp1252")
    for delimiter, newline, name in (
        (",", "\n", "table.csv"),
        (";", "\r\n", "table.txt"),
        ("\t", "\r", "table.tsv.gz"),
    )
]
PACKED_FORMS = (forms.save_xls, forms.save_xlsx, forms.save_xlsb, forms.save_ods, forms.save_zip)
CHANGES = (forms.with_full_width, forms.with_loud_header, forms.with_titles_and_notes)
# These two only steer the reading of other files.
TABLES = [name for name in table_specs() if name not in ("aliases", "corrections")]


def content(folder):
    """What was read, without where it stood."""
    raw, found = read(folder), {}
    filled = """select table_name from duckdb_tables()
        where database_name = current_database() and estimated_size > 0"""
    for (table,) in raw.rows(filled):
        if table not in ("files", "sheets", "findings", "settings", "setting_matches"):
            rows = raw.records(f"from raw.{table}")
            found[table] = sorted(
                str({k: v for k, v in r.items() if k not in ORIGIN}) for r in rows
            )
    return found


def saved(tmp_path, name, save, rows):
    folder = tmp_path / f'it\'s {name} "表" [1]'
    folder.mkdir()
    (folder / "~$table.xlsx").write_bytes(b"\x05lock")
    save(folder, rows)
    return folder


@pytest.mark.parametrize("table", TABLES)
def test_each_table_reads_alike_in_any_form(table, tmp_path):
    spec, random = table_specs()[table], Random(table)
    rows = [[column.name for column in spec.users_columns], *spec.examples]
    expected = content(saved(tmp_path, "clean", forms.save_text, rows))
    assert expected
    cases = [
        (forms.save_parquet, rows),
        (random.choice(PACKED_FORMS), random.choice(CHANGES)(rows)),
    ]
    while len(cases) < 4:
        save, changed = random.choice(TEXT_FORMS), rows
        if save.keywords["delimiter"] == ";":
            changed = forms.with_decimal_commas(changed)
        for change in CHANGES:
            changed = change(changed) if random.random() < 0.5 else changed
        text, encoding = forms.as_text(changed), save.keywords["encoding"]
        if text.encode(encoding, "replace").decode(encoding) == text:
            cases.append((save, changed))
    for number, (save, changed) in enumerate(cases):
        assert content(saved(tmp_path, number, save, changed)) == expected, (save, changed)


def random_balance(random):
    keys = [
        (region, year, flow, fuel)
        for region in ("CN-HE", "NO", "NA")
        for year in (2005, 2006, 2007)
        for flow in ("thermal_power", "industry", "exports")
        for fuel in ("raw_coal", "diesel")
    ]
    rows = [[*key, round(10 ** random.uniform(-2, 7), 4), "kt"] for key in random.sample(keys, 25)]
    return [["region", "year", "flow", "fuel", "quantity", "unit"], *rows]


@pytest.mark.parametrize("seed", range(8))
def test_a_random_balance_reads_back_with_years_across_or_down(seed, tmp_path):
    random = Random(seed)
    rows = random_balance(random)
    expected = {
        (*row[:4],): (row[4] * (1 if row[2] == "industry" else -1), "kt") for row in rows[1:]
    }
    across = forms.with_years_across(rows, "quantity")
    named = [[f"{h}年" if forms.is_number(h) else h for h in across[0]], *across[1:]]
    cases = [
        (random.choice([forms.save_xls, forms.save_xlsx, forms.save_parquet]), across),
        (partial(forms.save_text, encoding="gb18030"), forms.with_titles_and_notes(named)),
        (
            partial(forms.save_text, delimiter=";"),
            forms.with_decimal_commas(random.choice([rows, across])),
        ),
    ]
    for number, (save, changed) in enumerate(cases):
        assert figures(read(saved(tmp_path, number, save, changed))) == expected


def test_years_across_that_fit_several_tables_need_a_name(tmp_path):
    rows = [["region", "fuel", 2006, 2007], ["CN-HE", "raw_coal", 0.9, 0.8]]
    forms.save_text(tmp_path, rows)
    assert "If it is one of ash_retention, stove_shares, sulphur_content" in refusal(tmp_path)
    (tmp_path / "table.csv").rename(tmp_path / "my sulphur content.csv")
    assert read(tmp_path).rows("select parameter, first_year, value from raw.parameters") == [
        ("sulphur_content", 2006, 0.9),
        ("sulphur_content", 2007, 0.8),
    ]


def test_a_year_may_head_only_one_column(tmp_path):
    rows = [["region", "flow", "fuel", "unit", 2007, 2007], ["DE", "road", "diesel", "kt", 1, 2]]
    forms.save_text(tmp_path, rows)
    assert "2007 heads two columns" in refusal(tmp_path)


@pytest.mark.parametrize("name", ["table.csv", "table.csv.gz"])
def test_a_long_file_is_streamed_to_the_same_figures(tmp_path, monkeypatch, name):
    rows = random_balance(Random(1))
    rows += [["DE", year, "exports", "coke", year - 2000, "t"] for year in range(1990, 2010)]
    forms.save_text(tmp_path, rows, name=name)
    expected = figures(read(tmp_path))
    monkeypatch.setattr(limits, "STREAMED_ABOVE_BYTES", 300)
    monkeypatch.setattr("ingest.recognising.tables.rows.ROWS_PER_BATCH", 7)
    raw = read(tmp_path)
    assert (figures(raw), findings(raw)) == (expected, [])
    assert len(expected) == len(rows) - 1
