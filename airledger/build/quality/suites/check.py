"""A check is an expectation on a column of a batch in `batches/`."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Expectation:
    """One of Great Expectations', described without importing it, which takes seconds."""

    name: str
    column: str
    may_fail_where: str
    """SQL that holds for every row which fails it, and for few others. `{batch}` is their table."""
    arguments: dict[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Check:
    suite: str
    name: str
    batch: str
    expectation: Expectation
    message: str
    """Filled from the columns of the failing row."""
    advice: str | None = None
    """What to do about an error. A check without it only warns."""


def between(column: str, low: float | None, high: float | None) -> Expectation:
    bounds = (("<", low), (">", high))
    outside = " or ".join(f"{column} {sign} {bound}" for sign, bound in bounds if bound is not None)
    arguments: dict[str, object] = {"min_value": low, "max_value": high}
    return Expectation("ExpectColumnValuesToBeBetween", column, outside, arguments)


def equals(column: str, value: bool) -> Expectation:
    return Expectation(
        "ExpectColumnValuesToBeInSet", column, f"{column} <> {value}", {"value_set": [value]}
    )


def is_null(column: str) -> Expectation:
    return Expectation("ExpectColumnValuesToBeNull", column, f"{column} is not null")


def is_unique(column: str) -> Expectation:
    repeated = f"select {column} from {{batch}} group by all having count(*) > 1"
    return Expectation("ExpectColumnValuesToBeUnique", column, f"{column} in ({repeated})")


def faultless(suite: str, name: str, batch: str, advice: str | None) -> Check:
    """For a batch whose column `name` says what is wrong with a row, and is null if nothing is."""
    return Check(suite, name, batch, is_null(name), f"{{{name}}}", advice)
