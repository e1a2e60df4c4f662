"""Coarse-graining into frequency bands."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft

from skentropy._checks import check_real, is_sequence
from skentropy._limits import MAX_LENGTH, MAX_SCALES
from skentropy._signals import Stretches
from skentropy._typing import Floats
from skentropy.coarse_graining._base import CoarseGraining

_FEWEST_CYCLES = 4
_SAMPLES_A_CYCLE = 4
# Keeps an edge that is a power of two, but for rounding, on the right side.
_SLACK = 1 + 1e-10


def _low_pass(ratios: Floats) -> Floats:
    """Give 1 / (1 + u**8); NumPy's power is many times slower than squaring."""
    return 1 / (1 + np.square(np.square(np.square(np.minimum(ratios, 1e30)))))


def _gains(n_times: int, low: float, high: float) -> Floats:
    frequencies = np.arange(n_times) / (2 * n_times)
    gains = _low_pass(frequencies / high) if high < 0.5 else np.ones(n_times)
    return gains * (1 - _low_pass(frequencies / low)) if low > 0 else gains


def _step(high: float) -> int:
    return max(int(_SLACK / (_SAMPLES_A_CYCLE * high)), 1)


def _is_long_enough(n_times: int, high: float) -> bool:
    return n_times * high * _SLACK >= _FEWEST_CYCLES


def _filtered(coefficients: Floats, offsets: Floats, low: float, high: float) -> Floats:
    gains = _gains(coefficients.shape[1], low, high)
    kept = fft.idct(coefficients * gains, overwrite_x=True)[:, :: _step(high)]
    return kept if low > 0 else kept + offsets


@dataclass(eq=False, repr=False)
class Bands(CoarseGraining):
    r"""Frequency bands, counted from the top; named ``"bands"``.

    With :math:`k` bands an octave, band :math:`s` runs from :math:`f_l = 2^{-s/k}/2`
    to :math:`f_h = 2^{-(s-1)/k}/2` cycles a sample. The window's DCT-II is multiplied
    by

    .. math:: L(f / f_h) \, \big(1 - L(f / f_l)\big), \qquad L(u) = 1 / (1 + u^8),

    without the first factor where :math:`f_h` is the Nyquist frequency, or the second
    where :math:`f_l` is 0. Of its inverse, every :math:`\lfloor 1 / 4 f_h \rfloor`-th
    sample is kept. A stretch needs four cycles of :math:`f_h`.

    A narrow band holds little of the window's variance, so pass ``r_mode="scale"`` or
    ``sd_mode="scale"`` to measures that have one.

    Parameters
    ----------
    per_octave : float, default=2
        The number :math:`k` of bands in an octave.
    edges : list of (low, high), default=None
        The bands in Hz instead, numbered from 1 in the order given. An integer
        `scales` is cut to their number.
    sfreq : float, default=None
        The sampling rate in Hz, which `edges` needs.

    References
    ----------
    This filter bank is skentropy's own. The transform is that of Ahmed, Natarajan and
    Rao, IEEE Transactions on Computers C-23, 90–93, 1974.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> from skentropy.datasets import make_white_noise
    >>> theta_and_alpha = coarse_graining.Bands(edges=[(4, 8), (8, 13)], sfreq=160)
    >>> entropy = MultiscaleEntropy(coarse_graining=theta_and_alpha, r_mode="scale")
    >>> entropy.fit_transform(make_white_noise(n_times=2000, random_state=0)).shape
    (1, 2)
    """

    per_octave: float = 2
    edges: Sequence[tuple[float, float]] | None = None
    sfreq: float | None = None
    name = "bands"

    def check(self) -> None:
        check_real("per_octave", self.per_octave, low=0.1, high=MAX_SCALES)
        if self.sfreq is not None:
            check_real("sfreq", self.sfreq, low=0, above_low=True)
        if self.edges is None:
            return
        if self.sfreq is None:
            raise ValueError(
                "edges are in Hz, so Bands needs the rate too. Pass sfreq."
            )
        pairs = self.edges if is_sequence(self.edges) else []
        if {len(pair) if is_sequence(pair) else 0 for pair in pairs} != {2}:
            raise ValueError(
                "edges must be a list of (low, high) pairs in Hz, such as "
                f"[(4, 8), (8, 13)], got {self.edges!r}."
            )
        for low, high in pairs:
            for edge in (low, high):
                name = f"Each of the edges, at sfreq={self.sfreq:g},"
                check_real(name, edge, low=0, high=self.sfreq / 2)
            if low >= high:
                raise ValueError(
                    f"edges has ({low}, {high}), but the low edge must come first and "
                    "lie below the high one."
                )

    def all_series(
        self, signals: Stretches, scales: Sequence[int], n_channels: int
    ) -> Iterator[Stretches]:
        # Without its offset a flat stretch stays exactly flat.
        spectra = [
            (places, fft.dct(rows - rows[:, :1], overwrite_x=True), rows[:, :1])
            for places, rows in signals.by_length()
        ]
        for low, high in map(self.band, scales):
            yield signals.replaced(
                (places, _filtered(coefficients, offsets, low, high))
                for places, coefficients, offsets in spectra
                if _is_long_enough(coefficients.shape[1], high)
            )

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        _, high = self.band(scale)
        if not _is_long_enough(n_times, high):
            return 1, 0
        return 1, math.ceil(n_times / _step(high))

    def rounds(self, scale: int) -> bool:
        return True

    def last_scale(self) -> int:
        return MAX_LENGTH if self.edges is None else len(self.edges)

    def span(self, scale: int) -> None:
        return None

    def band(self, scale: int) -> tuple[float, float]:
        if self.edges is None or self.sfreq is None:
            low, high = (0.5 ** (s / self.per_octave + 1) for s in (scale, scale - 1))
        else:
            low, high = (float(e) / float(self.sfreq) for e in self.edges[scale - 1])
        return low, high

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        return 4 * super().work(n_channels, n_times, scales)
