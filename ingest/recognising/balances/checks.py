"""What a sheet's own content says against the layout that it is read by."""

from ingest.opening.sheets import Value
from ingest.problems import BadValueError, Place
from ingest.recognising.balances import subtotals
from ingest.recognising.balances.captions import Captions
from ingest.recognising.balances.columns import Labelled
from ingest.recognising.balances.grid import Grid
from ingest.recognising.context import ReadContext
from ingest.resolving.label_map import Label
from ingest.resolving.titles import is_gross, phrases_in
from ingest.resolving.units import GROSS

ROWS_CHECKED = 300
LabelledRow = tuple[int, list[Value], dict[str, Label]]


def check_captions(captions: Captions, whole: dict[str, Labelled]) -> None:
    """A unit or a kind of heating value that the layout fixes may not be every sheet's."""
    grid, layout, vocabulary = captions.grid, captions.layout, captions.context.vocabulary
    log, meaning = captions.context.log, whole.get("unit", ("", None))[1]
    if not (meaning and meaning.targets):
        return
    unit = meaning.targets[0][0]
    named: dict[str, Place] = {}
    for row, column, text in grid.captions:
        try:
            for phrase in phrases_in(
                "unit", text, lambda t: vocabulary.find("fuel_unit", t), vocabulary
            ):
                other = vocabulary.resolve("fuel_unit", phrase).removesuffix(GROSS)
                if vocabulary.dimension_of(other) == "energy":
                    named.setdefault(other, grid.sheet.place(row, column))
        except BadValueError:
            continue
    if named and unit.removesuffix(GROSS) not in named:
        other, place = next(iter(named.items()))
        log.warn(
            "conflicting_units", place, f"the sheet names the unit {other}, but is read in {unit}."
        )
    is_read_as_net = not (layout.gross_fuels or layout.title_tells_gross or unit.endswith(GROSS))
    if is_read_as_net and is_gross([text for _, _, text in grid.captions]):
        message = "the sheet speaks of gross calorific values, but is read as net."
        log.warn("conflicting_units", grid.sheet.whole, f"{message} See `heating_values`.")


def check_subtotals(
    grid: Grid,
    rows: list[LabelledRow],
    columns: dict[int, dict[str, Labelled]],
    decimal: str | None,
    context: ReadContext,
) -> None:
    sheet = grid.sheet
    if {"flow", "fuel"} <= grid.by_row.keys():
        return
    numbers = subtotals.as_numbers([cells for _, cells, _ in rows], [*columns], decimal)
    for kind in ("flow", "fuel"):
        if kind in grid.by_row:
            lines, labels = numbers, [across[kind][:2] for *_, across in rows]
            places = [sheet.place(row, grid.by_row[kind][1][0]) for row, *_ in rows]
        elif kind in grid.by_column:
            lines, labels = numbers.T, [down[kind] for down in columns.values()]
            places = [sheet.place(grid.header[-1], column) for column in columns]
        else:
            continue
        for whole, parts in subtotals.sums_among(lines):
            text, meaning = labels[whole]
            for name, part in (labels[i] for i in parts):
                if (
                    meaning
                    and part
                    and subtotals.counts_twice(kind, meaning, part, context.vocabulary)
                ):
                    context.log.error(
                        places[whole],
                        f'"{text}" is the sum of "{name}" and others, and would count twice.',
                        "Map it, or its parts, to `subtotal`. If the figures agree by chance, add "
                        "`double_counts: allow` to the layout.",
                    )
                    break
