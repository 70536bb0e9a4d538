"""The checks of uncertainties and reference inventories."""

from airledger.build.quality.suites.check import faultless

CHECKS = (
    faultless("keys", "uncertainty_scope", "audit_rows", "Leave the pollutant blank."),
    faultless(
        "units", "reference_figure", "audit_rows", "Check the figure, and give it in t, kt or Mt."
    ),
)
