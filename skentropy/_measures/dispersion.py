"""Dispersion entropy of one channel or of composite vectors."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtr, ndtri

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.groups import GroupMixin
from skentropy._base.histogram import MAX_PATTERNS, HistogramMeasure
from skentropy._cache import FeatureCache
from skentropy._checks import check_flag, check_integer
from skentropy._input.channels import Group
from skentropy._kernels.patterns import subsequences
from skentropy._kernels.patterns.codes import classify, word_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._kernels.patterns.weights import add_memberships
from skentropy._signals.rounding import ROUNDING
from skentropy._signals.series import Series
from skentropy._typing import Array

__all__ = [
    "MultiscaleDispersionEntropy",
    "MultivariateMultiscaleDispersionEntropy",
    "dispersion_entropy",
    "multivariate_dispersion_entropy",
]


MAX_CLASSES = 256
# Composite and fuzzy templates spell so many patterns that most possible ones occur.
MAX_SHARED_PATTERNS = 2**20


@dataclass(frozen=True)
class Dispersion(HistogramMeasure):
    """Patterns are as long as the largest dimension of a channel."""

    n_classes: int
    sd_mode: str

    def __post_init__(self) -> None:
        if self.embedding.n_channels > 1:
            self._check_patterns(MAX_SHARED_PATTERNS, " for a group of channels")
        self._check_patterns(MAX_PATTERNS, "")

    def _check_patterns(self, limit: int, scope: str) -> None:
        if self.n_outcomes > limit:
            raise ValueError(
                f"n_classes={self.n_classes} and m={self._m} allow more patterns than "
                f"the limit of {limit:,}{scope}. Lower n_classes or m."
            )

    @property
    def _m(self) -> int:
        return max(self.embedding.m)

    @property
    def n_outcomes(self) -> int:
        return self.n_classes**self._m

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        dimension = self.embedding.dimension
        if self.embedding.n_channels == 1:
            return 4.0 * length * dimension
        return subsequences.work(length, dimension, self._m, self.n_classes)

    def _classes(self, series: Series) -> Array:
        # A value equal to the mean belongs above the middle edge, however it rounded.
        edges = ndtri(np.arange(1, self.n_classes) / self.n_classes) - ROUNDING
        return classify(series.scaled(self.sd_mode).signals.values, edges)

    def statistics(self, series: Series) -> Tally:
        classes = self._classes(series)
        span = self.embedding.span(series.spacing)
        if series.n_channels == 1:
            delay = self.embedding.delay[0] * series.spacing
            codes = word_codes(classes, self._m, delay, self.n_classes)
            return series.tally(codes, span, self.n_outcomes)
        places = series.templates(np.arange(len(classes)), span)
        starts = series.by_pool(series.holding(places).channel(0).signals)
        return subsequences.tally_subsequences(
            classes,
            starts.values,
            starts.bounds,
            series.template_counts(0).counts[0],
            self.embedding.offsets(series.spacing),
            self._m,
            self.n_classes,
        )


@dataclass(frozen=True)
class FluctuationDispersion(Dispersion):
    """Patterns are the differences of one channel's classes."""

    @property
    def n_outcomes(self) -> int:
        return (2 * self.n_classes - 1) ** (self._m - 1)

    def statistics(self, series: Series) -> Tally:
        classes = self._classes(series).astype(np.int16)
        delay, top = self.embedding.delay[0] * series.spacing, self.n_classes - 1
        digits = classes[delay:] - classes[:-delay] + top
        codes = word_codes(digits, self._m - 1, delay, 2 * top + 1)
        return series.tally(codes, (self._m - 1) * delay, self.n_outcomes)


@dataclass(frozen=True)
class FuzzyDispersion(Dispersion):
    """A sample of one channel is shared between the two nearest classes."""

    def __post_init__(self) -> None:
        self._check_patterns(MAX_SHARED_PATTERNS, " under fuzzy=True")

    def work(self, length: int) -> float:
        # Generous for the words, so that the tables of one call stay small.
        return length * (20.0 + 4 * 2**self._m) + 100.0 * self.n_outcomes

    def statistics(self, series: Series) -> Tally:
        values, edges, firsts = series.scaled(self.sd_mode).by_pool()
        levels = np.clip(self.n_classes * ndtr(values) - 0.5, 0, self.n_classes - 1)
        delay = self.embedding.delay[0] * series.spacing
        table = np.zeros((series.n_pools, self.n_outcomes))
        add_memberships(levels, edges, firsts, self._m, delay, self.n_classes, table)
        table[series.flat_pools()] = 0.0
        return Tally.from_table(table)


class _DispersionEstimator(EntropyEstimator):
    """Counts patterns of amplitude classes.

    Parameters
    ----------
    n_classes : int
        The number :math:`c` of classes, from 2 to 256.
    """

    def _dispersion(
        self, kind: type[Dispersion], group: Group, min_m: int = 1
    ) -> Dispersion:
        n_classes = check_integer("n_classes", self.n_classes, 2, MAX_CLASSES)
        return kind(
            self._embedding(group, min_m), self._normalize(), n_classes, self._sd_mode()
        )


class MultiscaleDispersionEntropy(_DispersionEstimator):
    r"""Multiscale dispersion entropy, which sorts samples into amplitude classes.

    A sample's class is :math:`\lfloor c \, \Phi(z) \rfloor`, with :math:`\Phi` the
    normal CDF and :math:`z` standardised as `sd_mode` says. With
    :math:`p_w` the share of templates whose classes spell :math:`w`,

    .. math:: \mathrm{DispEn} = -\sum_w p_w \ln p_w \Big/ \ln c^m.

    Parameters
    ----------
    fluctuation : bool
        Whether a template spells the :math:`m - 1` differences of its classes instead,
        of which there are :math:`(2c - 1)^{m-1}` patterns. It needs `m` of at least 2.
    fuzzy : bool
        Whether a sample belongs to class :math:`k` by :math:`\max(0, 1 - |u - k|)`,
        where :math:`u = c \, \Phi(z) - 1/2` is kept from 0 to :math:`c - 1`, and a
        template to each word by the product (our reading). A flat series gives 0. Not
        with `fluctuation`.

    References
    ----------
    Rostaghi and Azami, "Dispersion entropy: a measure for time-series analysis", IEEE
    Signal Processing Letters 23, 610–614, 2016, doi:10.1109/LSP.2016.2542881.

    Azami and Escudero, "Amplitude- and fluctuation-based dispersion entropy", Entropy
    20, 210, 2018, doi:10.3390/e20030210, for `fluctuation`.

    Rostaghi, Khatibi, Ashory and Azami, "Fuzzy dispersion entropy: a nonlinear measure
    for signal analysis", IEEE Transactions on Fuzzy Systems, 2022, for `fuzzy`.

    Examples
    --------
    >>> from skentropy import MultiscaleDispersionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDispersionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.  , 0.96, 0.89]])
    """

    _prefix = "mde"
    _name = "dispersion entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        sd_mode: hints.SDMode = "window",
        normalize: bool = True,
        n_classes: hints.Integer = 6,
        fluctuation: bool = False,
        fuzzy: bool = False,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Dispersion:
        fuzzy = check_flag("fuzzy", self.fuzzy)
        if not check_flag("fluctuation", self.fluctuation):
            return self._dispersion(FuzzyDispersion if fuzzy else Dispersion, group)
        if fuzzy:
            raise ValueError(
                "fluctuation and fuzzy do not combine. Set only one of them."
            )
        return self._dispersion(FluctuationDispersion, group, min_m=2)

    def _variant(self) -> str:
        return "fuzzy" if self.fuzzy else "fluctuation" if self.fluctuation else ""


class MultivariateMultiscaleDispersionEntropy(GroupMixin, _DispersionEstimator):
    r"""Multivariate multiscale dispersion entropy: one curve for a group of channels.

    Every order-keeping choice of :math:`m` classes from each composite vector goes into
    one histogram :math:`p_w`, and the value is :math:`-\sum_w p_w \ln p_w / \ln c^m`.
    Time is linear in the number of channels, and :math:`c^m` may be up to 1,048,576.
    With an `m` per channel, patterns have the length of the largest (our reading).

    References
    ----------
    Azami, Fernández and Escudero, "Multivariate multiscale dispersion entropy of
    biomedical times series", Entropy 21, 913, 2019.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleDispersionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleDispersionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.  , 0.96, 0.9 ]])
    """

    _prefix = "mmde"
    _name = "multivariate dispersion entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integers = 2,
        delay: hints.Integers = 1,
        sd_mode: hints.SDMode = "window",
        normalize: bool = True,
        n_classes: hints.Integer = 6,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Dispersion:
        return self._dispersion(Dispersion, group)


@documented_by(MultiscaleDispersionEntropy, of_white_noise="1.0")
def dispersion_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 2,
    delay: hints.Integer = 1,
    sd_mode: hints.SDMode = "window",
    normalize: bool = True,
    n_classes: hints.Integer = 6,
    fluctuation: bool = False,
    fuzzy: bool = False,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the dispersion entropy of a series."""
    return apply(MultiscaleDispersionEntropy, locals())


@documented_by(MultivariateMultiscaleDispersionEntropy, of_white_noise="1.0")
def multivariate_dispersion_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integers = 2,
    delay: hints.Integers = 1,
    sd_mode: hints.SDMode = "window",
    normalize: bool = True,
    n_classes: hints.Integer = 6,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the multivariate dispersion entropy of channels."""
    return apply(MultivariateMultiscaleDispersionEntropy, locals())
