"""The checks of the ozone model's inputs."""

from airledger.build.quality.suites.check import faultless

CHECKS = (
    faultless(
        "keys",
        "distribution_columns",
        "ozone_input",
        "Fill in those columns, and leave the other distributions' blank.",
    ),
    faultless("ranges", "ozone_input_range", "ozone_input", "Check the figures and their unit."),
    faultless("keys", "ozone_input_scope", "ozone_input", "See docs/ozone.md."),
    faultless(
        "identities",
        "market_shares",
        "ozone_input",
        "Give all of a scenario's market shares: they replace the packaged ones together.",
    ),
)
