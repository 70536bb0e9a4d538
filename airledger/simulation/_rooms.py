"""Concentrations in each setting, with every parameter at its stated value."""

from collections.abc import Iterator, Sequence

from airledger.kernels import Array
from airledger.kernels.household_energy import Split
from airledger.simulation.homes import Homes
from airledger.simulation.parameters import BASELINE

PAPERS_SCENARIOS = (BASELINE, "coal_to_gas", "biomass_to_gas")


def rows(homes: Homes, scenarios: Sequence[str]) -> Iterator[tuple[object, ...]]:
    """In the order of `best_estimate.COLUMNS`."""
    values = homes.parameters.best_values()
    baseline = homes.baseline(values)
    of_case: dict[str, list[tuple[object, ...]]] = {}
    for scenario in homes.reached_among(scenarios):
        case = homes.acts_like(scenario)
        if case not in of_case:
            of_case[case] = list(_of_scenario(homes, values, baseline, case))
        yield from ((scenario, *row) for row in of_case[case])
        if scenario in PAPERS_SCENARIOS:
            energy_gj = homes.energy_gj(values, baseline, scenario)
            rooms = homes.concentrations(values, energy_gj, scenario, has_chimneys=False)
            yield from ((scenario, *row) for row in _by_setting(homes, "guo2014_ug_m3", rooms))


def _of_scenario(
    homes: Homes, values: Array, baseline: Split, scenario: str
) -> Iterator[tuple[object, ...]]:
    outdoor_ug_m3 = homes.outdoor_ug_m3(values, scenario)
    for place_id, at in homes.position_of.items():
        yield place_id, "outdoor_ug_m3", None, None, outdoor_ug_m3[0, at]
    rooms = homes.concentrations(values, homes.energy_gj(values, baseline, scenario), scenario)
    yield from _by_setting(homes, "concentration_ug_m3", rooms)
    yield from _by_setting(homes, "outdoor_ratio", homes.outdoor_ratios(values, scenario))


def _by_setting(
    homes: Homes, quantity: str, settings: dict[str, Array]
) -> Iterator[tuple[object, ...]]:
    for place_id, at in homes.position_of.items():
        for setting, values in settings.items():
            yield place_id, quantity, None, setting, values[0, at]
