"""Fuzzy entropy: sample entropy with a weight in place of the match."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias, get_args

import numpy as np

from skentropy._base import apply, documented_by, hints
from skentropy._base.groups import GroupMixin
from skentropy._base.sampling import SampledPairs, check_max_pairs
from skentropy._base.tolerance import ToleranceEstimator
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice, check_flag, check_real
from skentropy._input.channels import Group
from skentropy._kernels.pair_sums import extension_weights, weights
from skentropy._kernels.pair_sums.diagonals import n_visits
from skentropy._kernels.pair_sums.falloff import Falloff
from skentropy._measures.sample import Sample
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series
from skentropy._typing import Array

__all__ = [
    "MultiscaleFuzzyEntropy",
    "MultivariateMultiscaleFuzzyEntropy",
    "fuzzy_entropy",
    "multivariate_fuzzy_entropy",
]


Membership: TypeAlias = Literal["gaussian", "exponential", "sigmoid"]


@dataclass(frozen=True, kw_only=True)
class Fuzzy(SampledPairs, Sample):
    """Sums weights over the same pairs that `Sample` counts."""

    membership: str
    power: float
    centre: float
    remove_baseline: bool

    @property
    def is_sharp(self) -> bool:
        return False

    @property
    def _falloff(self) -> Falloff:
        width = self.radius
        if self.membership == "exponential":  # D**power / radius == (D / width)**power
            with np.errstate(over="ignore"):
                width = np.power(width, 1 / self.power)
        width = min(max(float(width), 1e-300), 1e300)
        is_sigmoid = self.membership == "sigmoid"
        return Falloff(is_sigmoid, width, self.power, self.centre)

    def _totals(
        self, series: Series, embeddings: tuple[Embedding, ...], radii: Sequence[float]
    ) -> Array:
        """Sum the weights at m and m + 1, for this setting alone: (2, 1, n_pools)."""
        span = self.embedding.span(series.spacing, 1)
        if series.n_channels == 1:
            return series.pooled(self._totals_by_sets(series, span))[:, None]
        # The two ways round sums differently, so a pool's own size must choose.
        sizes, places = np.unique(
            series.template_counts(span, series.spacing).counts[0], return_inverse=True
        )
        cheaper = [
            self._work_by_sets(n) <= self._work_by_blocks(n) for n in sizes.tolist()
        ]
        by_sets = np.array(cheaper)[places]
        totals = np.empty((2, series.n_pools))
        for chosen, find in (
            (by_sets, self._totals_by_sets),
            (~by_sets, self._totals_by_blocks),
        ):
            if chosen.any():
                some = series if chosen.all() else series.pools(np.flatnonzero(chosen))
                totals[:, chosen] = some.pooled(find(some, span))
        return totals[:, None]

    def _totals_by_sets(self, series: Series, span: int) -> Array:
        """Sum over the vectors, and over each set: those with a channel extended."""
        packed, sampling = series.packed(span), self.sampling(series, span)
        how = self.remove_baseline, self._falloff, sampling

        def weigh(sets: Array) -> Array:
            return weights.sum_weights(packed, sets, *how)

        shorter = weigh(self.embedding.offsets(series.spacing)[None])
        extended = self.embedding.extensions(series.spacing)
        if self.method == "full":
            return np.array([shorter, weigh(extended)])
        return np.array([shorter, sum(map(weigh, extended[:, None]))])

    def _totals_by_blocks(self, series: Series, span: int) -> Array:
        """Give the same from each channel's distances, which suits many channels."""
        blocks = self.embedding.blocks(series.spacing)
        sums = extension_weights.sum_weights(
            series.packed(span), blocks, self._falloff, self.sampling(series, span)
        )
        return np.array(self._shorter_and_longer(*sums))

    def _work_by_sets(self, n: int) -> float:
        p, dimension = self.embedding.n_channels, self.embedding.dimension
        n_pairings = 1 + (p * p if self.method == "full" else p)
        each = weights.pair_work(dimension + 1, self._falloff)
        return n_pairings * (n_visits(n, self.max_pairs) * each + 3 * n * dimension)

    def _work_by_blocks(self, n: int) -> float:
        p, dimension = self.embedding.n_channels, self.embedding.dimension
        # Without the baseline, each extension moves all its coordinates.
        if self.remove_baseline or p == 1:
            return np.inf
        each = extension_weights.pair_work(dimension, p, self._falloff)
        return n_visits(n, self.max_pairs) * each + 3 * n * dimension


class _FuzzyEstimator(ToleranceEstimator):
    r"""Weighs pairs by their distance.

    Parameters
    ----------
    membership : {'gaussian', 'exponential', 'sigmoid'}
        The weight at distance :math:`D` and radius :math:`\rho`: :math:`\exp(-(D /
        \rho)^n)`, :math:`\exp(-D^n / \rho)` or :math:`1 / (1 + \exp((D - c) / \rho))`.
    power : float
        The power :math:`n` of the Gaussian and exponential weights.
    centre : float
        The distance :math:`c` at which the sigmoid is a half. The default is our
        reading.
    remove_baseline : bool
        Whether to subtract from each template its own mean.
    """

    def _fuzzy(self, group: Group, method: str) -> Fuzzy:
        return Fuzzy(
            *self._tolerance(group, above_zero=True),
            method=method,
            membership=check_choice(
                "membership", self.membership, get_args(Membership)
            ),
            power=check_real("power", self.power, low=0, above_low=True),
            centre=check_real("centre", self.centre, low=0),
            remove_baseline=check_flag("remove_baseline", self.remove_baseline),
            max_pairs=check_max_pairs(self.max_pairs),
        )


class MultiscaleFuzzyEntropy(_FuzzyEstimator):
    r"""Multiscale fuzzy entropy: sample entropy with a weight in place of the match.

    With :math:`\mu` the membership function and :math:`D^k_{ij}` the distance between
    two standardised templates of length :math:`k`,

    .. math:: \mathrm{FuzzyEn} = \ln \frac{\sum_{i<j} \mu(D^m_{ij})}
                                          {\sum_{i<j} \mu(D^{m+1}_{ij})}.

    It is undefined only where all weights underflow. Short of that, a few dozen samples
    or a tiny `r` can give values far above the bound.

    Parameters
    ----------
    r : float
        The tolerance, which sets the radius of the membership function.

    References
    ----------
    Chen, Zhuang, Yu and Wang, "Measuring complexity using FuzzyEn, ApEn, and SampEn",
    Medical Engineering & Physics 31, 61–68, 2009, doi:10.1016/j.medengphy.2008.04.005.

    Xie, He and Liu, "Measuring time series regularity using nonlinear similarity-based
    sample entropy", Physics Letters A 372, 7140–7146, 2008.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleFuzzyEntropy(scales=3).fit_transform(X).round(2)
    array([[2.44, 2.12, 1.88]])
    """

    _prefix = "mfe"
    _name = "fuzzy entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        membership: Membership = "gaussian",
        power: float = 2,
        centre: float = 0.5,
        remove_baseline: bool = True,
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

    def _measure(self, group: Group) -> Fuzzy:
        return self._fuzzy(group, "full")


class MultivariateMultiscaleFuzzyEntropy(GroupMixin, _FuzzyEstimator):
    r"""Multivariate multiscale fuzzy entropy: one curve for a group of channels.

    :class:`MultivariateMultiscaleEntropy` with a weight :math:`\mu(D)` in place of the
    match: :math:`\ln(B / A)`, where :math:`B` and :math:`A` are the mean weights of
    the pairs of composite vectors before and after extending them.

    References
    ----------
    Ahmed et al., "A multivariate multiscale fuzzy entropy algorithm with application to
    uterine EMG complexity analysis", Entropy 19(1), 2, 2016.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleFuzzyEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleFuzzyEntropy(scales=3).fit_transform(X).round(2)
    array([[0.53, 0.32, 0.25]])
    """

    _prefix = "mmfe"
    _name = "multivariate fuzzy entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integers = 2,
        delay: hints.Integers = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        membership: Membership = "exponential",
        power: float = 2,
        centre: float = 0.5,
        remove_baseline: bool = False,
        method: hints.MultivariateMethod = "full",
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

    def _measure(self, group: Group) -> Fuzzy:
        return self._fuzzy(
            group,
            check_choice("method", self.method, get_args(hints.MultivariateMethod)),
        )


@documented_by(MultiscaleFuzzyEntropy, of_white_noise="2.44")
def fuzzy_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 2,
    delay: hints.Integer = 1,
    r: float = 0.15,
    r_mode: hints.RadiusMode = "window",
    membership: Membership = "gaussian",
    power: float = 2,
    centre: float = 0.5,
    remove_baseline: bool = True,
    undefined: hints.UndefinedPolicy = "nan",
    max_pairs: hints.Integer | float | None = None,
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the fuzzy entropy of a series."""
    return apply(MultiscaleFuzzyEntropy, locals())


@documented_by(MultivariateMultiscaleFuzzyEntropy, of_white_noise="0.79")
def multivariate_fuzzy_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integers = 2,
    delay: hints.Integers = 1,
    r: float = 0.15,
    r_mode: hints.RadiusMode = "window",
    membership: Membership = "exponential",
    power: float = 2,
    centre: float = 0.5,
    remove_baseline: bool = False,
    method: hints.MultivariateMethod = "full",
    undefined: hints.UndefinedPolicy = "nan",
    max_pairs: hints.Integer | float | None = None,
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the multivariate fuzzy entropy of channels."""
    return apply(MultivariateMultiscaleFuzzyEntropy, locals())
