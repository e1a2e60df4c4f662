"""Coarse-graining by a statistic of each block other than its mean."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from skentropy._checks import check_integer
from skentropy._signals import Stretches
from skentropy._typing import Floats
from skentropy.coarse_graining._base import CoarseGraining

MAX_MOMENT = 10


def _median(cut: Floats) -> Floats:
    # Sorting is several times faster than `numpy.median`.
    ordered, n = np.sort(cut), cut.shape[1]
    return (ordered[:, (n - 1) // 2] + ordered[:, n // 2]) / 2


def _by_block(
    statistic: Callable[[Floats], Floats], signals: Stretches, size: int
) -> Stretches:
    """Reduce an array with a row for each whole block."""
    layout = signals.layout(size)
    samples = layout._replace(edges=size * layout.edges).filled(signals.values).values
    return Stretches(statistic(samples.reshape(-1, size)), layout.edges, layout.firsts)


def _central_moment(cut: Floats, moment: int) -> Floats:
    scale = cut.shape[1]
    # NumPy reduces a short last axis slowly, and adds so few terms in order either way.
    samples, axis = (cut.T.copy(), 0) if scale < 8 else (cut, 1)
    deviations = samples - samples.take([0], axis)  # so that a flat block gives 0
    deviations -= deviations.sum(axis, keepdims=True) / scale
    with np.errstate(over="ignore", invalid="ignore"):
        # NumPy's power is many times slower than multiplying.
        moments = reduce(np.multiply, [deviations] * moment).sum(axis) / (scale - 1)
    if not np.abs(moments).max(initial=0.0) < 1e300:
        raise ValueError(
            f"Moment {moment} of this signal overflows. Rescale the signal, or choose "
            "an r_mode that standardises it."
        )
    return moments


@dataclass(eq=False, repr=False)
class Variance(CoarseGraining):
    r"""The variance of each block, or a higher moment; named ``"variance"``.

    At scale :math:`s`, :math:`y_j = \sum_i (x_i - \bar x_j)^k / (s - 1)` over block
    :math:`j`, taken after the measure's own standardising, if any. Scales start at 2.
    The divisor :math:`s - 1` for moments above 2 is our reading.

    Parameters
    ----------
    moment : int, default=2
        The order :math:`k` of the central moment, from 2 to 10.

    References
    ----------
    Costa and Goldberger, "Generalized multiscale entropy analysis: application to
    quantifying the complex volatility of human heartbeat time series", Entropy 17,
    1197–1203, 2015, doi:10.3390/e17031197.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(coarse_graining=coarse_graining.Variance(moment=3))
    MultiscaleEntropy(coarse_graining=Variance(moment=3))
    """

    moment: int = 2
    name = "variance"
    first_scale = 2

    def check(self) -> None:
        check_integer("moment", self.moment, low=2, high=MAX_MOMENT)

    def series(self, signals: Stretches, scale: int) -> Stretches:
        moment = int(self.moment)
        return _by_block(lambda cut: _central_moment(cut, moment), signals, scale)


class StandardDeviation(CoarseGraining):
    r"""The standard deviation of each block; named ``"std"``.

    At scale :math:`s`, :math:`y_j = \sqrt{\sum_i (x_i - \bar x_j)^2 / (s - 1)}`, the
    root of :class:`Variance`. Scales start at 2.

    References
    ----------
    Costa and Goldberger, "Generalized multiscale entropy analysis: application to
    quantifying the complex volatility of human heartbeat time series", Entropy 17,
    1197–1203, 2015, doi:10.3390/e17031197.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(coarse_graining=coarse_graining.StandardDeviation())
    MultiscaleEntropy(coarse_graining=StandardDeviation())
    """

    name = "std"
    first_scale = 2

    def series(self, signals: Stretches, scale: int) -> Stretches:
        return _by_block(lambda cut: np.sqrt(_central_moment(cut, 2)), signals, scale)


class Median(CoarseGraining):
    r"""The median of each block, which ignores outliers; named ``"median"``.

    At scale :math:`s`, :math:`y_j = \mathrm{median}(x_{js}, \dots, x_{js+s-1})`.

    References
    ----------
    Lo et al., "Outlier-resilient complexity analysis of heartbeat dynamics", Scientific
    Reports 5, 8836, 2015.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(coarse_graining=coarse_graining.Median())
    MultiscaleEntropy(coarse_graining=Median())
    """

    name = "median"

    def series(self, signals: Stretches, scale: int) -> Stretches:
        return _by_block(_median, signals, scale)
