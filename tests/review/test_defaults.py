"""The models supply the defaults of the settings, which must be the documented ones."""

from ingest.definitions.settings import SETTINGS


def test_a_build_without_settings_has_the_declared_defaults(reviewed):
    [used] = reviewed.records("from rpt_build")
    declared = {setting.name: setting.default for setting in SETTINGS}
    assert {name: used.get(name) for name in declared} == declared
