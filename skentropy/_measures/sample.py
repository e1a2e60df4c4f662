"""Sample entropy, with any coarse-graining and in its published multiscale forms."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from skentropy import coarse_graining as cg
from skentropy._base import apply, documented_by, hints
from skentropy._base.tolerance import Matches, MatchRatio, ToleranceEstimator
from skentropy._cache import FeatureCache
from skentropy._checks import check_integer
from skentropy._engine.together import Countable
from skentropy._input.channels import Group
from skentropy._kernels.pair_counts import extensions, matching
from skentropy._kernels.pair_counts.matching import Templates
from skentropy._limits import MAX_SCALES
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series
from skentropy._typing import Array
from skentropy.coarse_graining._base import CoarseGraining

__all__ = [
    "CompositeMultiscaleEntropy",
    "GeneralizedMultiscaleEntropy",
    "HierarchicalEntropy",
    "ModifiedMultiscaleEntropy",
    "MultiscaleEntropy",
    "RefinedCompositeMultiscaleEntropy",
    "RefinedMultiscaleEntropy",
    "sample_entropy",
]


@lru_cache(maxsize=256)
def _templates(
    embeddings: tuple[Embedding, ...], spacing: int, method: str
) -> tuple[Templates, ...]:
    """Give each embedding's vectors, and then their extensions."""
    return tuple(
        Templates.of(sets, own.span(spacing, 1), across_sets=method == "full")
        for own in embeddings
        for sets in (own.offsets(spacing)[None], own.extensions(spacing))
    )


@dataclass(frozen=True)
class Sample(Countable[Matches], MatchRatio):
    """Sample entropy of a group, each of whose channels extends the vector in turn."""

    #: Whether those extensions are compared with each other; idle for one channel.
    method: str = "full"

    def statistics_for(
        self, series: Series, embeddings: tuple[Embedding, ...], radii: Sequence[float]
    ) -> list[Matches]:
        series, n_channels, found = self.rescaled(series), series.n_channels, []
        totals = self._totals(series, embeddings, radii)
        for at, embedding in enumerate(embeddings):
            span = embedding.span(series.spacing, 1)
            n_compared = n_longer = series.n_pairs(span)
            if n_channels > 1:
                n_longer = n_channels * n_compared
                if self.method == "full":
                    n_longer = series.n_pairs(span, n_channels)
                n_compared = np.array([[n_compared], [n_longer]])
            found.append(Matches(totals[2 * at : 2 * at + 2] / n_compared, n_longer))
        return found

    def work(self, length: int) -> float:
        return min(self._work_by_sets(length), self._work_by_blocks(length))

    def _totals(
        self, series: Series, embeddings: tuple[Embedding, ...], radii: Sequence[float]
    ) -> Array:
        """Count the matches of `_templates`, shape (n_templates, n_radii, n_pools)."""
        spacing, long = series.spacing, 10**5
        if series.n_channels == 1 or self._work_by_sets(long) <= self._work_by_blocks(
            long
        ):
            packed = series.packed(embeddings[0].span(spacing, 1))
            wanted = _templates(embeddings, spacing, self.method)
            return series.pooled(matching.count_matches(packed, wanted, radii))
        totals = []
        for own in embeddings:
            packed, blocks = series.packed(own.span(spacing, 1)), own.blocks(spacing)
            each = [extensions.count_extensions(packed, blocks, r) for r in radii]
            totals += self._shorter_and_longer(*np.swapaxes(each, 0, 1))
        return series.pooled(np.array(totals))

    def _shorter_and_longer(
        self, base: Array, like: Array, unlike: Array
    ) -> list[Array]:
        return [base, like + unlike if self.method == "full" else like]

    def _work_by_sets(self, n: int) -> float:
        p, dimension = self.embedding.n_channels, self.embedding.dimension + 1
        if self.method == "full":
            return matching.work(p * n, dimension, p * n)
        return p * matching.work(n, dimension, p * n)

    def _work_by_blocks(self, n: int) -> float:
        if self.embedding.n_channels == 1:
            return np.inf
        return extensions.work(n, self.embedding.dimension, self.embedding.n_channels)


class SampleEntropyEstimator(ToleranceEstimator):
    """The sample entropy of each channel, under a coarse-graining of a subclass.

    References
    ----------
    Richman and Moorman, "Physiological time-series analysis using approximate entropy
    and sample entropy", American Journal of Physiology 278, H2039–H2049, 2000,
    doi:10.1152/ajpheart.2000.278.6.H2039.
    """

    _name = "sample entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Sample:
        return Sample(*self._tolerance(group))


class MultiscaleEntropy(ToleranceEstimator):
    r"""Multiscale entropy (MSE): the sample entropy of each channel at each scale.

    Of the :math:`N - m d` templates of a series, :math:`B` pairs match at length
    :math:`m` and :math:`A` pairs at length :math:`m + 1`. The entropy is

    .. math:: \mathrm{SampEn} = \ln (B / A).

    References
    ----------
    Richman and Moorman, "Physiological time-series analysis using approximate entropy
    and sample entropy", American Journal of Physiology 278, H2039–H2049, 2000,
    doi:10.1152/ajpheart.2000.278.6.H2039.

    Costa, Goldberger and Peng, "Multiscale entropy analysis of complex physiologic time
    series", Physical Review Letters 89, 068102, 2002,
    doi:10.1103/PhysRevLett.89.068102.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.19, 1.92]])
    """

    _prefix = "mse"
    _name = "sample entropy"

    def _measure(self, group: Group) -> Sample:
        return Sample(*self._tolerance(group))


class CompositeMultiscaleEntropy(SampleEntropyEstimator):
    r"""Composite multiscale entropy (CMSE), also published as short-time MSE.

    Sample entropy, averaged over the block means from each offset :math:`k`:

    .. math:: \mathrm{CMSE}(s) = \frac{1}{s} \sum_{k=0}^{s-1} \ln (B_k / A_k).

    References
    ----------
    Wu, Wu, Lin, Wang and Lee, "Time series analysis using composite multiscale
    entropy", Entropy 15, 1069–1084, 2013, doi:10.3390/e15031069.

    Examples
    --------
    >>> from skentropy import CompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> CompositeMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.16, 1.92]])
    """

    _prefix = "cmse"
    _fixed_coarse_graining = cg.Composite


class RefinedCompositeMultiscaleEntropy(SampleEntropyEstimator):
    r"""Refined composite multiscale entropy (RCMSE), the steadiest on short windows.

    The matches of the block means from each offset :math:`k` add up first:

    .. math:: \mathrm{RCMSE}(s) = \ln \Big( \sum_k B_k \Big/ \sum_k A_k \Big).

    References
    ----------
    Wu, Wu, Lin, Lee and Peng, "Analysis of complex time series using refined composite
    multiscale entropy", Physics Letters A 378, 1369–1374, 2014,
    doi:10.1016/j.physleta.2014.03.034.

    Examples
    --------
    >>> from skentropy import RefinedCompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> RefinedCompositeMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.16, 1.92]])
    """

    _prefix = "rcmse"
    _fixed_coarse_graining = cg.RefinedComposite


class RefinedMultiscaleEntropy(SampleEntropyEstimator):
    r"""Refined multiscale entropy (RMSE): no aliasing, and a radius per scale.

    Sample entropy, :math:`\ln(B/A)`, of every :math:`s`-th sample after a Butterworth
    low-pass at :math:`1/s` of the Nyquist frequency, with the radius taken from that
    series. White noise gives a level curve. See
    :class:`~skentropy.coarse_graining.Butterworth`.

    Parameters
    ----------
    order : int
        The order of the filter, which runs forward and backward (our reading).

    References
    ----------
    Valencia et al., "Refined multiscale entropy: application to 24-h Holter recordings
    of heart period variability in healthy and aortic stenosis subjects", IEEE
    Transactions on Biomedical Engineering 56, 2202–2213, 2009,
    doi:10.1109/TBME.2009.2021986.

    Examples
    --------
    >>> from skentropy import RefinedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> RefinedMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.49, 2.56]])
    """

    _prefix = "rmse"
    _fixed_coarse_graining = cg.Butterworth

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "scale",
        order: hints.Integer = 6,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())


class ModifiedMultiscaleEntropy(SampleEntropyEstimator):
    r"""Modified multiscale entropy, for short series: moving averages keep the length.

    Sample entropy, :math:`\ln(B/A)`, of the :math:`N - s + 1` running means of
    :math:`s` samples, at delay :math:`s d`, over pairs at least :math:`s` apart.

    References
    ----------
    Wu, Wu, Lee and Lin, "Modified multiscale entropy for short-term time series
    analysis", Physica A 392, 5865–5873, 2013, doi:10.1016/j.physa.2013.07.075.

    Examples
    --------
    >>> from skentropy import ModifiedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> ModifiedMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.15, 1.92]])
    """

    _prefix = "modmse"
    _fixed_coarse_graining = cg.MovingAverage


class GeneralizedMultiscaleEntropy(SampleEntropyEstimator):
    r"""Generalized multiscale entropy: the complexity of a signal's volatility.

    Sample entropy, :math:`\ln(B/A)`, of a central moment of each block of the
    standardised signal, :math:`\sum_i (z_i - \bar z)^k / (s - 1)`. Scales start at 2.

    Parameters
    ----------
    moment : int
        The order :math:`k` of the moment, from 2, the variance, to 10.

    References
    ----------
    Costa and Goldberger, "Generalized multiscale entropy analysis: application to
    quantifying the complex volatility of human heartbeat time series", Entropy 17,
    1197–1203, 2015, doi:10.3390/e17031197.

    Examples
    --------
    >>> from skentropy import GeneralizedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> GeneralizedMultiscaleEntropy(scales=4).fit_transform(X).round(2)
    array([[1.7 , 1.94, 1.99]])
    """

    _prefix = "gmse"
    _fixed_coarse_graining = cg.Variance

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        moment: hints.Integer = 2,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())


class HierarchicalEntropy(SampleEntropyEstimator):
    r"""Hierarchical entropy, which looks at high frequencies as well as low.

    Sample entropy, :math:`\ln(B/A)`, of each node of a tree. Node 1 is the signal;
    node :math:`k` has the children :math:`2k`, the means of its consecutive pairs, and
    :math:`2k + 1`, half their differences. The nodes take the place of scales.

    Parameters
    ----------
    levels : int
        The depth of the tree, at most 12, which gives nodes 1 to ``2**levels - 1``.

    References
    ----------
    Jiang, Peng and Xu, "Hierarchical entropy analysis for biological signals", Journal
    of Computational and Applied Mathematics 236, 728–742, 2011,
    doi:10.1016/j.cam.2011.06.007.

    Examples
    --------
    >>> from skentropy import HierarchicalEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> HierarchicalEntropy(levels=2).fit_transform(X).round(2)
    array([[2.49, 2.19, 2.13]])
    """

    _prefix = "he"
    _fixed_coarse_graining = cg.Hierarchical

    def __init__(
        self,
        levels: hints.Integer = 4,
        *,
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _scales(self, coarse_graining: CoarseGraining) -> tuple[int, ...]:
        levels = check_integer("levels", self.levels, high=MAX_SCALES.bit_length() - 1)
        return tuple(range(1, 2**levels))


@documented_by(MultiscaleEntropy, of_white_noise="2.52")
def sample_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 2,
    delay: hints.Integer = 1,
    r: float = 0.15,
    r_mode: hints.RadiusMode = "window",
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the sample entropy of a series."""
    return apply(MultiscaleEntropy, locals())
