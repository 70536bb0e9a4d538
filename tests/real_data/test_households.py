"""China in 2007: the expectations that were stated before the run."""

import pytest
from python_calamine import CalamineWorkbook

from tests.support import shared

BASELINE = "scenario = 'baseline'"


def test_all_30_provinces_have_every_driver(china):
    assert china.rows(
        """select count(distinct region_code), count(*), max(missing_drivers),
            round(sum(population) / 1e8)
        from fct_household_drivers where has_exposure and year = 2007"""
    ) == [(30, 60, None, 13)]


def test_end_uses_sum_to_the_balance(china):
    used, balance = (
        dict(china.rows(f"select {key}, {amount} from {table} group by all having {amount} <> 0"))
        for key, amount, table in (
            (
                "region_code || area || fuel_code",
                "sum(energy_gj) / 1000",
                f"fct_household_energy where {BASELINE} and fuel_code not in ('straw', 'firewood')",
            ),
            (
                "region_code || flow_code || fuel_code",
                "sum(energy_tj)",
                "fct_energy_balance where flow_code in ('urban', 'rural')",
            ),
        )
    )
    assert len(used) > 400
    assert used == pytest.approx(balance, rel=1e-9)


def test_rural_exposure_is_several_times_urban_and_gas_more_than_halves_it(china):
    rows = china.rows(
        "select scenario || ' ' || area, exposure_ug_m3 from rpt_scenarios where is_country"
    )
    means = dict(rows)
    assert means["baseline rural"] > 3 * means["baseline urban"]
    assert means["biomass_to_gas rural"] < means["baseline rural"] / 2


def test_rural_women_are_above_men(china):
    by_sex = china.rows(
        f"""select sex, weighted_avg(exposure_ug_m3, population) from rpt_exposure_by_group
        where {BASELINE} and region_code = 'CN' and area = 'rural' group by all order by 2"""
    )
    assert [sex for sex, _ in by_sex] == ["male", "female"]


def test_the_highest_provinces_are_the_papers(china):
    assert (
        china.value(
            f"select arg_max(region_code, exposure_ug_m3) from rpt_exposure_means where {BASELINE}"
        )
        == "CN-HL"
    )
    assert (
        china.value(
            f"""select region_code from fct_household_energy
        join fct_household_drivers using (region_code, area, year)
        where {BASELINE} and area = 'urban' and end_use = 'cooking'
        group by all order by sum(energy_gj / population) desc limit 1"""
        )
        == "CN-QH"
    )


def test_every_figure_of_the_paper_stands_beside_ours(china):
    assert china.value(
        "select count_if(verdict <> 'incomplete') from rpt_validation where reference like 'Guo%'"
    ) == china.value(
        "select count(*) from airledger_reference.published_figures where source_code = 'guo'"
    )


def test_the_packaged_groups_take_the_surveys_age_structure(china):
    # The export has 26,833 girls under five, among 585,999 women and 602,740 men.
    share = china.value(
        "select weighted_avg((group_code = 'female_0_4')::int, population) from fct_time_use"
    )
    assert share == pytest.approx(26_833 / (585_999 + 602_740), rel=1e-4)


@pytest.mark.parametrize(("sheet", "sex"), [("Women", "female"), ("Men", "male")])
def test_the_packaged_adults_average_to_the_time_use_survey(china, sheet, sex):
    path = shared("data/china/statistics/OECD_1564_TUSupdatePortal.xlsx")
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name(sheet).to_python()
    minutes = {row[1].strip(): row[rows[0].index("China*")] for row in rows}
    [ours] = china.rows(
        """select weighted_avg(sleeping_h, population) * 60,
            weighted_avg(cooking_h, population) * 60
        from fct_time_use where sex = ? and first_age = 15""",
        sex,
    )
    assert ours == pytest.approx((minutes["sleeping"], minutes["routine housework"] / 2), abs=0.5)
