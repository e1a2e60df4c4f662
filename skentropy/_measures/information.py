"""Mutual information and transfer entropy of pairs of channels."""

import math
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias, get_args

import numpy as np

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.groups import PairMixin
from skentropy._base.histogram import shannon_entropy
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice
from skentropy._engine.measure import Estimate, Measure, Needs, Undefined
from skentropy._input.channels import Group, ordered_pairs
from skentropy._kernels.packed.products import covariances
from skentropy._kernels.packed.series import CHANNEL
from skentropy._kernels.patterns.codes import ordinal_codes
from skentropy._limits import MAX_M
from skentropy._signals.scaling import Preparation, as_they_come
from skentropy._signals.series import Series
from skentropy._typing import Floats, Ints

__all__ = [
    "MultiscaleMutualInformation",
    "MultiscaleTransferEntropy",
    "mutual_information",
    "transfer_entropy",
]

Kind: TypeAlias = Literal["gaussian", "ordinal"]
MAX_PATTERN_LENGTH = 9  # three patterns of 10 samples are past int64
# A smaller share of a variance is what rounding leaves of a perfect prediction.
_LEAST_SHARE = 1e-13


@dataclass(frozen=True)
class _Gaussian(Measure[Floats]):
    """The statistics are a residual variance without the first channel, and with it."""

    undefined = Undefined(
        "One channel predicts the other exactly",
        "the value at which rounding takes over",
        "Leave out channels that are copies of each other with `channels`",
    )

    def _residuals(self, series: Series, offsets: Ints, span: int, n: int) -> Floats:
        """Predict the last coordinate from the first `n`, and then from all others."""
        matrices = covariances(series.packed(span), offsets, series.n_pooled)
        variances = np.einsum("cii->ci", matrices).copy()
        varies = variances > series.pool_ties()[:, None] ** 2
        least = np.where(varies, _LEAST_SHARE * variances, np.inf)
        residuals = [variances[:, -1]]
        for own in range(len(offsets) - 1):  # Gaussian elimination
            pivots = matrices[:, own, own]
            # What the earlier coordinates give already predicts nothing more.
            pivots = np.where(pivots > least[:, own], pivots, np.inf)
            rest = matrices[:, own, own + 1 :]
            explained = rest[:, :, None] * (rest / pivots[:, None])[:, None]
            matrices[:, own + 1 :, own + 1 :] -= explained
            residuals.append(matrices[:, -1, -1].copy())
        return np.array([residuals[n], residuals[-1]]) / least[:, -1]

    def value(self, statistics: Floats) -> Estimate:
        alone, helped = np.maximum(statistics, 1.0)
        return Estimate(np.log(alone / helped) / 2, (helped == 1) & (alone > 1))


@dataclass(frozen=True)
class GaussianInformation(_Gaussian):
    """What a sample tells of the other channel's at the same time."""

    def needs(self, spacing: int) -> Needs:
        return Needs(0, n_templates=3)

    def statistics(self, series: Series) -> Floats:
        return self._residuals(series, np.array([0, CHANNEL]), 0, 0)


@dataclass(frozen=True)
class GaussianTransfer(_Gaussian):
    """What the first channel's past adds to the second's own, about its next sample."""

    m: int
    delay: int

    def needs(self, spacing: int) -> Needs:
        # One more than there are coefficients, as so many can be fitted exactly.
        return Needs(self.m * self.delay * spacing, n_templates=2 * self.m + 2)

    def work(self, length: int) -> float:
        return (length + 20.0 * self.m) * (self.m + 2) ** 2

    def statistics(self, series: Series) -> Floats:
        span = self.needs(series.spacing).span
        past = np.arange(0, span, self.delay * series.spacing)
        offsets = np.r_[CHANNEL + past, past, CHANNEL + span]
        return self._residuals(series, offsets, span, self.m)


@dataclass(frozen=True)
class OrdinalInformation(Measure[Floats]):
    """What a pattern tells of the other channel's that starts with it."""

    m: int
    delay: int

    @property
    def preparation(self) -> Preparation:
        return as_they_come

    def needs(self, spacing: int) -> Needs:
        return Needs((self.m - 1) * self.delay * spacing)

    def work(self, length: int) -> float:
        return 10.0 * length * self.m**2

    def _patterns(self, series: Series) -> Ints:
        signals, delay = series.signals, self.delay * series.spacing
        return ordinal_codes(
            signals.values, signals.bounds, self.m, delay, series.noise()
        )

    def _entropy(self, series: Series, *patterns: Ints) -> Floats:
        """Give the joint entropy of patterns that are laid out as one channel is."""
        codes, n_patterns = patterns[0], math.factorial(self.m)
        for each in patterns[1:]:
            codes = codes * n_patterns + each
        span, n_outcomes = self.needs(series.spacing).span, n_patterns ** len(patterns)
        return shannon_entropy(series.tally(codes, span, n_outcomes))

    def statistics(self, series: Series) -> Floats:
        a, b = map(self._patterns, [one := series.channel(0), series.channel(1)])
        return self._entropy(one, a) + self._entropy(one, b) - self._entropy(one, a, b)

    def value(self, statistics: Floats) -> Estimate:
        return Estimate(np.maximum(statistics, 0.0))  # but for rounding it is not less


@dataclass(frozen=True)
class OrdinalTransfer(OrdinalInformation):
    """What the first channel's pattern adds to the second's own, about its next."""

    def needs(self, spacing: int) -> Needs:
        return Needs(self.m * self.delay * spacing)

    def statistics(self, series: Series) -> Floats:
        a, b = map(self._patterns, [one := series.channel(0), series.channel(1)])
        later = np.roll(b, -self.delay * series.spacing)
        alone = self._entropy(one, later, b) - self._entropy(one, b)
        return alone - (self._entropy(one, later, b, a) - self._entropy(one, b, a))


class _InformationEstimator(PairMixin, EntropyEstimator):
    """Measures, in nats, what one channel tells of another.

    Parameters
    ----------
    kind : {'gaussian', 'ordinal'}
        'gaussian' sees linear dependence alone, and needs few samples. 'ordinal'
        compares the patterns of permutation entropy: it ignores outliers and sees
        nonlinear dependence too, but needs many samples for each joint pattern.
    """

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        kind: Kind = "gaussian",
        m: hints.Integer = 3,
        delay: hints.Integer = 1,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _checked(self, group: Group) -> tuple[bool, int, int]:
        """Give whether the kind is ordinal, `m` and the delay."""
        is_ordinal = check_choice("kind", self.kind, get_args(Kind)) == "ordinal"
        limits = (2, MAX_PATTERN_LENGTH) if is_ordinal else (1, MAX_M)
        embedding = self._embedding(group, *limits)
        return is_ordinal, embedding.m[0], embedding.delay[0]

    def _variant(self) -> str:
        return "ordinal" if self.kind == "ordinal" else "Gaussian"


class MultiscaleMutualInformation(_InformationEstimator):
    r"""Multiscale mutual information: how much two channels share.

    With :math:`\rho` the correlation of the two series, or with :math:`H` the entropy
    of the ordinal patterns :math:`a` and :math:`b` that start together,

    .. math:: I = -\tfrac{1}{2} \ln (1 - \rho^2), \qquad I = H(a) + H(b) - H(a, b).

    It is in nats, the same in both directions, and biased upward on short series. A
    flat channel gives 0. The Gaussian kind is undefined where :math:`|\rho|` is 1 but
    for rounding; its bound is the value at :math:`1 - \rho^2 = 10^{-13}`, about 15.

    Parameters
    ----------
    m : int
        The samples in an ordinal pattern, from 2 to 9. The Gaussian kind has none.
    delay : int
        The steps between those samples.

    References
    ----------
    Shannon, "A mathematical theory of communication", Bell System Technical Journal 27,
    379–423 and 623–656, 1948.

    Examples
    --------
    >>> from skentropy import MultiscaleMutualInformation
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> X[:, 1] += X[:, 0]
    >>> MultiscaleMutualInformation(scales=1).fit_transform(X).round(2)
    array([[0.34, 0.  , 0.  ]])
    """

    _prefix = "mmi"
    _name = "mutual information"

    def _measure(self, group: Group) -> Measure:
        is_ordinal, m, delay = self._checked(group)
        return OrdinalInformation(m, delay) if is_ordinal else GaussianInformation()


class MultiscaleTransferEntropy(_InformationEstimator):
    r"""Multiscale transfer entropy: how much one channel helps to predict another.

    It runs from the first channel :math:`a` of a pair to the second, :math:`b`. The
    Gaussian kind predicts :math:`b` by least squares, with an intercept, from its own
    last :math:`m` samples, without and with those of :math:`a`. The ordinal kind takes
    the pattern :math:`b'` that starts `delay` after the patterns :math:`a` and
    :math:`b`:

    .. math:: T = \tfrac{1}{2} \ln (\sigma^2_{b} / \sigma^2_{b, a}), \qquad
        T = H(b' \mid b) - H(b' \mid b, a),

    where the :math:`\sigma^2` are residual variances. The first is half of Granger
    causality. Both are in nats and **biased upward on short series**, so compare them
    with the values after shifting one channel far in time. A flat channel gives 0, as
    does one that its own past predicts exactly. If only the past of both does, the
    Gaussian kind is undefined, and its bound takes :math:`10^{-13}` of the variance as
    left over.

    Parameters
    ----------
    m : int
        The past samples of each channel: up to 100, or from 2 to 9 in a pattern.
    delay : int
        The steps between those samples, and on to the one that is predicted.
    channels : list of int or str, or list of pairs
        The indices or names of the channels of which to take every pair, both ways, or
        the (source, target) pairs themselves. None for every pair; input with a single
        channel is then paired with itself.

    References
    ----------
    Schreiber, "Measuring information transfer", Physical Review Letters 85, 461–464,
    2000, doi:10.1103/PhysRevLett.85.461.

    Staniek and Lehnertz, "Symbolic transfer entropy", Physical Review Letters 100,
    158101, 2008, doi:10.1103/PhysRevLett.100.158101.

    Examples
    --------
    >>> from skentropy import MultiscaleTransferEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> X[:, 1, 1:] += X[:, 0, :-1]  # the first channel drives the second
    >>> MultiscaleTransferEntropy(scales=1).fit_transform(X).round(2)
    array([[0.33, 0.  ]])
    """

    _prefix = "mte"
    _name = "transfer entropy"
    _grouping = ordered_pairs

    def _measure(self, group: Group) -> Measure:
        is_ordinal, m, delay = self._checked(group)
        return (OrdinalTransfer if is_ordinal else GaussianTransfer)(m, delay)


@documented_by(MultiscaleMutualInformation, of_white_noise="0.0")
def mutual_information(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    kind: Kind = "gaussian",
    m: hints.Integer = 3,
    delay: hints.Integer = 1,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the mutual information of two channels."""
    return apply(MultiscaleMutualInformation, locals())


@documented_by(MultiscaleTransferEntropy, of_white_noise="0.0")
def transfer_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    kind: Kind = "gaussian",
    m: hints.Integer = 3,
    delay: hints.Integer = 1,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the transfer entropy from the first of two channels to the second."""
    return apply(MultiscaleTransferEntropy, locals() | {"channels": [(0, 1)]})
