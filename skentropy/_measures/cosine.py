"""Cosine similarity entropy of one channel or of composite vectors."""

import math
from dataclasses import dataclass
from typing import Any, Literal

from scipy.special import entr

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.groups import GroupMixin
from skentropy._base.sampling import SampledPairs, check_max_pairs, every_pair
from skentropy._cache import FeatureCache
from skentropy._checks import check_flag, check_real
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._input.channels import Group
from skentropy._kernels.pair_sums import angles
from skentropy._signals.embedding import Embedding
from skentropy._signals.scaling import (
    Preparation,
    about_median,
    standardised_about_median,
)
from skentropy._signals.series import Series
from skentropy._typing import Floats

__all__ = [
    "MultiscaleCosineSimilarityEntropy",
    "MultivariateMultiscaleCosineSimilarityEntropy",
    "cosine_similarity_entropy",
    "multivariate_cosine_similarity_entropy",
]


def automatic_r(n_channels: int) -> float:
    """Give the tolerance at which white noise has the same entropy for any count."""
    return 0.47 - 0.4 * n_channels**-0.71


@dataclass(frozen=True)
class Cosine(SampledPairs, Measure[Floats]):
    """The statistic is the share of pairs within an angle of pi times `r`."""

    embedding: Embedding
    r: float
    standardize: bool = False

    @property
    def preparation(self) -> Preparation:
        return standardised_about_median if self.standardize else about_median

    @property
    def scales_by_sd(self) -> bool:
        return self.standardize

    @property
    def mixes_channels(self) -> bool:
        return not self.standardize

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing), n_pairs=1)

    def work(self, length: int) -> float:
        return angles.work(length, self.embedding.dimension, self.max_pairs)

    def statistics(self, series: Series) -> Floats:
        span = self.embedding.span(series.spacing)
        packed = series.with_exact_zeros().packed(span)
        offsets = self.embedding.offsets(series.spacing)
        # In the plane, counting all pairs is quicker than most samples.
        in_plane = len(offsets) == 2
        sampling = every_pair(series) if in_plane else self.sampling(series, span)
        counts = angles.count_aligned(packed, offsets, math.pi * self.r, sampling)
        return series.pooled(counts) / series.n_pairs(span)

    def value(self, statistics: Floats) -> Estimate:
        return Estimate((entr(statistics) + entr(1 - statistics)) / math.log(2))


class _CosineEstimator(EntropyEstimator):
    r"""Compares templates by their angle.

    Parameters
    ----------
    r : float or 'auto'
        The largest angle of a match, as a fraction of :math:`\pi`. On :math:`p`
        channels 'auto' is :math:`0.47 - 0.4 \, p^{-0.71}`, which is 0.07 for one.
    """

    def _cosine(self, group: Group, standardize: bool) -> Cosine:
        embedding, angle = self._embedding(group), self._angle(group)
        return Cosine(
            embedding, angle, standardize, max_pairs=check_max_pairs(self.max_pairs)
        )

    def _angle(self, group: Group) -> float:
        if isinstance(self.r, str) and self.r == "auto":
            return automatic_r(len(group))
        return check_real("r, unless 'auto',", self.r, low=0, high=1)


class MultiscaleCosineSimilarityEntropy(_CosineEstimator):
    r"""Multiscale cosine similarity entropy, which rises with self-correlation.

    The channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    templates at an angle of at most :math:`\pi r`, where zero vectors match nothing,

    .. math:: \mathrm{CSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    References
    ----------
    Chanwimalueang and Mandic, "Cosine similarity entropy: self-correlation-based
    complexity analysis of dynamical systems", Entropy 19, 652, 2017,
    doi:10.3390/e19120652.

    Examples
    --------
    >>> from skentropy import MultiscaleCosineSimilarityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleCosineSimilarityEntropy(scales=3).fit_transform(X).round(2)
    array([[0.37, 0.36, 0.36]])
    """

    _prefix = "mcse"
    _name = "cosine similarity entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float | Literal["auto"] = "auto",
        undefined: hints.UndefinedPolicy = "bound",
        max_pairs: hints.Integer | float | None = None,
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Cosine:
        return self._cosine(group, standardize=False)


class MultivariateMultiscaleCosineSimilarityEntropy(GroupMixin, _CosineEstimator):
    r"""Multivariate multiscale cosine similarity entropy (MMCSE).

    Each channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    composite vectors at an angle of at most :math:`\pi r`,

    .. math:: \mathrm{MMCSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    Parameters
    ----------
    standardize : bool
        Whether to divide each channel by its SD too. The paper does not, though one
        loud channel then dominates.

    References
    ----------
    Xiao, Chanwimalueang and Mandic, "Multivariate multiscale cosine similarity
    entropy", 2022.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleCosineSimilarityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateMultiscaleCosineSimilarityEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[0.36, 0.36, 0.36]])
    """

    _prefix = "mmcse"
    _name = "multivariate cosine similarity entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integers = 2,
        delay: hints.Integers = 1,
        r: float | Literal["auto"] = "auto",
        standardize: bool = False,
        undefined: hints.UndefinedPolicy = "bound",
        max_pairs: hints.Integer | float | None = None,
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Cosine:
        return self._cosine(group, check_flag("standardize", self.standardize))


@documented_by(MultiscaleCosineSimilarityEntropy, of_white_noise="0.37")
def cosine_similarity_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 2,
    delay: hints.Integer = 1,
    r: float | Literal["auto"] = "auto",
    undefined: hints.UndefinedPolicy = "nan",
    max_pairs: hints.Integer | float | None = None,
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the cosine similarity entropy of a series."""
    return apply(MultiscaleCosineSimilarityEntropy, locals())


@documented_by(MultivariateMultiscaleCosineSimilarityEntropy, of_white_noise="0.36")
def multivariate_cosine_similarity_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integers = 2,
    delay: hints.Integers = 1,
    r: float | Literal["auto"] = "auto",
    standardize: bool = False,
    undefined: hints.UndefinedPolicy = "nan",
    max_pairs: hints.Integer | float | None = None,
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the multivariate cosine similarity entropy of channels."""
    return apply(MultivariateMultiscaleCosineSimilarityEntropy, locals())
