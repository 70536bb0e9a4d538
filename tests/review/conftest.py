"""One build of made-up balances, each with one fault, and each of a country of its own."""

import pytest

from tests.support import ROOT, Warehouse

CASES = (
    *("eurostat-aggregates-only", "eurostat-confidential-flag", "supplement-displaces-balance"),
    *("regions-displace-nation", "one-file-per-fuel", "sector-vanishes-one-year"),
    *("coal-group-sulphur", "group-factor-burns-bitumen", "city-total-row"),
)
INPUTS = ROOT / "tests" / "review" / "inputs"
CASES_DIR = INPUTS.with_name("cases")


class Reviewed(Warehouse):
    def co2_t(self, country, year=2019, **columns):
        where = {"country_code": country, "year": year, "pollutant": "CO2"} | columns
        return self.emission_t("fct_emissions", **where)

    def reason(self, country, year=2019, pollutant="CO2"):
        """Why the total is incomplete; None if it is complete."""
        [(is_complete, reason)] = self.rows(
            """select is_complete, incomplete_reason from rpt_coverage
            where (country_code, year, pollutant) = (?, ?, ?)""",
            *(country, year, pollutant),
        )
        assert is_complete == (reason is None)
        return reason

    def warnings(self, region):
        return self.records(
            "from rpt_data_quality where region_code = ? order by stake_rank", region
        )

    def checks(self, region):
        return [warning["check_name"] for warning in self.warnings(region)]


@pytest.fixture(scope="package")
def reviewed(tmp_path_factory):
    cases = [CASES_DIR / name for name in CASES]
    return Reviewed(tmp_path_factory.mktemp("reviewed"), *cases, INPUTS)


@pytest.fixture(scope="package")
def filled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("filled")
    names = ("merged-regions-interpolated", "overlap-drops-sector")
    files = [file for name in names for file in (CASES_DIR / name).glob("*.csv")]
    return Reviewed(folder, *files, INPUTS.with_name("gaps"))
