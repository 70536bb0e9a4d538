"""Made-up inputs in `cases/` that could give a wrong total and no warning."""

import pytest

from tests.review.conftest import CASES_DIR
from tests.support import airledger

# IPCC 2006, volume 2, table 1.3, in t/TJ.
COAL, OIL, GAS, DIESEL, LIGNITE = (kg * 44 / 12 for kg in (25.8, 20, 15.3, 20.2, 27.6))


def test_groups_without_parts_are_counted_as_assumed(reviewed):
    assert reviewed.co2_t("AT") == pytest.approx(10_000 * COAL + 8000 * OIL + 2000 * GAS)
    assert reviewed.co2_t("AT", status="assumed") == pytest.approx(10_000 * COAL + 8000 * OIL)
    assert reviewed.reason("AT") is None
    assert set(reviewed.checks("AT")) == {"counted_under_group"}


@pytest.mark.parametrize("country", ["BE", "BG"])
def test_a_confidential_figure_makes_its_total_incomplete(reviewed, country):
    assert reviewed.checks(country) == ["withheld_figure"]
    assert "hard_coal under thermal_power" in reviewed.reason(country)


def test_a_supplement_does_not_displace_a_balance(reviewed):
    assert reviewed.co2_t("DE") == pytest.approx(9000 * LIGNITE + 2000 * GAS)
    assert reviewed.reason("DE") is None
    assert "0.091% of the fuel that eurostat does" in reviewed.reason("DE", 2018)


def test_regions_of_one_sector_do_not_displace_their_nation(reviewed):
    assert reviewed.co2_t("FR") == pytest.approx(907_500)
    [warning] = reviewed.warnings("FR")
    assert warning["check_name"] == "regions_differ_from_nation"
    assert warning["stake_co2_t"] == pytest.approx(9000 * COAL)


def test_files_of_one_fuel_each_are_put_together(reviewed):
    assert reviewed.co2_t("NL") == pytest.approx(500 * GAS + 500 * DIESEL)
    files = reviewed.rows(
        """select fuel_code, parse_filename(source_file), source_cell
        from fct_energy_balance join rpt_inputs using (source_file, source_sha256)
        where region_code = 'NL' order by all"""
    )
    assert files == [("diesel", "oil.csv", "E2"), ("natural_gas", "gas.csv", "E2")]


def test_a_year_that_has_lost_a_sector_is_incomplete(reviewed):
    [warning] = reviewed.warnings("HR")
    assert (warning["check_name"], warning["year"]) == ("missing_sector", 2018)
    assert warning["stake_co2_t"] == pytest.approx(9000 * COAL)
    assert "93.8%" in reviewed.reason("HR", 2018)
    assert reviewed.reason("HR", 2017) is reviewed.reason("HR", 2019) is None


def test_no_region_is_filled_in_beside_one_that_may_have_replaced_it(filled):
    assert filled.co2_t("NO", 2020) == pytest.approx(22_220)
    [warning] = filled.warnings("NO-A")
    assert "years of validity" in warning["advice"]


def test_a_gap_stays_open_for_a_sector_that_its_donor_lacks(filled):
    assert filled.co2_t("PT") == pytest.approx(1100 * DIESEL)
    assert "thermal_power" in filled.reason("PT")
    assert (
        filled.value("select missing_sectors from rpt_gaps where region_code = 'PT'")
        == "thermal_power"
    )
    assert "partly filled by overlap" in filled.summary


def test_what_physics_forbids_is_refused(tmp_path):
    cases = [CASES_DIR / name for name in ("factor-1000-times", "sulphur-in-ppm")]
    result = airledger("build", *cases, "-w", tmp_path)
    assert result.returncode == 1
    assert "56100 t/TJ of CO2 needs more carbon" in result.stderr
    assert "It may be in kg/TJ." in result.stderr
    assert "no diesel holds 10% of sulphur: the figure looks like ppm." in result.stderr


def test_a_groups_sulphur_reaches_all_of_its_fuels(reviewed):
    # (600 + 405) kt of coal with 1.2% of sulphur; SO2 weighs twice as much, and none is retained.
    sql = "select sum(emission_before_control_t) from fct_emissions where country_code = 'PL'"
    assert reviewed.value(f"{sql} and pollutant = 'SO2'") == pytest.approx(24_120)


def test_a_groups_factor_burns_no_bitumen(reviewed):
    assert reviewed.co2_t("IT") == pytest.approx(75_000)


def test_the_summary_names_the_country_of_its_intervals(reviewed):
    assert "AT, with 95% intervals" in reviewed.summary


def test_a_citys_total_is_no_third_part(reviewed):
    assert reviewed.value("select sum(emission_t) from fct_city_emissions") == 300
