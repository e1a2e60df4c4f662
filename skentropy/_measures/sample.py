"""Sample entropy of one channel or of composite vectors."""

from dataclasses import dataclass

import numpy as np

from skentropy._base.tolerance import Matches, MatchRatio
from skentropy._kernels.packed.rows import Rows
from skentropy._kernels.pair_counts import extensions, matching
from skentropy._signals import Chunk
from skentropy._signals.series import Series
from skentropy._typing import Array

METHODS = ("full", "naive")


@dataclass(frozen=True)
class Sample(MatchRatio):
    """Each channel extends the vector in turn; "full" also compares across those."""

    method: str = "full"

    def statistics(self, series: Series) -> Matches:
        series = self.rescaled(series)
        span = self.embedding.span(series.spacing, 1)
        n_channels, n_shorter = series.n_channels, series.n_pairs(span)
        if n_channels == 1:
            totals = self._totals_by_sets(series, span)
            return Matches(series.pooled(totals) / n_shorter, n_shorter)
        n_longer = n_channels * n_shorter
        if self.method == "full":
            n_longer = series.n_pairs(span, n_channels)
        return Matches(self._totals(series, span) / [n_shorter, n_longer], n_longer)

    @property
    def is_direct(self) -> bool:
        return type(self) is Sample and self.r_mode in ("window", "absolute")

    def of_one_series(self, chunk: Chunk) -> float | None:
        (_, edges, firsts), sets = chunk.signals, self.embedding.extensions(1)
        n = chunk.longest - (span := self.embedding.span(1, 1))
        if n < 2:
            return None
        rows = Rows(
            self.preparation(chunk, None), edges, firsts, 1, 1, chunk.longest, span, 1
        )
        (shorter,), (longer,) = matching.count_pairs(rows, sets, self.radius).tolist()
        if not longer:
            return None
        # NumPy's logarithm, as in `value`: that of `math` may differ in the last bit.
        n_pairs = n * (n - 1) / 2
        return float(np.log(shorter / n_pairs)) - float(np.log(longer / n_pairs))

    def work(self, length: int) -> float:
        return min(self._work_by_sets(length), self._work_by_blocks(length))

    def _totals(self, series: Series, span: int) -> Array:
        """Give each cell's matches at the shorter length and at the longer."""
        # The two ways round sums differently, so a cell's own size must choose.
        sizes, places = np.unique(
            series.census(span, series.spacing).counts[0], return_inverse=True
        )
        cheaper = [
            self._work_by_sets(n) <= self._work_by_blocks(n) for n in sizes.tolist()
        ]
        by_sets = np.array(cheaper)[places]
        totals = np.empty((2, series.n_cells))
        for chosen, find in (
            (by_sets, self._totals_by_sets),
            (~by_sets, self._joined_blocks),
        ):
            if chosen.any():
                some = series if chosen.all() else series.cells(np.flatnonzero(chosen))
                totals[:, chosen] = some.pooled(find(some, span))
        return totals

    def _totals_by_sets(self, series: Series, span: int) -> Array:
        rows, spacing = series.rows(span), series.spacing
        if rows.n_channels == 1:
            return matching.count_pairs(
                rows, self.embedding.extensions(spacing), self.radius
            )

        def count(sets: Array) -> Array:
            return matching.count_pairs(rows, sets, self.radius)

        base, _, extras = self.embedding.blocks(spacing)
        if self.method == "full":
            pooled = count(self.embedding.extensions(spacing))
            return np.array([count(base[None])[1], pooled[1]])
        # Within a set the order of the coordinates is free, so the new one goes last.
        each = [count(np.append(base, extra)[None]) for extra in extras]
        return np.array([each[0][0], np.sum(each, axis=0)[1]])

    def _joined_blocks(self, series: Series, span: int) -> Array:
        base, like, unlike = self._totals_by_blocks(series, span)
        return np.array([base, like + unlike if self.method == "full" else like])

    def _totals_by_blocks(self, series: Series, span: int) -> Array:
        blocks = self.embedding.blocks(series.spacing)
        return extensions.count_extensions(series.rows(span), blocks, self.radius)

    def _work_by_sets(self, n: int) -> float:
        p, dimension = self.embedding.n_channels, self.embedding.dimension + 1
        if self.method == "full":
            return matching.work(p * n, dimension, p * n)
        return p * matching.work(n, dimension, p * n)

    def _work_by_blocks(self, n: int) -> float:
        if self.embedding.n_channels == 1:
            return np.inf
        return extensions.work(n, self.embedding.dimension, self.embedding.n_channels)
