"""Coarse-graining by means of consecutive samples."""

from collections.abc import Sequence

from skentropy._kernels.packed.block_means import block_means, running_means
from skentropy._signals import Stretches
from skentropy.coarse_graining._base import LowPass


class Mean(LowPass):
    r"""Means of consecutive blocks, the default; named ``"mean"``.

    At scale :math:`s`, :math:`y_j = (x_{js} + \dots + x_{js+s-1}) / s`. Samples left
    over at the end are dropped.

    References
    ----------
    Costa, Goldberger and Peng, "Multiscale entropy analysis of complex physiologic time
    series", Physical Review Letters 89, 068102, 2002,
    doi:10.1103/PhysRevLett.89.068102.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(coarse_graining=coarse_graining.Mean())
    MultiscaleEntropy(coarse_graining=Mean())
    """

    name = "mean"

    def series(self, signals: Stretches, scale: int) -> Stretches:
        if scale == 1:
            return signals
        layout = signals.layout(scale)
        means = layout.empty()
        block_means(signals.values, layout.sources, layout.edges, scale, means.values)
        return means


class _RunningMeans(LowPass):
    def series(self, signals: Stretches, scale: int) -> Stretches:
        if scale == 1:
            return signals
        n_offsets, _ = self.shape(0, scale)
        layout = signals.layout(n_offsets, scale - 1, n_offsets)
        means = layout.empty()
        running_means(signals.values, *layout, scale, n_offsets, means.values)
        return means

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        return n_channels * n_times * sum(1 + min(s, n_times) / 16 for s in scales)


class Composite(_RunningMeans):
    r"""Block means from every offset, their entropies averaged; named ``"composite"``.

    At scale :math:`s` there are :math:`s` series,
    :math:`y_{k,j} = (x_{js+k} + \dots + x_{js+k+s-1}) / s`, all cut to
    :math:`\lfloor (N-s+1)/s \rfloor` points. An undefined value is bounded before the
    average. Also published as short-time multiscale entropy.

    References
    ----------
    Wu, Wu, Lin, Wang and Lee, "Time series analysis using composite multiscale
    entropy", Entropy 15, 1069–1084, 2013, doi:10.3390/e15031069.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy, coarse_graining
    >>> MultiscaleFuzzyEntropy(coarse_graining=coarse_graining.Composite())
    MultiscaleFuzzyEntropy(coarse_graining=Composite())
    """

    name = "composite"

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return scale, max(n_times - scale + 1, 0) // scale


class RefinedComposite(Composite):
    r"""Block means from every offset, pooled; named ``"refined_composite"``.

    The series are those of :class:`Composite`, but their counts, sums or histograms
    add up before the entropy is taken: :math:`\ln(\sum_k B_k / \sum_k A_k)` for sample
    entropy. It varies least on short windows and is seldom undefined.

    References
    ----------
    Wu, Wu, Lin, Lee and Peng, "Analysis of complex time series using refined composite
    multiscale entropy", Physics Letters A 378, 1369–1374, 2014,
    doi:10.1016/j.physleta.2014.03.034.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy, coarse_graining
    >>> MultiscaleFuzzyEntropy(coarse_graining=coarse_graining.RefinedComposite())
    MultiscaleFuzzyEntropy(coarse_graining=RefinedComposite())
    """

    name = "refined_composite"
    pools_statistics = True


class MovingAverage(_RunningMeans):
    r"""Running means, which keep the length; named ``"moving_average"``.

    At scale :math:`s`, :math:`y_j = (x_j + \dots + x_{j+s-1}) / s`. The delay is
    multiplied by :math:`s`, and templates less than :math:`s` apart are not compared,
    as they match merely by sharing samples.

    References
    ----------
    Wu, Wu, Lee and Lin, "Modified multiscale entropy for short-term time series
    analysis", Physica A 392, 5865–5873, 2013, doi:10.1016/j.physa.2013.07.075.

    Examples
    --------
    >>> from skentropy import MultiscalePermutationEntropy, coarse_graining
    >>> MultiscalePermutationEntropy(coarse_graining=coarse_graining.MovingAverage())
    MultiscalePermutationEntropy(coarse_graining=MovingAverage())
    """

    name = "moving_average"

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return 1, max(n_times - scale + 1, 0)

    def spacing(self, scale: int) -> int:
        return scale
