"""The vocabulary and the layouts are shared in a process, but a user's additions are not."""

import pytest

from tests.reading.support import read, refusal
from tests.support import BALANCE_HEADER, figures, write_files

EUROSTAT_HEADER = "nrg_bal,siec,unit,geo,TIME_PERIOD,OBS_VALUE\n"
ALIASES = "kind,label,code\n"


@pytest.mark.parametrize(
    ("row", "addition", "unknown"),
    [
        ("AT,2019,road,Zorb,1,TJ", ALIASES + "fuel,Zorb,diesel", 'unknown fuel "Zorb"'),
        (
            "AT-Q,2019,road,diesel,1,TJ",
            "region_code,parent,name_en\nAT-Q,AT,Quux",
            "unknown region",
        ),
    ],
)
def test_an_alias_or_region_lasts_for_one_read(tmp_path, row, addition, unknown):
    write_files(tmp_path, {"a.csv": BALANCE_HEADER + row, "b.csv": addition})
    assert list(figures(read(tmp_path)).values()) == [(1, "TJ")]
    assert unknown in refusal(tmp_path / "a.csv")


def test_a_built_in_layout_takes_the_aliases_of_its_own_read_only(tmp_path):
    rows = "FC_OTH_HH_E,G3000,TJ,AT,2019,1\nFC_OTH_HH_E,Zorb,TJ,AT,2019,2\n"
    write_files(tmp_path, {"a.csv": EUROSTAT_HEADER + rows, "b.csv": ALIASES + "fuel,Zorb,diesel"})
    reads = (read(path) for path in (tmp_path / "a.csv", tmp_path, tmp_path / "a.csv"))
    assert [sorted(fuel for *_, fuel in figures(raw)) for raw in reads] == [
        ["natural_gas"],
        ["diesel", "natural_gas"],
        ["natural_gas"],
    ]
