"""One measure of some groups of channels, at the scales of one coarse-graining."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from skentropy._engine.measure import Estimate, Measure
from skentropy._kernels.compiler.parts import CALL_WORK
from skentropy._signals import Stretches
from skentropy._signals.series import Series
from skentropy._typing import Floats, Ints
from skentropy.coarse_graining._base import CoarseGraining

#: A filter that comes before all else, and makes of each channel a signal of its own.
Smoothing: TypeAlias = Callable[[Stretches], Stretches]

# What a series costs however short it is, in nanoseconds.
_SERIES_WORK = 200.0


@dataclass(frozen=True, eq=False)
class Method:
    """Everything that decides some values of a window's row, and where they go."""

    measure: Measure
    #: Shape (n_groups, group size): places among the channels of a chunk.
    groups: Ints
    coarse_graining: CoarseGraining
    scales: tuple[int, ...]
    #: Shape (n_groups, n_outputs, n_scales): places in the row.
    columns: Ints
    smoothing: Smoothing | None = None
    #: For each channel of a chunk, if the measure scales by a learned SD.
    train_sd: Floats | None = None


def series_work(measure: Measure, length: int) -> float:
    """Estimate the nanoseconds of measuring one series, at worst."""
    return measure.work(length) + _SERIES_WORK


def evaluate(measure: Measure, series: Series) -> Estimate:
    """Take a measure of every pool; those without what it needs are NaN."""
    span, n_templates, n_pairs = measure.needs(series.spacing)
    counts, fewest_templates, fewest_pairs, longest = series.template_counts(
        span, series.spacing
    )
    step = 1
    if series.n_pools > 1:  # so few at a time that Ctrl-C is soon noticed
        pool_work = series.n_pooled * series_work(measure, max(longest, 1))
        step = int(CALL_WORK / pool_work) + 1
    if (
        series.n_pools <= step
        and fewest_templates >= n_templates
        and fewest_pairs >= n_pairs
    ):
        return measure.value(measure.statistics(series))

    values = np.full((series.n_pools, measure.n_outputs), np.nan)
    bounded = np.zeros(values.shape, bool)
    usable = np.flatnonzero((counts[0] >= n_templates) & (counts[1] >= n_pairs))
    for start in range(0, len(usable), step):
        pools = usable[start : start + step]
        some = measure.value(measure.statistics(series.pools(pools)))
        values[pools] = some.values.reshape(len(pools), -1)
        if some.bounded is not None:
            bounded[pools] = some.bounded.reshape(len(pools), -1)
    return Estimate(values, bounded)
