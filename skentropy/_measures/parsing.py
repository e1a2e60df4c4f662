"""Lempel-Ziv complexity and compression entropy, which count phrases."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._cache import FeatureCache
from skentropy._checks import check_integer, check_real
from skentropy._engine.measure import Measure, Needs
from skentropy._input.channels import Group
from skentropy._kernels.patterns.parsing import count_near_phrases, count_phrases
from skentropy._limits import MAX_LENGTH
from skentropy._signals.series import Series
from skentropy._typing import Floats

__all__ = [
    "MultiscaleCompressionEntropy",
    "MultiscaleLempelZivComplexity",
    "compression_entropy",
    "lempel_ziv_complexity",
]


_LEAST_LENGTH = 2


@dataclass(frozen=True)
class _Parsed(Measure[Floats]):
    """The statistic is the value itself, a mean over the stretches by their length."""

    def needs(self, spacing: int) -> Needs:
        return Needs(_LEAST_LENGTH - 1)


@dataclass(frozen=True)
class LempelZiv(_Parsed):
    """Parses the bits that say which samples lie above the median."""

    def work(self, length: int) -> float:
        return 40.0 * length

    def statistics(self, series: Series) -> Floats:
        signals = series.signals
        bits = signals.values > signals.for_each_sample(
            signals.medians() + series.ties()
        )
        lengths = signals.lengths
        phrases = count_phrases(bits.view(np.uint8), signals.edges, int(lengths.max()))
        values = phrases * np.log2(lengths) / lengths
        values[series.flat()[signals.owners]] = 0.0
        return series.mean_by_length(values, _LEAST_LENGTH)


@dataclass(frozen=True)
class Compression(_Parsed):
    """Parses the samples, rounded to steps, with short copies from nearby."""

    window: int
    buffer: int
    step: float
    sd_mode: str

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        return length * (10.0 + 2 * min(self.window, length))

    def statistics(self, series: Series) -> Floats:
        series = series.scaled(self.sd_mode)
        signals = series.signals
        symbols = signals.values + signals.for_each_sample(series.ties())
        symbols = np.floor(symbols / self.step + 0.5)
        phrases = count_near_phrases(symbols, signals.edges, self.window, self.buffer)
        means = series.mean_by_length(phrases / signals.lengths, _LEAST_LENGTH)
        return np.where(series.flat_pools(), 0.0, means)


class MultiscaleLempelZivComplexity(EntropyEstimator):
    r"""Multiscale Lempel-Ziv complexity: how often a series does something new.

    A bit is 1 where the series lies above its median. A phrase is the longest run of
    bits that also starts somewhere earlier, and one bit more. With :math:`C` phrases
    in :math:`N` bits,

    .. math:: \mathrm{LZC} = C \log_2 N \,/\, N.

    Time is linear in :math:`N`. Our reading: an unfinished last phrase counts, a flat
    series gives 0, and stretches between gaps average their values by length.

    References
    ----------
    Lempel and Ziv, "On the complexity of finite sequences", IEEE Transactions on
    Information Theory 22, 75–81, 1976, doi:10.1109/TIT.1976.1055501.

    Examples
    --------
    >>> from skentropy import MultiscaleLempelZivComplexity
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleLempelZivComplexity(scales=3).fit_transform(X).round(2)
    array([[1.04, 1.03, 1.07]])
    """

    _prefix = "mlzc"
    _name = "Lempel-Ziv complexity"

    def _measure(self, group: Group) -> LempelZiv:
        return LempelZiv()


class MultiscaleCompressionEntropy(EntropyEstimator):
    r"""Multiscale compression entropy: how little a sliding window can compress.

    The standardised samples are rounded to whole steps. A phrase is the longest short
    run of these that also starts shortly before, and one more. With :math:`C` phrases
    in :math:`N` samples,

    .. math:: H_c = C / N,

    from ``1 / (buffer + 1)`` to 1, or 0 for a flat series. All details are our reading.

    Parameters
    ----------
    window : int
        How many samples back a copy may start.
    buffer : int
        The longest copy.
    step : float
        The step to which samples are rounded, in SDs.

    References
    ----------
    Baumert, Baier, Haueisen, Wessel, Meyerfeldt, Schirdewan and Voss, "Forecasting of
    life threatening arrhythmias using the compression entropy of heart rate", Methods
    of Information in Medicine, 2004.

    Examples
    --------
    >>> from skentropy import MultiscaleCompressionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleCompressionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.57, 0.5 , 0.46]])
    """

    _prefix = "mcomp"
    _name = "compression entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        sd_mode: hints.SDMode = "window",
        window: hints.Integer = 7,
        buffer: hints.Integer = 3,
        step: float = 0.5,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Compression:
        return Compression(
            check_integer("window", self.window, high=MAX_LENGTH),
            check_integer("buffer", self.buffer, high=MAX_LENGTH),
            check_real("step", self.step, low=1e-12),
            self._sd_mode(),
        )


@documented_by(MultiscaleLempelZivComplexity, of_white_noise="1.05")
def lempel_ziv_complexity(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the Lempel-Ziv complexity of a series."""
    return apply(MultiscaleLempelZivComplexity, locals())


@documented_by(MultiscaleCompressionEntropy, of_white_noise="0.56")
def compression_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    sd_mode: hints.SDMode = "window",
    window: hints.Integer = 7,
    buffer: hints.Integer = 3,
    step: float = 0.5,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the compression entropy of a series."""
    return apply(MultiscaleCompressionEntropy, locals())
