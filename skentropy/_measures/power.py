"""Log spectra and log covariances, on which the entropy of a Gaussian signal rests."""

import math
from dataclasses import dataclass
from itertools import combinations_with_replacement, cycle, pairwise, product
from typing import Any

import numpy as np
from scipy import fft

from skentropy._base import EntropyEstimator, hints
from skentropy._base.columns import Column
from skentropy._cache import FeatureCache
from skentropy._checks import check_flag, check_integer
from skentropy._engine.measure import Estimate, Measure, Needs, Undefined
from skentropy._engine.plan import Plan
from skentropy._input.channels import Group, is_nested, together
from skentropy._kernels.packed.products import covariances
from skentropy._kernels.packed.segments import mean_squares, tapered_segments
from skentropy._kernels.packed.series import CHANNEL
from skentropy._limits import MAX_SCALES
from skentropy._signals.scaling import standard_deviations
from skentropy._signals.series import Series
from skentropy._typing import Floats
from skentropy.coarse_graining import Bands, Envelope
from skentropy.coarse_graining._base import LowPass

__all__ = ["MultiscaleLogCovariance", "MultiscaleLogPower"]

MAX_SEGMENT_LENGTH = 2**16
# As shares of the window's variance: what stands in for a flat channel, which matches
# the bound of differential entropy, and the least that is clear of rounding error.
_BOUND, _FLOOR = 1e-6, 1e-14
# Of each variance. It keeps the logarithm finite where channels are dependent.
_RIDGE = 1e-3


@dataclass(frozen=True)
class _PowerMeasure(Measure[Estimate]):
    """Works on standardised channels, and puts their units back unless `relative`."""

    n_channels: int
    relative: bool
    undefined = Undefined(
        "The channel is flat",
        "the bound of log power",
        "Leave out dead channels with `channels`, or drop the windows",
    )

    @property
    def has_units(self) -> bool:
        return not self.relative

    def _units(self, series: Series) -> Floats:
        """Give them for each pool and channel; 0 for a flat window."""
        sds = series.trait(standard_deviations).reshape(series.n_pools, -1)
        return (np.sign(sds) if self.relative else sds)[:, : self.n_channels]

    def value(self, statistics: Estimate) -> Estimate:
        return statistics


@dataclass(frozen=True)
class LogPower(_PowerMeasure):
    """Welch's spectrum. A group gives the mean over its channels that are not flat."""

    segment_length: int
    #: An output adds the bins above one of these, up to the next.
    edges: tuple[int, ...]
    in_bands: bool

    @property
    def outputs(self) -> tuple[str, ...]:  # type: ignore[override]
        return tuple(
            f"bins{below + 1}-{last}" if self.in_bands else f"bin{last}"
            for below, last in pairwise(self.edges)
        )

    @property
    def n_outputs(self) -> int:
        return len(self.edges) - 1

    def needs(self, spacing: int) -> Needs:
        return Needs(self.segment_length - 1)

    def work(self, length: int) -> float:
        return 30.0 * length * self.n_channels

    def _spectra(self, series: Series) -> Floats:
        """Give the power of each signal in each bin from 1 on."""
        size, signals = self.segment_length, series.signals
        taper = np.sin(np.pi * np.arange(size) / size) ** 2
        sources, edges, firsts = signals.layout(size // 2, lost=size // 2)
        spectra = fft.rfft(tapered_segments(signals.values, sources, edges, taper))
        power = mean_squares(spectra.view(float), edges[firsts])
        power[:, -1] /= 2  # the Nyquist bin has no mirror image
        return power / (size / 2 * (taper @ taper))

    def statistics(self, series: Series) -> Estimate:
        shape = series.n_pools, series.n_pooled, self.n_channels, -1
        power = self._spectra(series).reshape(shape).mean(axis=1)
        if self.n_outputs < power.shape[-1]:
            power = np.add.reduceat(power, self.edges[:-1], axis=-1)
        units = self._units(series)[:, :, None]
        is_live = units > 0
        logs = np.log(np.maximum(power, _FLOOR)) + 2 * np.log(units + ~is_live)
        n_live = is_live.sum(axis=1)
        values = (logs * is_live).sum(axis=1) / np.maximum(n_live, 1)
        return Estimate(values, np.broadcast_to(n_live == 0, values.shape))


@dataclass(frozen=True)
class LogCovariance(_PowerMeasure):
    """The upper triangle of the matrix logarithm, row by row."""

    @property
    def n_outputs(self) -> int:
        return self.n_channels * (self.n_channels + 1) // 2

    @property
    def mixes_channels(self) -> bool:
        return not self.relative

    @property
    def depends_on_rank(self) -> bool:
        return True

    def needs(self, spacing: int) -> Needs:
        return Needs(0, n_templates=2)

    def work(self, length: int) -> float:
        return self.n_channels**2 * (length / 8 + self.n_channels + 100)

    def statistics(self, series: Series) -> Estimate:
        own = np.arange(self.n_channels)
        matrices = covariances(series.packed(0), CHANNEL * own, series.n_pooled)
        units = self._units(series)
        is_flat, largest = units == 0, units.max(axis=1, keepdims=True)
        largest[largest == 0] = 1.0
        # A flat channel stands apart from the others, whatever variance it is given.
        sizes = np.where(is_flat, 1.0, np.maximum(units / largest, 1e-100))
        ridge = _RIDGE * matrices[:, own, own] + _FLOOR + is_flat
        matrices[:, own, own] += ridge
        matrices *= sizes[:, :, None] * sizes[:, None]
        variances, axes = np.linalg.eigh(matrices)
        least = (ridge * sizes**2).min(axis=1, keepdims=True)
        logs = np.log(np.maximum(variances, least)) + 2 * np.log(largest)
        packed, columns = np.triu_indices(self.n_channels)
        values = ((axes * logs[:, None]) @ axes.swapaxes(1, 2))[:, packed, columns]
        bounded = is_flat[:, packed] | is_flat[:, columns]
        return Estimate(np.where(bounded, 0.0, values), bounded)


class _PowerEstimator(EntropyEstimator):
    """Takes logarithms of variances.

    Parameters
    ----------
    relative : bool
        Whether to divide each channel by the SD of its window first, which removes the
        units.

    Attributes
    ----------
    channel_sd_ : ndarray of shape (1, n_channels_used)
        The root of each channel's mean window variance, which sets the bound.
    """

    def _variant(self) -> str:
        return "relative" * bool(self.relative)

    def _learns_sd(self) -> bool:
        return True

    def _with_learned_sds(self, plan: Plan) -> Plan:
        return plan  # so that the folds of a search share their cached rows

    def _channel_bounds(self) -> Floats:
        sds = self._learned_sd()[0]
        has_units = (sds > 0) & (not self.relative)
        return 2 * np.log(np.where(has_units, sds, 1.0)) + math.log(_BOUND)


class MultiscaleLogPower(_PowerEstimator):
    r"""The log of Welch's power spectrum, of each scale's series.

    Segments of :math:`L` samples overlap by half and span no gap. Each loses its mean
    and gets a Hann taper :math:`w`. With :math:`Y_k` its Fourier transform, bin
    :math:`k = 1 \dots L/2` at :math:`k / L` of the series' rate has

    .. math:: \ln P_k, \qquad P_k = \frac{2 \, \langle |Y_k|^2 \rangle}{L \sum w^2},

    without the 2 in the last bin, so that the bins add up to the variance. This is no
    entropy, but twice the differential entropy of a narrow band, less a constant. It
    shows narrow lines, such as those of gears or of a flickering light. With
    ``coarse_graining="envelope"`` it is the envelope spectrum, whose series have twice
    their band's width as their rate.

    Power under :math:`10^{-14}` of the window's variance counts as that much. A flat
    channel has no value; its bound is :math:`10^{-6}` of its variance in `fit`, or of 1
    if it had none or the power is `relative`.

    Parameters
    ----------
    segment_length : int
        The even number :math:`L` of samples in a segment, which a stretch must hold.
    per_octave : int
        Add the bins up into so many bands an octave, from the top down, each of at
        least one bin. None keeps every bin.
    channels : list of int or str, or list of such lists
        The indices or names of the channels to use; None for all. A list of lists gives
        for each the mean of the log power over those of its channels that are not flat.

    References
    ----------
    Welch, "The use of fast Fourier transform for the estimation of power spectra", IEEE
    Transactions on Audio and Electroacoustics 15, 70–73, 1967.

    Examples
    --------
    >>> from skentropy import MultiscaleLogPower
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> octaves = MultiscaleLogPower(segment_length=16, per_octave=1)
    >>> octaves.fit_transform(X).round(1)
    array([[-2.4, -2.1, -1.5, -0.8]])
    >>> octaves.get_feature_names_out()[-1]
    'logpower_ch0_bins5-8_s1'
    """

    _prefix = "logpower"
    _name = "log power"

    def __init__(
        self,
        scales: hints.Integers = 1,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        segment_length: hints.Integer = 256,
        per_octave: hints.Integer | None = None,
        relative: bool = False,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _groups(self) -> list[tuple[str, Group]]:
        if is_nested(channels := self._channels()):
            return together(channels, list(self.channel_names_))
        return super()._groups()

    def _measure(self, group: Group) -> LogPower:
        size = check_integer(
            "segment_length", self.segment_length, 4, MAX_SEGMENT_LENGTH
        )
        if size % 2:
            raise ValueError(f"segment_length must be even, got {size}.")
        edges = np.arange(size // 2 + 1)
        if self.per_octave is not None:
            k = check_integer("per_octave", self.per_octave, high=MAX_SCALES)
            steps = np.arange(k * size.bit_length())
            edges = np.unique((size / 2 * 0.5 ** (steps / k) + 1e-9).astype(int))
        relative = check_flag("relative", self.relative)
        in_bands = self.per_octave is not None
        return LogPower(len(group), relative, size, tuple(edges.tolist()), in_bands)

    def _learned_bounds(self) -> Floats:
        plan, of_channels = self._plan(), self._channel_bounds()
        bounds = np.empty(plan.n_columns)
        for method in plan.methods:
            means = of_channels[method.groups].mean(axis=1)
            bounds[method.columns] = means[:, None, None]
        return bounds

    def _describe_columns(self) -> list[Column]:
        method: Any = self._plan().methods[0]
        kind, measure, columns = method.coarse_graining, method.measure, []
        # Of so long a window, a series loses too little at the ends to alter its rate.
        rates = [kind.shape(2**50, scale)[1] / 2**50 for scale in method.scales]
        places = cycle(product(pairwise(measure.edges), rates))
        for column, (edges, rate) in zip(
            super()._describe_columns(), places, strict=False
        ):
            low, high = (
                rate * min((edge + 0.5) / measure.segment_length, 0.5) for edge in edges
            )
            if isinstance(kind, Envelope):
                column = column._replace(modulation=(low, high))
            elif isinstance(kind, LowPass | Bands):
                column = column._replace(band=(low, high))
            columns.append(column)
        return columns


class MultiscaleLogCovariance(_PowerEstimator):
    r"""The matrix logarithm of the channels' covariance, at each scale.

    With :math:`C` the covariance matrix of the series, and :math:`V \Lambda V^T` the
    eigendecomposition of :math:`C + 10^{-3} \operatorname{diag} C`, the values are the
    upper triangle of

    .. math:: \log C = V \, (\ln \Lambda) \, V^T.

    Half its trace is the joint differential entropy of the channels, less a constant.
    The entries off the diagonal are 0 for unrelated channels, and say with a sign how
    two move together. Unlike the covariances they suit a linear classifier. The added
    diagonal keeps them finite on average-referenced EEG.

    The channels should share a unit, unless the values are `relative`. A gap in one is
    a gap in all. A flat channel has no values; their bound is 0, and on the diagonal
    that of :class:`MultiscaleLogPower`.

    References
    ----------
    Arsigny, Fillard, Pennec and Ayache, "Log-Euclidean metrics for fast and simple
    calculus on diffusion tensors", Magnetic Resonance in Medicine 56, 411–421, 2006.

    Examples
    --------
    >>> from skentropy import MultiscaleLogCovariance
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> X[:, 1] += X[:, 0]
    >>> log_covariance = MultiscaleLogCovariance(scales=1)
    >>> log_covariance.fit_transform(X).round(1)
    array([[-0.5,  0.8,  0.4]])
    >>> log_covariance.get_feature_names_out().tolist()
    ['logcov_ch0_s1', 'logcov_ch0+ch1_s1', 'logcov_ch1_s1']
    """

    _prefix = "logcov"
    _name = "log covariance"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        relative: bool = False,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> LogCovariance:
        return LogCovariance(len(group), check_flag("relative", self.relative))

    def _measured_groups(self) -> list[Group]:
        used = [channel for _, (channel,) in super()._groups()]
        return [group for _, group in together(used, list(self.channel_names_))]

    def _groups(self) -> list[tuple[str, Group]]:
        entries = combinations_with_replacement(super()._groups(), 2)
        return [(a, i) if i == j else (f"{a}+{b}", i + j) for (a, i), (b, j) in entries]

    def _learned_bounds(self) -> Floats:
        bounds = np.diag(self._channel_bounds())
        return bounds[np.triu_indices(len(bounds))].repeat(len(self.scales_))
