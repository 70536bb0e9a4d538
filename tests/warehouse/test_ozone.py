"""The report's case, which is in every build."""

import pytest


@pytest.mark.parametrize(
    ("scenario", "purifier", "published_ppb"),
    [
        ("season_2002", "ionic", 11.45),
        ("season_2002", "all", 7.99),
        ("year_2002", "all", 6.91),
        ("seasons_1999_2003", "all", 8.12),
        ("season_2002_lognormal", "all", 7.98),
        ("year_2002_lognormal", "all", 6.90),
        ("seasons_1999_2003_lognormal", "all", 8.10),
    ],
)
def test_means_within_3_pct_of_the_report(example, scenario, purifier, published_ppb):
    assert example.rows(
        "select mean_ppb, n_trials from fct_indoor_ozone where scenario = ? and purifier = ?",
        *(scenario, purifier),
    ) == [(pytest.approx(published_ppb, rel=0.03), 500_000)]


def test_the_indoor_outdoor_ratio(example):
    ratio = example.value(
        "select indoor_outdoor_ratio from fct_indoor_ozone "
        "where scenario = 'season_2002' and purifier = 'none'"
    )
    assert round(ratio, 2) == 0.19


def test_every_published_figure_is_shown_the_unexplained_ones_too(example):
    verdicts = dict(
        example.rows("select item, verdict from rpt_validation where reference like 'AIST%'")
    )
    assert len(verdicts) == example.value(
        "select count(*) from airledger_reference.published_figures where source_code = 'aist'"
    )
    assert verdicts["season_2002 ionic mean"] == "match"
    assert verdicts["season_2002 mechanical mean"] == verdicts["season_2002 ionic sd"] == "differs"


def test_the_histogram_agrees_with_the_other_summaries(example):
    rows = example.rows(
        """select any_value(mean_ppb), sum(share * (from_ppb + 0.5)),
            sum(share) filter (from_ppb >= 60), any_value(exceedance_share),
            sum(share) filter (to_ppb <= p50_ppb),
            sum(share) filter (from_ppb <= p50_ppb)
        from fct_ozone_histogram
        join fct_indoor_ozone using (scenario, purifier)
        join fct_ozone_exceedance using (scenario, purifier)
        where threshold_ppb = 60 and scenario not like '%room' group by scenario, purifier"""
    )
    assert len(rows) == 30
    for mean, binned_mean, binned_above, above, below_median, to_median in rows:
        assert binned_mean == pytest.approx(mean, rel=0.01)
        assert binned_above == pytest.approx(above)
        assert below_median <= 0.5 <= to_median
