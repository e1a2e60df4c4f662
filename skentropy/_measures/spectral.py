"""Spectral entropy."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import fft

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.histogram import entropy_of_rows
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Measure, Needs
from skentropy._input.channels import Group
from skentropy._signals.rounding import SLIGHT
from skentropy._signals.series import Series
from skentropy._typing import Floats, Ints

__all__ = ["MultiscaleSpectralEntropy", "spectral_entropy"]


_LEAST_LENGTH = 4


def _periodograms(rows: Floats, series: Series, owners: Ints) -> Floats:
    # Any offset only fills bin 0; taking one out keeps its rounding from the others.
    centred = rows - rows[:, :1]
    spectra = fft.rfft(centred)[:, 1:]
    power = spectra.real**2 + spectra.imag**2
    if rows.shape[1] % 2 == 0:
        power[:, -1] /= 2
    if (sizes := np.abs(centred).max(axis=1)).min() < SLIGHT:
        power[sizes <= series.ties()[owners]] = 0.0
    return power


@dataclass(frozen=True)
class Spectral(Measure[Floats]):
    """Stretches have bins of their own, so the statistic is their mean value."""

    normalize: bool

    def needs(self, spacing: int) -> Needs:
        return Needs(_LEAST_LENGTH - 1)

    def work(self, length: int) -> float:
        return 40.0 * length

    def statistics(self, series: Series) -> Floats:
        signals, n_pooled = series.signals, series.n_pooled
        values = np.zeros(len(signals.edges) - 1)
        # Each stretch of a pool's first series has its like in every other.
        owners, firsts = signals.owners, signals.firsts
        likes = (
            np.arange(len(values)) - firsts[owners] + firsts[owners - owners % n_pooled]
        )
        for places, rows in signals.by_length():
            if rows.shape[1] < _LEAST_LENGTH:
                continue
            power = _periodograms(rows, series, owners[places])
            if n_pooled > 1:
                order = np.argsort(likes[places], kind="stable")
                places = places[order][::n_pooled]
                power = power[order].reshape(len(places), n_pooled, -1).sum(axis=1)
            values[places] = entropy_of_rows(power, self.normalize)
        return series.mean_by_length(values[likes], _LEAST_LENGTH)


class MultiscaleSpectralEntropy(EntropyEstimator):
    r"""Multiscale spectral entropy: how evenly power is spread over frequency.

    With :math:`p_k` the share of the periodogram in bin :math:`k`, from 1 to
    :math:`K = \lfloor N/2 \rfloor`,

    .. math:: \mathrm{SpecEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: no taper or padding, the mean left out, and the Nyquist bin halved. It
    needs four samples. Stretches between gaps average their values by length.

    References
    ----------
    Inouye et al., "Quantification of EEG irregularity by use of the entropy of the
    power spectrum", Electroencephalography and Clinical Neurophysiology 79, 204–210,
    1991, doi:10.1016/0013-4694(91)90138-T.

    Examples
    --------
    >>> from skentropy import MultiscaleSpectralEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSpectralEntropy(scales=3).fit_transform(X).round(2)
    array([[0.94, 0.93, 0.93]])
    """

    _prefix = "mspec"
    _name = "spectral entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        normalize: bool = True,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Spectral:
        return Spectral(self._normalize())


@documented_by(MultiscaleSpectralEntropy, of_white_noise="0.94")
def spectral_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    normalize: bool = True,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the spectral entropy of a series."""
    return apply(MultiscaleSpectralEntropy, locals())
