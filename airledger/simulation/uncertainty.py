"""Runs both approaches over `int_monte_carlo_rows`: a country at a time, and in it a few regions
at a time, so that no more than their draws are in memory."""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
import pandas as pd
from duckdb import DuckDBPyRelation
from scipy.sparse import csr_array

from airledger.kernels import Array
from airledger.kernels.uncertainty import Draws, Indices, draw_sums, intervals_of, trend_parts
from airledger.simulation.tables import rows_of
from airledger.simulation.uncertain_rows import (
    FIRST_REGIONAL_SOURCE,
    INPUTS,
    Columns,
    UncertainRows,
    fetch_sorted,
)

SEED = 2006
ROW_DRAWS_PER_BLOCK = 8_000_000
N_THREADS = 2
_INTERVALS = ("low_t", "high_t", "trend_low", "trend_high")
_VARIANCES = ("level_variance", "trend_variance", *(f"{name}_variance" for name in INPUTS))
COLUMNS = {
    "series_id": "bigint",
    "input_id": "bigint",
    **dict.fromkeys((*_VARIANCES, *_INTERVALS), "double"),
}


@dataclass(frozen=True)
class _Sources:
    kinds: Indices
    """The position of each in `INPUTS`."""
    inputs: Indices


@dataclass(frozen=True)
class _Block:
    """What some whole regions give: their own series, and their parts of the nation's."""

    regional: pd.DataFrame
    national_draws: Draws
    shared_levels: csr_array
    """Over national series and shared source. These add up before they are squared."""
    own_variances: Array
    own_by_input: tuple[csr_array, csr_array]


def results(
    rows: DuckDBPyRelation,
    series: DuckDBPyRelation,
    members: DuckDBPyRelation,
    n_draws: int,
    kinds: DuckDBPyRelation | None = None,
) -> pd.DataFrame:
    """A row for each series, and for each national total also one for each input.

    The rows' `kinds` can be told from the rows, but that takes longer.
    """
    frames: list[pd.DataFrame] = []
    by_kind = UncertainRows.kinds_of(rows if kinds is None else kinds)
    for batch in rows_of(series.project("batch_id").distinct()):
        where = f"batch_id = {batch['batch_id']:d}"
        own_rows = UncertainRows(rows.filter(where), members.filter(where), by_kind)
        frames += _Country(own_rows, series.filter(where), n_draws).results()
    if not frames:
        return pd.DataFrame(columns=list(COLUMNS))
    return pd.concat(frames, ignore_index=True).reindex(columns=list(COLUMNS))


class _Country:
    def __init__(self, rows: UncertainRows, series: DuckDBPyRelation, n_draws: int) -> None:
        self._rows, self._n_draws = rows, n_draws
        self._ids, base_ids, is_national, self._is_total, self._totals = fetch_sorted(
            series, "series_id", "base_series_id", "is_country", "is_total", "emission_t"
        ).values()
        self._base = np.where(base_ids < 0, -1, np.searchsorted(self._ids, base_ids))
        self._national = np.flatnonzero(is_national)
        self._shared_keys, shared_inputs = rows.shared_sources()
        self._shared = _joined(shared_inputs)
        self._normals = self._draw_normals(len(self._shared.kinds), stream=0)
        self._n_inputs = rows.n_inputs

    def _draw_normals(self, n_sources: int, stream: int) -> Draws:
        generator = np.random.Generator(np.random.SFC64([SEED, stream]))
        return generator.standard_normal((n_sources, self._n_draws), dtype=np.float32)

    def results(self) -> Iterator[pd.DataFrame]:
        n_national = self._national.size
        draws = np.zeros((n_national, self._n_draws), dtype=np.float32)
        levels = csr_array((n_national, len(self._shared.kinds)))
        variances = np.zeros((n_national, len(_VARIANCES)))
        by_level = by_trend = csr_array((n_national, self._n_inputs))
        for block in self._blocks():
            yield block.regional
            draws += block.national_draws
            levels += block.shared_levels
            variances += block.own_variances
            by_level, by_trend = by_level + block.own_by_input[0], by_trend + block.own_by_input[1]
        base = self._bases_within(self._national)
        trends = trend_parts(levels, self._totals[self._national], base)
        variances += _variances(levels, trends, self._shared)
        yield self._frame(self._national, variances, intervals_of(draws, base))

        totals = np.flatnonzero(self._is_total[self._national])
        by_level = (by_level + self._by_input(levels, self._shared))[totals]
        by_trend = (by_trend + self._by_input(trends, self._shared))[totals]
        positions, input_ids = (by_level + by_trend).nonzero()
        if positions.size:
            yield pd.DataFrame(
                {
                    "series_id": self._ids[self._national[totals[positions]]],
                    "input_id": input_ids,
                    "level_variance": by_level[positions, input_ids],
                    "trend_variance": by_trend[positions, input_ids],
                }
            )

    def _blocks(self) -> Iterator[_Block]:
        """In their order, whichever thread is done first, so that the sums repeat."""
        with ThreadPoolExecutor(N_THREADS) as threads:
            waiting: deque[Future[_Block]] = deque()
            for rows in self._rows.whole_regions(ROW_DRAWS_PER_BLOCK // self._n_draws):
                waiting.append(threads.submit(self._block, rows))
                if len(waiting) > N_THREADS:
                    yield waiting.popleft().result()
            yield from (future.result() for future in waiting)

    def _block(self, rows: Columns) -> _Block:
        series, members, groups = self._series_of(rows)
        sources, own = self._sources_of(rows)
        shares = np.stack([rows[f"{name}_share"] for name in INPUTS], axis=1)
        n_shared, base = len(self._shared.kinds), self._bases_within(series)
        is_national = np.isin(series, self._national)
        national, regional = np.flatnonzero(is_national), np.flatnonzero(~is_national)

        edges = np.arange(0, sources.size + 1, len(INPUTS))
        shape = len(sources), n_shared + len(own.kinds)
        levels = members @ (groups @ csr_array((shares.ravel(), sources.ravel(), edges), shape))
        trends = trend_parts(levels, self._totals[series], base)
        every = _Sources(
            np.append(self._shared.kinds, own.kinds), np.append(self._shared.inputs, own.inputs)
        )
        own_levels, own_trends = levels[national][:, n_shared:], trends[national][:, n_shared:]

        # Only the shared sources that these rows name are copied.
        used, positions = np.unique(sources, return_inverse=True)
        own_normals = self._draw_normals(len(own.kinds), stream=int(rows["region_id"][0]))
        normals = np.vstack([self._normals[used[used < n_shared]], own_normals])
        sums = draw_sums(groups, positions.reshape(sources.shape), shares, normals)
        weights = members.astype(np.float32)
        intervals = intervals_of(weights[regional] @ sums, self._bases_within(series[regional]))
        return _Block(
            regional=self._frame(
                series[regional], _variances(levels[regional], trends[regional], every), intervals
            ),
            national_draws=weights[national] @ sums,
            shared_levels=levels[national][:, :n_shared],
            own_variances=_variances(own_levels, own_trends, own),
            own_by_input=(self._by_input(own_levels, own), self._by_input(own_trends, own)),
        )

    def _series_of(self, rows: Columns) -> tuple[Indices, csr_array, csr_array]:
        """The rows' series and all the nation's; their weights over group; the groups over row."""
        group_ids, of_group = rows["group_id"], self._rows.members
        first, last = group_ids[0], group_ids[-1]
        span = slice(*np.searchsorted(of_group["group_id"], [first, last + 1]))
        edges = np.searchsorted(group_ids, np.arange(first, last + 2))
        member_of = np.searchsorted(self._ids, of_group["series_id"][span])
        series = np.union1d(member_of, self._national)
        at = np.searchsorted(series, member_of), of_group["group_id"][span] - first
        members = csr_array((of_group["weight"][span], at), (series.size, edges.size - 1))
        return series, members, csr_array((rows["emission_t"], np.arange(group_ids.size), edges))

    def _sources_of(self, rows: Columns) -> tuple[Indices, _Sources]:
        """Over row and input: the shared sources come first, and then the rows' own."""
        sources = np.empty((len(rows["group_id"]), len(INPUTS)), np.int64)
        own_inputs: list[Indices] = []
        n_before = 0
        for kind, (name, keys) in enumerate(zip(INPUTS, self._shared_keys, strict=True)):
            named = rows[f"{name}_source"]
            sources[:, kind] = n_before + np.searchsorted(keys, named)
            n_before += keys.size
            is_own = named >= FIRST_REGIONAL_SOURCE
            _, firsts, numbers = np.unique(named[is_own], return_index=True, return_inverse=True)
            sources[is_own, kind] = len(self._shared.kinds) + sum(map(len, own_inputs)) + numbers
            own_inputs.append(rows[f"{name}_input"][is_own][firsts])
        return sources, _joined(own_inputs)

    def _bases_within(self, series: Indices) -> Indices:
        base = self._base[series]
        return np.where(base < 0, -1, np.searchsorted(series, base))

    def _by_input(self, parts: csr_array, sources: _Sources) -> csr_array:
        return parts.power(2) @ _membership(sources.inputs, self._n_inputs)

    def _frame(self, series: Indices, variances: Array, intervals: Array) -> pd.DataFrame:
        frame = pd.DataFrame(np.hstack([variances, intervals]), columns=[*_VARIANCES, *_INTERVALS])
        return frame.assign(series_id=self._ids[series])


def _joined(inputs_by_kind: list[Indices]) -> _Sources:
    kinds = np.repeat(np.arange(len(INPUTS)), [*map(len, inputs_by_kind)])
    return _Sources(kinds, np.concatenate(inputs_by_kind).astype(np.int64))


def _membership(labels: Indices, n_labels: int) -> csr_array:
    return csr_array(
        (np.ones(labels.size), labels, np.arange(labels.size + 1)), (labels.size, n_labels)
    )


def _variances(levels: csr_array, trends: csr_array, sources: _Sources) -> Array:
    """Over series and `_VARIANCES`."""
    by_kind = (levels.power(2) @ _membership(sources.kinds, len(INPUTS))).toarray()
    return np.column_stack([by_kind.sum(axis=1), trends.power(2).sum(axis=1), by_kind])
