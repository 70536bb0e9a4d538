"""Reported inventories, on made-up files of their shapes."""

import pytest

from examples.generate import write_workbook
from tests.reading.support import read, refusal
from tests.support import write_files

EMEP_COMMENTS = "# WebDab output\n# Format: ISO2;YEAR;SECTOR;POLLUTANT;UNIT;NUMBER/FLAG\n"
EMEP_ROWS = """\
NO;2019;A_PublicPower;SOx;Gg;1.500
NO;2019;D_Fugitive;SOx;Gg;9
NO;2019;G_Shipping;SOx;Gg;2e-01
NO;2019;H_Aviation;SOx;Gg;NE
NO;2018;A_PublicPower;SOx;Gg;0
NO;2019;A_PublicPower;NH3;Gg;7
EU27;2019;A_PublicPower;SOx;Gg;100
"""
CATEGORIES = ("FUEL COMB. ELEC. UTIL.", "FUEL COMB. INDUSTRIAL", "FUEL COMB. OTHER")
CATEGORIES += ("HIGHWAY VEHICLES", "OFF-HIGHWAY", "METALS PROCESSING", "Total")


def sums(raw):
    return raw.rows(
        """select reference, region_code, year, pollutant, unit, sector_code, sum(emission)
        from raw.reference_inventory group by all order by all"""
    )


@pytest.mark.parametrize("comments", [EMEP_COMMENTS, ""])
def test_emeps_reports_give_the_fuel_sectors_of_the_years_reported(tmp_path, comments):
    assert sums(read(write_files(tmp_path, {"a.txt": comments + EMEP_ROWS}))) == [
        ("EMEP", "NO", 2019, "SO2", "kt", sector, figure)
        for sector, figure in (
            ("other_mobile_sources", 0.2),
            ("public_power_and_heat", 1.5),
            (None, 1.7),
        )
    ]


def test_a_report_that_is_cut_short_or_given_twice_is_refused(tmp_path):
    assert "row 8" in refusal(write_files(tmp_path / "a", {"a.txt": EMEP_ROWS + "NO;2019;B_Ind"}))
    twice = write_files(tmp_path / "b", {"a.txt": EMEP_ROWS, "b.txt": EMEP_ROWS})
    assert "Keep one of them" in refusal(twice)


def test_the_epas_national_trends(tmp_path):
    def sheet(title):
        figures = [[name, 10.0**n, "NA "] for n, name in enumerate(CATEGORIES)]
        unit = ["National Emissions Totals (thousands of tons)"]
        return [[title], unit, [], ["Source Category", 2002, 2003], *figures]

    sheets = {"SO2": sheet("Sulfur Dioxide (SO2)"), "CO": sheet("Carbon Monoxide (CO)")}
    write_workbook(tmp_path / "a.xlsx", sheets)
    assert sums(read(tmp_path)) == [
        ("EPA", "US", 2002, "SO2", "1e3 short ton", sector, figure)
        for sector, figure in (
            ("industrial_plants", 10),
            ("mobile_sources", 11_000),
            ("public_power_and_heat", 1),
            ("small_combustion", 100),
            (None, 11_111),
        )
    ]
