"""Coarse-graining into frequency bands, or into their envelopes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from scipy import fft

from skentropy._checks import check_choice, check_real, is_sequence
from skentropy._limits import MAX_LENGTH, MAX_SCALES
from skentropy._signals import Stretches
from skentropy._typing import Floats
from skentropy.coarse_graining._base import CoarseGraining

_FEWEST_CYCLES = 4
# Of a band's two edges against each other, which is its fastest modulation.
_FEWEST_BEATS = 2
_SAMPLES_A_CYCLE = 4
# Keeps an edge that is a power of two, but for rounding, on the right side.
_SLACK = 1 + 1e-10


def _low_pass(ratios: Floats) -> Floats:
    """Give 1 / (1 + u**8); NumPy's power is many times slower than squaring."""
    return 1 / (1 + np.square(np.square(np.square(np.minimum(ratios, 1e30)))))


def _smooth_gains(n_times: int, low: float, high: float) -> Floats:
    frequencies = np.arange(n_times) / (2 * n_times)
    gains = _low_pass(frequencies / high) if high < 0.5 else np.ones(n_times)
    return gains * (1 - _low_pass(frequencies / low)) if low > 0 else gains


def _n_below(n_times: int, frequency: float) -> int:
    """Count the coefficients of a DCT, of which number k is at k / 2N, below this."""
    return math.ceil(2 * n_times * frequency / _SLACK)


def _sharp_gains(n_times: int, low: float, high: float) -> Floats:
    gains = np.zeros(n_times)
    gains[_n_below(n_times, low) : _n_below(n_times, high)] = 1.0
    return gains


_GAINS = {"smooth": _smooth_gains, "sharp": _sharp_gains}


def _step(high: float) -> int:
    return max(int(_SLACK / (_SAMPLES_A_CYCLE * high)), 1)


def _holds(n_times: int, n_cycles: float, frequency: float) -> bool:
    return n_times * frequency * _SLACK >= n_cycles


class FilterBank(CoarseGraining):
    """Makes each scale from one band of a stretch's cosine transform."""

    per_octave: float
    edges: Sequence[tuple[float, float]] | None
    sfreq: float | None

    def _inverted(self, coefficients: Floats, offsets: Floats, scale: int) -> Floats:
        """Give a row of the series for each row of coefficients."""
        raise NotImplementedError

    def check(self) -> None:
        check_real("per_octave", self.per_octave, low=0.1, high=MAX_SCALES)
        if self.sfreq is not None:
            check_real("sfreq", self.sfreq, low=0, above_low=True)
        if self.edges is None:
            return
        if self.sfreq is None:
            raise ValueError(
                f"edges are in Hz, so {type(self).__name__} needs the rate too. Pass "
                "sfreq."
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
        for scale in scales:
            yield signals.replaced(
                (places, self._inverted(coefficients, offsets, scale))
                for places, coefficients, offsets in spectra
                if self.shape(coefficients.shape[1], scale)[1]
            )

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


@dataclass(eq=False, repr=False)
class Bands(FilterBank):
    r"""Frequency bands, counted from the top; named ``"bands"``.

    With :math:`k` bands an octave, band :math:`s` runs from :math:`f_l = 2^{-s/k}/2`
    to :math:`f_h = 2^{-(s-1)/k}/2` cycles a sample. The smooth filter multiplies
    the window's DCT-II by

    .. math:: L(f / f_h) \, \big(1 - L(f / f_l)\big), \qquad L(u) = 1 / (1 + u^8),

    without the first factor where :math:`f_h` is the Nyquist frequency, or the second
    where :math:`f_l` is 0. Of its inverse, every :math:`\lfloor 1 / 4 f_h \rfloor`-th
    sample is kept. A stretch needs four cycles of :math:`f_h`.

    The smooth filter keeps about half the amplitude at each edge, and lets in some of
    the neighbouring bands. Of a 10 Hz tone, a band from 8 to 13 Hz keeps 58% of the
    power. To measure the power of a named band, pass ``filter="sharp"``.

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
    filter : {'smooth', 'sharp'}, default='smooth'
        'sharp' keeps the coefficients with :math:`f_l \le f < f_h` whole, and no
        others, so that a band has that band's power. It rings for longer after an
        impact. A stretch also needs half a cycle of :math:`f_h - f_l`.

    References
    ----------
    Ahmed, Natarajan and Rao, "Discrete cosine transform", IEEE Transactions on
    Computers C-23, 90–93, 1974, doi:10.1109/T-C.1974.223784, for the transform. The
    filter bank is skentropy's own.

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
    filter: Literal["smooth", "sharp"] = field(default="smooth", kw_only=True)
    name = "bands"

    def check(self) -> None:
        super().check()
        check_choice("filter", self.filter, _GAINS)

    def _inverted(self, coefficients: Floats, offsets: Floats, scale: int) -> Floats:
        low, high = self.band(scale)
        gains = _GAINS[self.filter](coefficients.shape[1], low, high)
        kept = fft.idct(coefficients * gains, overwrite_x=True)[:, :: _step(high)]
        return kept if low > 0 else kept + offsets

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        low, high = self.band(scale)
        is_resolved = self.filter == "smooth" or _holds(n_times, 0.5, high - low)
        if not (is_resolved and _holds(n_times, _FEWEST_CYCLES, high)):
            return 1, 0
        return 1, math.ceil(n_times / _step(high))


@dataclass(eq=False, repr=False)
class Envelope(FilterBank):
    r"""The analytic amplitude of frequency bands; named ``"envelope"``.

    A damaged bearing rings a resonance at each impact, so the fault's rate shows in
    the envelope of that band and not in the spectrum. The same goes for heart sounds,
    and for the waxing and waning of an EEG rhythm.

    Band :math:`s` is that of :class:`Bands` with the sharp filter. With :math:`c_k`
    the DCT-II of the :math:`N` samples, scaled so that a unit cosine gives 1,

    .. math:: y(t) = \Big| \sum_{f_l \le k / 2N < f_h, \; k > 0}
        c_k \, e^{i \pi k t / N} \Big|,

    which is the size of the band's Hilbert transform with mirrored ends. It is taken at
    the middles of :math:`\lceil 2 N (f_h - f_l) \rceil` equal parts of the stretch.
    So its rate is twice the band's width, which just holds the fastest modulation that
    the band can carry. A stretch needs two cycles of :math:`f_h - f_l`.

    Pass ``r_mode="scale"`` or ``sd_mode="scale"`` to measures that have one.

    Parameters
    ----------
    per_octave : float, default=1
        The number of bands in an octave, counted from the Nyquist frequency down.
    edges : list of (low, high), default=None
        The bands in Hz instead, numbered from 1 in the order given. An integer
        `scales` is cut to their number. Make a band several times wider than the rate
        of the modulation that you look for.
    sfreq : float, default=None
        The sampling rate in Hz, which `edges` needs.

    References
    ----------
    Randall and Antoni, "Rolling element bearing diagnostics: a tutorial", Mechanical
    Systems and Signal Processing 25, 485–520, 2011, doi:10.1016/j.ymssp.2010.07.017,
    for envelope analysis. The bands and the sampling are skentropy's own.

    Examples
    --------
    A carrier that is modulated at one rate has an envelope with a simple spectrum:

    >>> import numpy as np
    >>> from skentropy import coarse_graining, spectral_entropy
    >>> t = np.arange(12_000) / 12_000
    >>> noise = np.random.default_rng(0).normal(size=len(t))
    >>> ringing = 3 * (1 + np.cos(2 * np.pi * 107 * t)) * np.sin(2 * np.pi * 3000 * t)
    >>> resonance = coarse_graining.Envelope(edges=[(2500, 3500)], sfreq=12_000)
    >>> for x in (noise, noise + ringing):
    ...     print(spectral_entropy(x, [1], coarse_graining=resonance).round(1))
    [0.9]
    [0.1]
    """

    per_octave: float = 1
    edges: Sequence[tuple[float, float]] | None = None
    sfreq: float | None = None
    name = "envelope"

    def _inverted(self, coefficients: Floats, offsets: Floats, scale: int) -> Floats:
        n_rows, n_times = coefficients.shape
        first, stop = (max(_n_below(n_times, edge), 1) for edge in self.band(scale))
        length = self.shape(n_times, scale)[1]
        # Shifting the band down to 0 leaves its amplitude as it is. A sum of sines is,
        # but for its sign, the sum of cosines with the coefficients in reverse.
        band = coefficients[:, first:stop] / (2 * n_times)
        parts = np.zeros((n_rows, length), complex)
        parts.real[:, : stop - first] = band
        parts.real[:, 0] *= 2
        parts.imag[:, : -(stop - first) : -1] = band[:, 1:]
        return np.abs(fft.dct(parts, 3, overwrite_x=True))

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        low, high = self.band(scale)
        is_long_enough = _holds(n_times, _FEWEST_BEATS, high - low)
        return 1, _n_below(n_times, high - low) * is_long_enough

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        lengths = (self.shape(n_times, scale)[1] for scale in scales)
        return 20.0 * n_channels * (n_times + sum(lengths))
