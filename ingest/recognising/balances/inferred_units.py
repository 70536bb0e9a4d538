"""The unit of a table that names none, from a figure which it repeats in a known unit."""

import math

from ingest.labels import label_key
from ingest.opening.sheets import as_text
from ingest.recognising.balances.grid import Grid
from ingest.recognising.balances.schema import Source
from ingest.recognising.balances.subtotals import as_numbers
from ingest.resolving.vocabulary import Vocabulary

TOLERANCE = 0.02


def infer_unit(grid: Grid, source: Source, vocabulary: Vocabulary) -> str | None:
    if not {"flow", "fuel"} <= grid.by_row.keys():
        return None
    *labels, stated = source.where
    keys = tuple(map(label_key, labels))
    sums = {keys[:2]: 0.0, keys[2:]: 0.0}
    columns = [grid.by_row[kind][1][0] for kind in ("flow", "fuel")]
    for row in grid.sheet.all_rows():
        key = tuple(label_key(as_text(row[i])) for i in columns if i < len(row))
        if key in sums:
            sums[key] += abs(as_numbers([row], grid.value_columns).sum())
    if not all(sums.values()):
        return None
    known = vocabulary.units[vocabulary.resolve("unit", stated)]
    size = sums[keys[2:]] / sums[keys[:2]] * float(known["base_per_unit"])
    for unit, about in vocabulary.units.items():
        is_alike = about["dimension"] == known["dimension"]
        if is_alike and math.isclose(float(about["base_per_unit"]), size, rel_tol=TOLERANCE):
            return unit
    return None
