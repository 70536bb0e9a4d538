"""The yearbook's layout, bent in the ways that other provinces and editions bend it."""

import pytest
import xlwt

from examples.generate import write_workbook
from tests.reading.support import read, refusal
from tests.support import figures, findings, hebei, write_files

POWER_COAL = ("CN-HE", 2007, "thermal_power", "raw_coal")


@pytest.fixture
def save(tmp_path):
    def save(grid, name="hebei.xlsx", **more_sheets):
        write_workbook(tmp_path / name, {"Sheet1": grid, **more_sheets})
        return tmp_path / name

    return save


@pytest.fixture
def clean(save):
    return figures(read(save(hebei(), "clean.xlsx")))


def edited(**cells):
    grid = hebei()
    for name, value in cells.items():
        grid[int(name[1:]) - 1][ord(name[0]) - ord("A")] = value
    return grid


def save_xls(path, grid, error_at=None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet1")
    for row, values in enumerate(grid):
        for column, value in enumerate(values):
            if (row, column) == error_at:
                sheet.row(row).set_cell_error(column, 0x07)
            elif value is not None:
                sheet.write(row, column, value)
    book.save(str(path))
    return path


def test_a_cell_keeps_its_origin(save):
    raw = read(save(edited(D13=-1234.5)))
    assert figures(raw)[POWER_COAL] == (-1234.5, "1e4 t")
    assert raw.rows("select sheet, row_label, source_text from raw.cells where cell = 'D13'") == [
        ("Sheet1", "1.火力发电", "-1234.5")
    ]
    assert findings(raw) == []


def test_neither_the_name_nor_the_position_matters(save, clean):
    shifted = [[], [], *([None, None, *row] for row in hebei())]
    assert figures(read(save(shifted, "2019 山西.dat"))) == clean


def test_the_order_of_columns_does_not_matter(save, clean):
    assert figures(read(save([row[:2] + row[:1:-1] for row in hebei()]))) == clean


def test_xls_reads_like_xlsx(tmp_path, clean):
    assert figures(read(save_xls(tmp_path / "hebei.xls", hebei()))) == clean


def test_a_table_may_continue_beside_below_or_on_the_next_sheet(save, clean):
    titles, table = hebei()[:3], hebei()[3:]
    left, right = [row[:12] for row in table], [row[:2] + row[12:] for row in table]
    beside = titles + [a + b for a, b in zip(left, right, strict=True)]
    assert figures(read(save(beside))) == clean
    assert figures(read(save([*titles, *left, ["续表"], *right]))) == clean
    assert figures(read(save(titles + left, Sheet2=[["6-1 续表"], *right]))) == clean


def test_two_tables_may_share_a_sheet(save):
    read_years = {key[1] for key in figures(read(save(hebei(2006) + hebei(2007))))}
    assert read_years == {2006, 2007}


@pytest.mark.parametrize(
    "title", ["2007年河北省能源平衡表(实物量)", "表 6—3 河 北 能 源 平 衡 表（实物量）－２００７"]
)
def test_titles_of_other_editions(save, title):
    assert POWER_COAL in figures(read(save(edited(A1=title, A2=None))))


def test_a_year_in_a_note_is_not_the_tables(save):
    grid = edited(A1="河北能源平衡表(实物量)", A2=None, A3="注:按2005年普查调整")
    assert "no title states the table's year" in refusal(save(grid))


def test_settings_give_what_the_title_lacks(save, tmp_path, clean):
    path = save(hebei()[3:])
    write_files(tmp_path, {"airledger.yml": "files: {hebei.xlsx: {region: 河北, year: 2007}}"})
    assert figures(read(path, tmp_path / "airledger.yml")) == clean


def test_titles_that_disagree_are_reported(save):
    raw = read(save(edited(A2="ENERGY BALANCE OF HUBEI-2007")))
    assert POWER_COAL in figures(raw)
    assert findings(raw) == [("conflicting_titles", "A1")]


def test_exports_without_their_minus_sign_are_outflows_still(save, clean):
    grid = hebei()
    grid[10] = [abs(value) if isinstance(value, float) else value for value in grid[10]]
    assert any(isinstance(value, float) for value in grid[10])
    assert figures(read(save(grid))) == clean


def test_units_need_no_brackets(save, clean):
    assert figures(read(save(edited(D5="万吨", I5="亿立方米", I7=None)))) == clean


def test_of_two_units_the_one_that_fits_the_fuel_is_used(save, clean):
    raw = read(save(edited(I5="(万吨)")))
    assert figures(raw) == clean
    assert findings(raw) == [("conflicting_units", "I5")]


def test_notes_and_scratch_work_are_left_out(save, clean):
    grid = [*hebei(), [], ["注:数据为初步数"], ["my sum", None, 12.5]]
    grid[3].append("备注")
    raw = read(save(grid, Sheet2=[["scratch", 1]]))
    assert figures(raw) == clean
    assert findings(raw) == [("ignored_column", "Y4"), ("stray_numbers", "C37")]
    assert raw.rows("select sheet from raw.sheets where outcome = 'skipped'") == [("Sheet2",)]


def test_a_balance_without_its_corner_is_more_than_a_skipped_sheet(save):
    raw = read(save(hebei(2006), Sheet2=edited(A4=None, B4=None)))
    assert findings(raw) == [("unreadable_table", "A1")]


@pytest.mark.parametrize(
    ("cell", "value", "said"),
    [
        ("E4", "洗精媒", 'unknown fuel "洗精媒". Did you mean "洗精煤" (cleaned_coal)'),
        ("A13", "1.火力发点", 'unknown flow "1.火力发点"'),
        ("A1", "河被能源平衡表(实物量)-2007", 'unknown region "河被"'),
        ("D5", "(万斤)", 'unknown unit "万斤"'),
        ("D7", "(104 bbl)", 'unknown unit "104 bbl"'),
        ("D5", "(千吨)", "disagree"),
        ("D13", "about 12", 'text "about 12"'),
        ("D13", "-1,632", "ambiguous"),
        ("D13", "#DIV/0!", "holds #DIV/0!"),
        ("D13", "=D14*2", "never computed"),
        ("D13", True, "not a number"),
    ],
)
def test_a_bad_cell_is_named(save, cell, value, said):
    message = refusal(save(edited(**{cell: value})))
    assert message.startswith(f"hebei.xlsx, Sheet1!{cell}: ")
    assert said in message


def test_an_error_cell_in_xls_is_named(tmp_path):
    message = refusal(save_xls(tmp_path / "hebei.xls", hebei(), error_at=(12, 3)))
    assert message.startswith("hebei.xls, Sheet1!D13: the cell holds #DIV/0!")


def test_all_faults_show_at_once(save):
    message = refusal(save(edited(E4="洗精媒", H4="焦碳碳", D13="x")))
    assert all(f"Sheet1!{cell}: " in message for cell in ("E4", "H4", "D13"))


def test_a_table_cut_short_is_refused(save):
    message = refusal(save(hebei()[:25]))
    assert message.startswith("hebei.xlsx, Sheet1!A25: ")
    assert "without rows for construction, transport" in message


@pytest.mark.parametrize("share", [0, 0.001, 0.3, 0.6, 0.9])
@pytest.mark.parametrize("name", ["hebei.xls", "hebei.xlsx"])
def test_a_truncated_file_is_refused(save, tmp_path, name, share):
    path = save(hebei()) if name.endswith("x") else save_xls(tmp_path / name, hebei())
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])
    assert refusal(path).startswith(f"{name}: the workbook is truncated")


def test_two_files_that_disagree_on_a_balance_are_both_named(save):
    message = refusal(save(hebei(), "a.xlsx"), save(edited(D13=-1.5), "b.xlsx"))
    assert all(text in message for text in ("a.xlsx", "b.xlsx", "cesy balance of CN-HE in 2007"))


def test_a_dataset_name_keeps_two_editions_apart(save, tmp_path):
    save(hebei(), "a.xlsx"), save(hebei(), "b.xlsx")
    write_files(tmp_path, {"airledger.yml": "files: {'b.*': {dataset: revised}}"})
    assert read(tmp_path).rows("select dataset from raw.tables") == [("cesy",), ("revised",)]


def test_corrections_mend_numbers_labels_and_error_cells(save, tmp_path):
    path = save(edited(D13="#DIV/0!", E4="洗精媒", D14=-1.5))
    before = path.read_bytes()
    corrections = """
        file,sheet,cell,old_value,new_value,reason
        hebei.xlsx,Sheet1,D13,#DIV/0!,-700,from the printed book
        hebei.xlsx,,E4,洗精媒,洗精煤,typo
        hebei.xlsx,,D14,-1.50,-15,typo
    """
    raw = read(write_files(tmp_path, {"fixes.csv": corrections}))
    assert raw.rows(
        "select cell, source_text, value from raw.cells where correction_id > 0 order by cell"
    ) == [("D13", "#DIV/0!", -700), ("D14", "-1.5", -15)]
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("hebei.xlsx,,D13,-5,-7,x", 'Sheet1!D13 holds "-6", not "-5"'),
        ("hebei.xlsx,Sheet9,D13,-6,-7,x", 'has no sheet "Sheet9"'),
        ("hebei.xlsx,,13D,-6,-7,x", "is not a cell"),
        ("hebei.xlsx,,D999,,-7,x", "outside the sheet"),
        ("hebei.xlsx,,D13,-6,-7,", "reason is blank"),
        ("hebei.xlsx,,D13,-6,-7,x\nhebei.xlsx,,D13,-7,-8,x", "corrected twice"),
    ],
)
def test_a_correction_that_does_not_fit_is_refused(save, tmp_path, row, said):
    save(edited(D13=-6))
    write_files(tmp_path, {"fixes.csv": f"file,sheet,cell,old_value,new_value,reason\n{row}\n"})
    assert said in refusal(tmp_path)


def test_an_alias_teaches_a_label(save, tmp_path, clean):
    path = save(edited(E4="炼焦精煤"))
    write_files(tmp_path, {"aliases.csv": "kind,label,code\nfuel,炼焦精煤,cleaned_coal\n"})
    assert figures(read(path, tmp_path / "aliases.csv")) == clean
