"""Splits the changes of `int_driver_terms`, and sums the parts of each pair of years.

`rpt_emission_drivers` does the same in SQL. This is for analysts' own Python models.
"""

import numpy as np
import pandas as pd
from duckdb import DuckDBPyRelation

from airledger.kernels.decomposition import split_change

PARTS = ("total_energy_t", "sector_structure_t", "fuel_mix_t", "emission_factor_t")
STAGES = ("total_tj", "sector_tj", "energy_tj", "emission_t")
COLUMNS = {"pair_id": "bigint", **dict.fromkeys(PARTS, "double")}


def parts(terms: DuckDBPyRelation) -> pd.DataFrame:
    columns = (
        terms.order("pair_id, sector_code, fuel_code")
        .select("pair_id", *(f"{side}_{stage}" for side in ("old", "new") for stage in STAGES))
        .fetchnumpy()
    )
    old, new = (
        np.stack([columns[f"{side}_{stage}"] for stage in STAGES], axis=1)
        for side in ("old", "new")
    )
    ids, pairs = np.unique(columns["pair_id"], return_inverse=True)
    sums = [np.bincount(pairs, part) for part in split_change(old, new).T]
    return pd.DataFrame(dict(zip(COLUMNS, (ids, *sums), strict=True)))
