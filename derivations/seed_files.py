"""Reads and writes the seeds as CSV."""

from pathlib import Path

import pandas as pd

from airledger.project import SEEDS_DIR


def path_of(name: str) -> Path:
    return next(SEEDS_DIR.rglob(f"{name}.csv"))


def read_seed(name: str) -> pd.DataFrame:
    """As text, since `NA` is Namibia."""
    return pd.read_csv(path_of(name), dtype=str, keep_default_na=False)


def as_csv(table: pd.DataFrame) -> str:
    return str(table.to_csv(index=False, float_format="%.5g", lineterminator="\n"))
