"""What the measures that may compare a sample of the pairs have in common."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._checks import check_integer
from skentropy._kernels.pair_sums.diagonals import Sampling
from skentropy._signals.series import Series


@dataclass(frozen=True, kw_only=True)
class SampledPairs:
    """A measure that compares about `max_pairs` pairs of a pool that has more."""

    max_pairs: int | None = None

    def sampling(self, series: Series, span: int) -> Sampling:
        """Share the pairs among each pool's series, in rings of one pair a template."""
        n_pooled = series.n_pooled
        if self.max_pairs is None:
            return every_pair(series)
        n, n_pairs = series.template_counts(span, series.spacing).counts
        # Among fewer templates, a ring might hold no pair that is far enough apart.
        is_sampled = (n_pairs > self.max_pairs // n_pooled) & (n >= 2 * series.spacing)
        n_rings = np.maximum(self.max_pairs // n_pooled // n, 1)
        return Sampling((n_rings * is_sampled).repeat(n_pooled), n_pooled)


def every_pair(series: Series) -> Sampling:
    """Take no sample."""
    n_series = series.n_pools * series.n_pooled
    return Sampling(np.zeros(n_series, np.int64), series.n_pooled)


def check_max_pairs(given: Any) -> int | None:
    """Return a valid limit on the pairs, which may be written as in 1e7."""
    if given is None:
        return None
    if isinstance(given, float) and given.is_integer():
        given = int(given)
    return min(check_integer("max_pairs, unless None,", given), 2**62)  # an int64
