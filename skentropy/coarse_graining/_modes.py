"""Scales that are sums of the modes of an empirical mode decomposition."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from skentropy._checks import check_choice, check_integer
from skentropy._signals import Stretches
from skentropy._typing import Floats, Ints
from skentropy.coarse_graining._base import CoarseGraining
from skentropy.decomposition._extraction import decompose
from skentropy.decomposition._validation import Options, check_options

DIRECTIONS = ("fine_to_coarse", "coarse_to_fine")
# Nanoseconds for a sample of one channel in one direction, over all sifts.
_SIFTING_WORK = 200.0


def _stacks(signals: Stretches, n_channels: int) -> Iterator[Ints]:
    """Give where the samples lie that are decomposed together, a row a channel."""
    _, edges, firsts = signals
    for signal in range(0, signals.n_signals, n_channels):
        own = firsts[signal : signal + n_channels]
        for place, length in enumerate(np.diff(edges[own[0] : firsts[signal + 1] + 1])):
            if length:
                yield edges[own + place, None] + np.arange(length)


def _sum(signal: Floats, components: Floats, start: int, stop: int) -> Floats:
    """Add up a run of components, to the same bits however many were extracted."""
    if stop < len(components):
        return components[start:stop].sum(axis=0)
    for mode in components[:start]:
        signal = signal - mode
    return signal


@dataclass(eq=False, repr=False, kw_only=True)
class EMD(CoarseGraining):
    r"""Running sums of each channel's intrinsic mode functions; named ``"emd"``.

    At scale :math:`s`, :math:`y = \mathrm{IMF}_1 + \dots + \mathrm{IMF}_s`. The residue
    counts as the last component, and scales past it repeat the whole signal. A channel
    is decomposed once, and only as far as the largest scale.

    Parameters
    ----------
    stop : {'threshold', 's_number'}, default='threshold'
        When to stop sifting; see :func:`skentropy.decomposition.emd`.
    n_stable_sifts : int, default=4
        The S of 's_number'.
    max_sifts : int, default=1000
        The most sifts for one mode.

    References
    ----------
    Amoud, Snoussi, Hewson, Doussot and Duchêne, "Intrinsic mode entropy for nonlinear
    discriminant analysis", IEEE Signal Processing Letters 14, 297–300, 2007.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy, coarse_graining
    >>> MultiscaleFuzzyEntropy(coarse_graining=coarse_graining.EMD(stop="s_number"))
    MultiscaleFuzzyEntropy(coarse_graining=EMD(stop='s_number'))
    """

    stop: str = "threshold"
    n_stable_sifts: int = 4
    max_sifts: int = 1000
    name = "emd"
    #: A copy that the cache makes has, in its place, one that looks the result up.
    _decompose = staticmethod(decompose)

    def check(self) -> None:
        self._options(None)

    def all_series(
        self, signals: Stretches, scales: Sequence[int], n_channels: int
    ) -> Iterator[Stretches]:
        options, stacks = self._options_for(scales), self._stacks(signals, n_channels)
        decomposed = [self._decompose(signals.values[at], options) for at in stacks]
        for scale in scales:
            sums = np.empty(len(signals.values))
            for places, components in zip(stacks, decomposed, strict=True):
                run = self._run(len(components), scale)
                sums[places] = _sum(signals.values[places], components, *run)
            yield signals.holding(sums)

    def _options_for(self, scales: Sequence[int]) -> Options:
        """Give how, and how far, to decompose for these scales."""
        return self._options(self._modes_needed(scales))

    def _stacks(self, signals: Stretches, n_channels: int) -> list[Ints]:
        """Give where the samples of each decomposition lie, a row a channel."""
        return list(_stacks(signals, n_channels if self.is_joint else 1))

    def span(self, scale: int) -> None:
        return None

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return 1, n_times

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        return 10 * _SIFTING_WORK * n_channels * n_times

    def _options(self, max_modes: int | None) -> Options:
        return check_options(
            max_modes=max_modes,
            stop=self.stop,
            n_stable_sifts=self.n_stable_sifts,
            max_sifts=self.max_sifts,
        )

    def _modes_needed(self, scales: Sequence[int]) -> int | None:
        return max(scales)

    def _run(self, n_components: int, scale: int) -> tuple[int, int]:
        """Give the start and the stop of the components of a scale."""
        return 0, scale


@dataclass(eq=False, repr=False, kw_only=True)
class MEMD(EMD):
    r"""Sums of modes that line up across channels; named ``"memd"``.

    All channels that the estimator uses are decomposed jointly, once a window, into
    :math:`J` components :math:`c_j` with the residue last. Scale :math:`s` is
    :math:`c_s + \dots + c_J`, or :math:`c_1 + \dots + c_{J-s+1}` from coarse to fine.
    Scales past :math:`J` repeat scale :math:`J`.

    Parameters
    ----------
    direction : {'fine_to_coarse', 'coarse_to_fine'}, default='fine_to_coarse'
        Whether rising scales drop the fastest components or the slowest.
    n_modes : int, default=None
        Keep only the first so many components, which removes trends.
    n_directions : int, default=64
        The number of projections; see :func:`skentropy.decomposition.memd`.
    stop : {'threshold', 's_number'}, default='threshold'
        When to stop sifting.
    n_stable_sifts : int, default=4
        The S of 's_number'.
    max_sifts : int, default=1000
        The most sifts for one mode.

    References
    ----------
    Hu and Liang, "Adaptive multiscale entropy analysis of multivariate neural data",
    IEEE Transactions on Biomedical Engineering 59, 12–15, 2012.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy, coarse_graining
    >>> MultiscaleFuzzyEntropy(coarse_graining=coarse_graining.MEMD(n_modes=5))
    MultiscaleFuzzyEntropy(coarse_graining=MEMD(n_modes=5))
    """

    direction: str = "fine_to_coarse"
    n_modes: int | None = None
    n_directions: int = 64
    name = "memd"
    is_joint = True

    def check(self) -> None:
        super().check()
        check_choice("direction", self.direction, DIRECTIONS)
        if self.n_modes is not None:
            check_integer("n_modes", self.n_modes)

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        n_directions = self.n_directions if n_channels > 1 else 1
        return _SIFTING_WORK * (n_channels + 9) / 4 * n_times * n_directions

    def _options(self, max_modes: int | None) -> Options:
        n_directions = check_options(n_directions=self.n_directions).n_directions
        return super()._options(max_modes)._replace(n_directions=n_directions)

    def _modes_needed(self, scales: Sequence[int]) -> int | None:
        if self.n_modes is None and self.direction == "fine_to_coarse":
            return max(scales) - 1
        return self.n_modes

    def _run(self, n_components: int, scale: int) -> tuple[int, int]:
        n_kept = min(n_components, self.n_modes or n_components)
        n_dropped = min(scale, n_kept) - 1
        if self.direction == "fine_to_coarse":
            return n_dropped, n_kept
        return 0, n_kept - n_dropped
