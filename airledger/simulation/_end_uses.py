"""Fuel use by end use, with every parameter at its stated value."""

from collections.abc import Iterator, Sequence

import numpy as np

from airledger.kernels.household_energy import END_USES
from airledger.simulation.homes import Homes
from airledger.simulation.parameters import BASELINE


def rows(homes: Homes, scenarios: Sequence[str]) -> Iterator[tuple[object, ...]]:
    """In the order of `best_estimate.COLUMNS`."""
    values = homes.parameters.best_values()
    baseline = homes.baseline(values)
    for place_id, at in homes.position_of.items():
        yield BASELINE, place_id, "shortfall_gj", "cooking", None, baseline.shortfall_gj[0, at]
        yield BASELINE, place_id, "unmet_gj", "cooking", None, baseline.unmet_gj[0, at]
    place_ids = list(homes.position_of)
    for scenario in homes.reached_among(scenarios):
        [energy_gj] = homes.energy_gj(values, baseline, homes.acts_like(scenario))
        for at, use, fuel in np.argwhere(energy_gj > 0):
            use_of_fuel = END_USES[use], homes.fuels[fuel]
            yield scenario, place_ids[at], "energy_gj", *use_of_fuel, energy_gj[at, use, fuel]
