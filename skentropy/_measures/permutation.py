"""Permutation entropy, with the patterns of all channels pooled."""

import math
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.groups import GroupMixin
from skentropy._base.histogram import HistogramMeasure
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice
from skentropy._input.channels import Group
from skentropy._kernels.patterns.codes import ordinal_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._kernels.patterns.weights import amplitudes, variances
from skentropy._signals.scaling import Preparation, as_they_come, standardised
from skentropy._signals.series import Series

__all__ = [
    "MultiscalePermutationEntropy",
    "MultivariateMultiscalePermutationEntropy",
    "multivariate_permutation_entropy",
    "permutation_entropy",
]


MAX_PATTERN_LENGTH = 20  # 21! is past int64
Weights: TypeAlias = Literal["variance", "amplitude"]
WEIGHTS = {"variance": variances, "amplitude": amplitudes}


@dataclass(frozen=True)
class Permutation(HistogramMeasure):
    """The channels share one dimension and one delay."""

    weights: str | None = None

    @property
    def n_outcomes(self) -> int:
        return math.factorial(self.embedding.m[0])

    @property
    def preparation(self) -> Preparation:
        return as_they_come if self.weights is None else standardised

    def work(self, length: int) -> float:
        return length * self.embedding.dimension * self.embedding.m[0] / 2

    def statistics(self, series: Series) -> Tally:
        m, delay = self.embedding.m[0], self.embedding.delay[0] * series.spacing
        values, bounds = series.signals.values, series.signals.bounds
        noise, weights = series.noise, None
        if self.weights is not None:
            noise, weights = series.ties, WEIGHTS[self.weights](values, m, delay)
        codes = ordinal_codes(values, bounds, m, delay, noise())
        return series.tally(codes, (m - 1) * delay, self.n_outcomes, weights)


class _PermutationEstimator(EntropyEstimator):
    """Counts ordinal patterns.

    Parameters
    ----------
    m : int
        The number of samples in a pattern, from 2 to 20.
    weights : {None, 'variance', 'amplitude'}
        What a template adds to its pattern. None: 1. 'variance': its variance, which
        gives weighted permutation entropy. 'amplitude': half the mean size of its
        standardised samples and half that of their differences, which gives the
        amplitude-aware form; the standardising is our reading.
    """

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 3,
        delay: hints.Integer = 1,
        normalize: bool = True,
        weights: Weights | None = None,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Permutation:
        if self.weights is not None:
            check_choice("weights, unless None,", self.weights, WEIGHTS)
        embedding = self._embedding(group, 2, MAX_PATTERN_LENGTH)
        return Permutation(embedding, self._normalize(), self.weights)

    def _variant(self) -> str:
        return "" if self.weights is None else f"{self.weights}-weighted"


class MultiscalePermutationEntropy(_PermutationEstimator):
    r"""Multiscale permutation entropy, which looks only at the order of samples.

    With :math:`p_\pi` the share of templates whose samples are in the order
    :math:`\pi`, ties ranked by position,

    .. math:: \mathrm{PE} = -\sum_\pi p_\pi \ln p_\pi \Big/ \ln m!.

    References
    ----------
    Bandt and Pompe, "Permutation entropy: a natural complexity measure for time
    series", Physical Review Letters 88, 174102, 2002,
    doi:10.1103/PhysRevLett.88.174102.

    Fadlallah, Chen, Keil and Príncipe, "Weighted-permutation entropy: a complexity
    measure for time series incorporating amplitude information", Physical Review E 87,
    022911, 2013, doi:10.1103/PhysRevE.87.022911, for ``weights='variance'``.

    Azami and Escudero, "Amplitude-aware permutation entropy: illustration in spike
    detection and signal segmentation", Computer Methods and Programs in Biomedicine
    128, 40–51, 2016, doi:10.1016/j.cmpb.2016.02.008, for ``weights='amplitude'``.

    Examples
    --------
    >>> from skentropy import MultiscalePermutationEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscalePermutationEntropy(scales=3, m=5).fit_transform(X).round(2)
    array([[0.99, 0.99, 0.98]])
    """

    _prefix = "mpe"
    _name = "permutation entropy"


class MultivariateMultiscalePermutationEntropy(GroupMixin, _PermutationEstimator):
    r"""Multivariate multiscale permutation entropy: one curve for a group of channels.

    The ordinal patterns of all channels go into one histogram :math:`p_\pi`, and the
    value is :math:`-\sum_\pi p_\pi \ln p_\pi / \ln m!`.

    Parameters
    ----------
    m : int
        The number of samples in a pattern, from 2 to 20.
    delay : int
        The steps between them.

    References
    ----------
    Bandt and Pompe, "Permutation entropy: a natural complexity measure for time
    series", Physical Review Letters 88, 174102, 2002,
    doi:10.1103/PhysRevLett.88.174102.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscalePermutationEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateMultiscalePermutationEntropy(scales=3, m=6)
    >>> entropy.fit_transform(X).round(2)
    array([[0.99, 0.98, 0.97]])
    """

    _joins_templates = False
    _prefix = "mmpe"
    _name = "multivariate permutation entropy"


@documented_by(MultiscalePermutationEntropy, of_white_noise="1.0")
def permutation_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 3,
    delay: hints.Integer = 1,
    normalize: bool = True,
    weights: Weights | None = None,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the permutation entropy of a series."""
    return apply(MultiscalePermutationEntropy, locals())


@documented_by(MultivariateMultiscalePermutationEntropy, of_white_noise="1.0")
def multivariate_permutation_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 3,
    delay: hints.Integer = 1,
    normalize: bool = True,
    weights: Weights | None = None,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the multivariate permutation entropy of channels."""
    return apply(MultivariateMultiscalePermutationEntropy, locals())
