"""A cell is read as it shows, in every format, or is refused with its cause. All is made up."""

import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from examples.generate import write_workbook
from tests.reading import forms
from tests.reading.support import read, refusal
from tests.support import BALANCE_HEADER, figures, findings, write_files

HEADER = BALANCE_HEADER.strip().split(",")
ROW = "Hebei,2007,industry,coke,5,kt\n"
CONTROLS = [
    ["region", "year", "sector", "pollutant", "fitted_share", "removal_share"],
    ["CN-HE", 2007, "thermal_power", "SO2", 0.5, 0.9],
    ["", "", "industry", "SO2", 0.8, 0.9],
]


def values(folder):
    return [value for value, _ in figures(read(folder)).values()]


def one_row(folder, row):
    return write_files(folder, {"b.csv": BALANCE_HEADER + row})


@pytest.mark.parametrize("text", ["500①", "500¹", "500¹²", "500 ²⁾", "500⁽³⁾", "¹500", "500¹,²"])
def test_a_footnote_mark_is_no_digit(tmp_path, text):
    assert values(one_row(tmp_path, f'Hebei,2007¹,industry,coke,"{text}",kt')) == [500]


@pytest.mark.parametrize("text", ["10³", "500₁", "5½", "5¹00", "500⒈"])
def test_another_small_digit_is_refused(tmp_path, text):
    assert "stands where a number belongs" in refusal(
        one_row(tmp_path, f"Hebei,2007,industry,coke,{text},kt")
    )


def raised_in_xlsx(folder, row):
    with xlsxwriter.Workbook(folder / "b.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, row)
        sheet.write_rich_string(1, 4, "5000", book.add_format({"font_script": 1}), "1")


def raised_in_xls(folder, row):
    book, font = xlwt.Workbook(), xlwt.Font()
    sheet, font.escapement = book.add_sheet("a", cell_overwrite_ok=True), 1
    for column, pair in enumerate(zip(HEADER, row, strict=True)):
        sheet.write(0, column, pair[0])
        sheet.write(1, column, pair[1])
    sheet.write_rich_text(1, 4, ["5000", ("1", font)])
    book.save(str(folder / "b.xls"))


def raised_in_ods(folder, row):
    text = '<text:p>5000<text:span text:style-name="up">1</text:span></text:p>'
    cell = f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
    forms.save_ods(folder, [HEADER, row], cells={(1, 4): cell})


@pytest.mark.parametrize("save", [raised_in_xlsx, raised_in_xls, raised_in_ods])
def test_a_raised_digit_is_a_footnote_mark(tmp_path, save):
    save(tmp_path, ["Hebei", 2007, "industry", "coke", "", "kt"])
    assert read(tmp_path).rows("select value, source_text from raw.cells") == [(5000, "5000¹")]


def percent_in_xlsx(folder, rows, pattern="0.0%"):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.active["B2"].number_format = pattern
    book.save(folder / "a.xlsx")


def percent_in_xls(folder, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            sheet.write(r, c, value, xlwt.easyxf(num_format_str="0.0%" if r and c else "General"))
    book.save(str(folder / "a.xls"))


def percent_in_ods(folder, rows):
    cell = f'<table:table-cell office:value-type="percentage" office:value="{rows[1][1]}"/>'
    forms.save_ods(folder, rows, cells={(1, 1): cell})


def percent_in_xlsb(folder, rows):
    forms.save_xlsb(folder, rows, percentages={(1, 1)})


@pytest.mark.parametrize("save", [percent_in_xlsx, percent_in_xls, percent_in_ods, percent_in_xlsb])
@pytest.mark.parametrize(("column", "expected"), [("sulphur_pct", 2), ("retained_share", 0.02)])
def test_a_cell_that_shows_two_per_cent_is_that(tmp_path, save, column, expected):
    save(tmp_path, [["fuel", column], ["fuel_oil", 0.02]])
    assert read(tmp_path).value("select value from raw.parameters") == expected


def test_a_quoted_per_cent_sign_multiplies_nothing(tmp_path):
    percent_in_xlsx(tmp_path, [["fuel", "sulphur_pct"], ["fuel_oil", 2]], '0.0"%"')
    assert read(tmp_path).value("select value from raw.parameters") == 2


def merged_in_xlsx(folder):
    book = openpyxl.Workbook()
    for row in CONTROLS:
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    book.active.merge_cells("B2:B3")
    book.save(folder / "a.xlsx")


def merged_in_xls(folder):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for r, row in enumerate(CONTROLS):
        for c, value in enumerate(row):
            if value:
                sheet.write_merge(r, r + (r == 1 and c < 2), c, c, value)
    book.save(str(folder / "a.xls"))


def merged_in_ods(folder):
    cell = (
        '<table:table-cell table:number-rows-spanned="2" office:value-type="string">'
        "<text:p>{}</text:p></table:table-cell>"
    )
    forms.save_ods(
        folder, CONTROLS, cells={(1, 0): cell.format("CN-HE"), (1, 1): cell.format(2007)}
    )


def merged_in_xlsb(folder):
    forms.save_xlsb(folder, CONTROLS, merged=[(1, 2, 0, 0), (1, 2, 1, 1)])


@pytest.mark.parametrize("save", [merged_in_xlsx, merged_in_xls, merged_in_ods, merged_in_xlsb])
def test_a_merged_cell_holds_for_all_its_rows(tmp_path, save):
    save(tmp_path)
    scopes = read(tmp_path).rows("select region_code, first_year from raw.parameters")
    assert scopes == [("CN-HE", 2007)] * 2


def test_an_error_cell_is_no_blank_in_xlsb_or_ods(tmp_path):
    rows = [HEADER, ["Hebei", 2007, "industry", "coke", "#DIV/0!", "kt"]]
    forms.save_xlsb(tmp_path, rows)
    error = '<table:table-cell table:formula="of:=1/0"><text:p>#DIV/0!</text:p></table:table-cell>'
    forms.save_ods(tmp_path, rows, cells={(1, 4): error})
    for name in ("table.xlsb", "table.ods"):
        assert "E2: the cell holds #DIV/0!" in refusal(tmp_path / name)


def test_a_hidden_sheet_is_named_and_can_be_left_out(tmp_path):
    book = openpyxl.Workbook()
    old = book.create_sheet("old")
    old.sheet_state = "hidden"
    for sheet, rows in ((book.active, [HEADER, ROW.strip().split(",")]), (old, CONTROLS[:2])):
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    assert read(tmp_path).rows("select check_name, sheet from raw.findings") == [
        ("hidden_sheet", "old")
    ]
    raw = read(write_files(tmp_path, {"airledger.yml": "files: {a.xlsx: {sheets: She*}}"}))
    assert (raw.rows("from raw.parameters"), findings(raw)) == ([], [])
    write_files(tmp_path, {"airledger.yml": "files: {a.xlsx: {sheets: [Shet]}}"})
    assert 'the sheet "Shet", which it does not have' in refusal(tmp_path)


def test_dots_that_may_be_thousands_stay_decimals_with_a_warning(tmp_path):
    raw = read(one_row(tmp_path, ROW.replace("5", "1.632") + "Hebei,2007,road,diesel,850,kt"))
    assert sorted(value for value, _ in figures(raw).values()) == [1.632, 850]
    assert "`decimal" in raw.value("select message from raw.findings")
    assert (
        findings(read(one_row(tmp_path, ROW.replace("5", "1.632") + "DE,2007,road,lpg,8.5,t")))
        == []
    )


@pytest.mark.parametrize(
    "note",
    [
        "Source: NBS, China Energy Statistical Yearbook, 2008",
        "注：初步数,未经审核",
        "1) Coal, coke and gas",
    ],
)
def test_a_note_with_commas_is_a_note(tmp_path, note):
    raw = read(one_row(tmp_path, f"{ROW}\n{note}\n"))
    assert (len(figures(raw)), findings(raw)) == (1, [("ignored_row", "A4")])


def test_a_header_of_two_rows(tmp_path):
    rows = [["region", "flow", "fuel", "unit", "Year"], [*[None] * 4, 2006, 2007]]
    write_workbook(tmp_path / "a.xlsx", {"a": [*rows, ["Hebei", "industry", "coke", "kt", 1, 2]]})
    assert {key[1]: value for key, (value, _) in figures(read(tmp_path)).items()} == {
        2006: 1,
        2007: 2,
    }


@pytest.mark.parametrize(
    ("text", "year"),
    [
        ("FY2019", 2019),
        ("2018/19", 2018),
        ("1999-2000", 1999),
        ("平成19年度", 2007),
        ("令和元年度", 2019),
    ],
)
def test_a_fiscal_year_counts_as_the_year_in_which_it_begins(tmp_path, text, year):
    raw = read(one_row(tmp_path, ROW.replace("2007", text)))
    assert (raw.value("select year from raw.tables"), findings(raw)) == (
        year,
        [("fiscal_year", "B2")],
    )


def test_one_bad_byte_is_named_by_its_line(tmp_path):
    lines = [
        "city,year,pollutant,emission_t,concentration_ug_m3",
        *["Göteborg-Väst,2001,NOx,1,6"] * 3,
    ]
    content = "\n".join(lines).encode()
    (tmp_path / "a.csv").write_bytes(content[:-25] + content[-25:].replace("ä".encode(), b"\xe4"))
    assert "line 4 holds a byte that is not UTF-8" in refusal(tmp_path)


@pytest.mark.parametrize(
    "name", ["airledger.yml", "airledger.YML", "Airledger.yaml", "airledger.yml.txt"]
)
@pytest.mark.parametrize("encoding", ["gb18030", "utf-16", "utf-8-sig"])
def test_settings_are_read_however_they_were_saved(tmp_path, name, encoding):
    settings = "# 动伴厂科\nfiles: {b.csv: {region: 河北, year: 2007}}  # 调查\n"
    (tmp_path / name).write_bytes(settings.encode(encoding))
    write_files(tmp_path, {"b.csv": "flow,fuel,quantity,unit\nindustry,coke,5,kt"})
    assert figures(read(tmp_path)) == {("CN-HE", 2007, "industry", "coke"): (5, "kt")}


def test_an_archive_is_read_as_a_folder_and_stays_inside_its_own(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("../../out/b.csv", "flow,fuel,quantity,unit\nindustry,coke,5,kt")
        archive.writestr("airledger.yml", "files: {b.csv: {region: DE, year: 2019}}")
        archive.writestr("__MACOSX/._b.csv", "junk")
    raw = read(tmp_path)
    assert figures(raw) == {("DE", 2019, "industry", "coke"): (5, "kt")}
    assert raw.value("select file from raw.tables").endswith("a.zip/out/b.csv")


def test_an_archive_beside_its_unpacked_file_counts_once(tmp_path):
    with zipfile.ZipFile(one_row(tmp_path, ROW) / "a.zip", "w") as archive:
        archive.write(tmp_path / "b.csv", "b.csv")
    assert values(tmp_path) == [5]


def test_a_cut_off_archive_is_refused_unless_it_is_skipped(tmp_path):
    (one_row(tmp_path, ROW) / "a.zip").write_bytes(b"PK\x03\x04 cut")
    assert "a.zip: the archive is truncated" in refusal(tmp_path)
    assert values(write_files(tmp_path, {"airledger.yml": "files: {a.zip: {layout: skip}}"})) == [5]


def test_twenty_alike_problems_are_one_message(tmp_path):
    message = refusal(one_row(tmp_path, "".join(ROW.replace("5", f"x{n}") for n in range(20))))
    assert message.count("stands where a number belongs") == 1
    assert "and 19 more alike" in message
    assert '"x19" (E21)' in " ".join(message.split())
