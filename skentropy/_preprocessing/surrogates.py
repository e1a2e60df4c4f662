"""Surrogates: random signals that keep some properties of the real ones."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from scipy.fft import irfft, rfft

from skentropy._checks import as_generator, check_choice
from skentropy._input.readers import as_windows
from skentropy._input.readers.conversion import count_axes
from skentropy._preprocessing.signals import (
    has_channel_axis,
    read_signals,
    warn_of_what_arrays_lose,
)
from skentropy._typing import Floats

_MAX_ROUNDS = 1_000
#: IAAFT stops once a round removes less than this share of the squared error.
_LEAST_GAIN = 1e-3


def _shuffle(signals: Floats, generator: np.random.Generator) -> Floats:
    return generator.permuted(signals, axis=-1)


def _turn_phases(signals: Floats, generator: np.random.Generator) -> Floats:
    n_times = signals.shape[1]
    turns = np.exp(2j * np.pi * generator.random(n_times // 2 + 1))
    turns[0] = 1
    if n_times % 2 == 0:  # the last coefficient is real, and must stay so
        turns[-1] = np.copysign(1, turns[-1].real)
    # Without its level a flat channel is exactly 0, and gets no rounding noise.
    level = signals[:, :1]
    return level + irfft(rfft(signals - level) * turns, n_times)


def _iaaft(signals: Floats, generator: np.random.Generator) -> Floats:
    # Standardised, so that the shared phases favour no channel for its units.
    standard = signals - signals[:, :1]
    standard /= np.where(standard.any(axis=1), abs(standard).max(axis=1), 1)[:, None]
    standard -= standard.mean(axis=1, keepdims=True)
    standard /= np.where(standard.any(axis=1), standard.std(axis=1), 1)[:, None]
    spectrum, values = rfft(standard), np.sort(standard)

    rows = np.arange(len(signals))[:, None]
    matched, ranked = _turn_phases(standard, generator), np.empty(signals.shape)
    last_error = np.inf
    for _ in range(_MAX_ROUNDS):
        order = np.argsort(matched)
        ranked[rows, order] = values
        # Of all turns of the true spectrum, this one is nearest in least squares.
        turns = np.exp(1j * np.angle((rfft(ranked) * spectrum.conj()).sum(axis=0)))
        matched = irfft(spectrum * turns, signals.shape[1])
        error = np.square(matched - ranked).sum()
        if error >= (1 - _LEAST_GAIN) * last_error:
            break
        last_error = error
    ranked[rows, order] = np.sort(signals)
    return ranked


METHODS: dict[str, Callable[[Floats, np.random.Generator], Floats]] = {
    "shuffle": _shuffle,
    "phase": _turn_phases,
    "iaaft": _iaaft,
}


def _stretches(window: Floats) -> Iterator[tuple[list[int], slice]]:
    """Give each run of present samples, with all channels that have just that run."""
    present = np.pad(~np.isnan(window), [(0, 0), (1, 1)])
    channels, edges = np.nonzero(present[:, 1:] != present[:, :-1])
    sharing = defaultdict(list)
    for channel, start, stop in zip(
        channels[::2], edges[::2], edges[1::2], strict=True
    ):
        sharing[start, stop].append(channel)
    return ((shared, slice(*run)) for run, shared in sharing.items())


def surrogate_maker(method: str, random_state: Any) -> Callable[[Floats], Floats]:
    """Give a function from one window, (n_channels, n_times), to a new surrogate."""
    generator = np.random.default_rng(list(as_generator(random_state).bytes(16)))

    def make(window: Floats) -> Floats:
        surrogate = np.full(window.shape, np.nan)
        for stretch in _stretches(window):
            surrogate[stretch] = METHODS[method](window[stretch], generator)
        return surrogate

    return make


def make_surrogates(X: Any, method: str = "iaaft", *, random_state: Any = None) -> Any:
    r"""Make a random counterpart of each window, as a baseline for its entropy.

    ============= =========== =========== =================
    `method`      Values      Spectrum    Cross-correlation
    ============= =========== =========== =================
    ``'shuffle'`` kept        made white  lost
    ``'phase'``   made normal kept        kept
    ``'iaaft'``   kept        nearly kept nearly kept
    ============= =========== =========== =================

    ``'phase'`` multiplies Fourier coefficient :math:`k` of every channel by one random
    :math:`e^{i \phi_k}`. ``'iaaft'`` starts there, and then restores the values and
    the spectrum in turn, until a round lowers the squared error by under 0.1%. Entropy
    that differs from that of IAAFT surrogates speaks against a linear Gaussian process
    seen through a monotonic sensor, though a smooth signal that is strongly skewed,
    clipped or coarsely rounded gets rougher surrogates for that alone. Both methods
    take the window for periodic, so remove a trend first.

    Missing samples stay in place, as NaN, and each stretch between them is treated
    alone. Channels share their phases, and so keep their cross-correlation, only where
    they share a whole stretch. For a measure of groups, first give all channels the
    same gaps: ``np.where(np.isnan(X).any(axis=1, keepdims=True), np.nan, X)``.

    Parameters
    ----------
    X : array-like, list of arrays or mne.Epochs
        Windows, as for the estimators, or one series.
    method : {'iaaft', 'phase', 'shuffle'}, default='iaaft'
        What to keep.
    random_state : int, RandomState or Generator, default=None
        The seed.

    Returns
    -------
    surrogates : ndarray or list of ndarray
        In float64 and the shape of X, with time last; a list if X is one, or if the
        lengths differ.

    References
    ----------
    Prichard and Theiler, "Generating surrogate data for time series with several
    simultaneously measured variables", Physical Review Letters 73, 951, 1994,
    doi:10.1103/PhysRevLett.73.951.

    Schreiber and Schmitz, "Surrogate time series", Physica D 142, 346–382, 2000,
    doi:10.1016/S0167-2789(00)00043-9.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import make_surrogates
    >>> from skentropy.datasets import make_pink_noise
    >>> X = make_pink_noise(3, n_channels=2, n_times=500, random_state=0)
    >>> surrogates = make_surrogates(X, random_state=0)
    >>> np.array_equal(surrogates, X), np.array_equal(np.sort(surrogates), np.sort(X))
    (False, True)
    """
    make = surrogate_maker(check_choice("method", method, METHODS), random_state)
    if count_axes(X) == 1 and len(X):
        return make(next(read_signals(as_windows([X]))))[0]
    windows = as_windows(X)
    warn_of_what_arrays_lose(windows)
    part = slice(None) if has_channel_axis(X, windows) else 0
    surrogates = (make(window)[part] for window in read_signals(windows))
    if isinstance(X, list | tuple) or np.ptp(windows.lengths):
        return list(surrogates)
    stacked = np.empty((len(windows), windows.n_channels, windows.lengths[0]))[:, part]
    for at, surrogate in enumerate(surrogates):
        stacked[at] = surrogate
    return stacked
