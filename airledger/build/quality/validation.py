"""Great Expectations validates the suspect rows, and its results become errors and warnings."""

from collections.abc import Sequence

import pandas as pd

from airledger.build.quality.screening import BrokenCheckError, Suspects
from airledger.build.quality.suites.check import Check
from airledger.imports import deferred, hidden
from airledger.warehouse import Row
from ingest.problems import Place, Problem

# These are half of its import, and serve only expectations and databases that no suite uses.
with deferred("scipy.stats", "altair", "jsonschema", "mistune"), hidden("sqlalchemy"):
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig

ABOUT_COLUMNS = (
    *("dataset", "region_code", "year", "flow_code", "fuel_code"),
    *("file", "sheet", "cell"),
)
SIZE_COLUMNS = ("size_t", "size", "size_dimension")
Finding = tuple[object, ...]
"""A row of `raw.findings`."""


class Validator:
    """Over pandas: through DuckDB's SQLAlchemy drivers every expectation errors."""

    def __init__(self) -> None:
        context = gx.get_context(mode="ephemeral")
        context.variables.progress_bars = ProgressBarsConfig(globally=False)
        asset = context.data_sources.add_pandas("raw").add_dataframe_asset("batch")
        self._definition = asset.add_batch_definition_whole_dataframe("suspects")

    def validate(
        self, checks: Sequence[Check], suspects: Suspects
    ) -> tuple[list[Problem], list[Finding]]:
        """The errors, and the warnings."""
        problems, warnings = [], []
        for check in checks:
            for row in self.failures(check, suspects.get(check.name, [])):
                message = check.message.format(**row)
                if check.advice:
                    place = Place(row["file"], row["sheet"], row["cell"])
                    problems.append(Problem(place, message, check.advice))
                else:
                    about = [row.get(column) for column in ABOUT_COLUMNS]
                    sizes = [row.get(column) for column in SIZE_COLUMNS]
                    warnings.append((check.suite, check.name, *about, message, *sizes))
        return problems, warnings

    def failures(self, check: Check, rows: Sequence[Row]) -> list[Row]:
        if not rows:
            return []
        described = check.expectation
        frame = pd.DataFrame({described.column: [row[described.column] for row in rows]})
        expectation = getattr(gx.expectations, described.name)
        outcome = self._definition.get_batch(batch_parameters={"dataframe": frame}).validate(
            expectation(column=described.column, **described.arguments), result_format="COMPLETE"
        )
        if "unexpected_count" not in outcome.result:
            raise BrokenCheckError(f"{check.name}: {outcome.exception_info}")
        positions = outcome.result.get("unexpected_index_list") or []
        if len(positions) != outcome.result["unexpected_count"]:
            raise BrokenCheckError(f"{check.name}: not every failing row was returned")
        return [rows[position] for position in positions]
