"""The vibration of rolling bearings, with and without faults."""

from typing import Any, NamedTuple

import numpy as np

from skentropy._checks import as_generator, check_integer, check_real
from skentropy._typing import Array, Floats
from skentropy.datasets._noise import make_ar_noise

_SAMPLING_HZ = 12_000
_SHAFT_HZ = 28.0, 31.0
_SPEED_SWING = 0.02
#: The rollers slip, so an impact is early or late by about this share of a period.
_SLIP = 0.02
#: Ringing has died away after this many samples.
_RING_LENGTH = 256


class _Fault(NamedTuple):
    """How often a defect strikes and passes the load, per turn of the shaft."""

    impacts: float
    passes: float
    strength: float


# The ratios are those of a 6205 bearing. A defect in the fixed outer race stays under
# the load; the others travel through it, with the shaft or with the cage.
_FAULTS = {
    "healthy": _Fault(impacts=1, passes=0, strength=0),
    "inner race": _Fault(impacts=5.415, passes=1, strength=1.3),
    "outer race": _Fault(impacts=3.585, passes=0, strength=1),
    "ball": _Fault(impacts=4.714, passes=0.398, strength=0.7),
}


def _shaft_turns(n_times: int, generator: Any) -> Floats:
    """Give the shaft's angle, in turns, as its speed swings slowly."""
    seconds = np.arange(n_times) / _SAMPLING_HZ
    swing = np.sin(
        2 * np.pi * (generator.uniform(0.3, 1) * seconds + generator.random())
    )
    speed = generator.uniform(*_SHAFT_HZ) * (1 + _SPEED_SWING * swing)
    return generator.random() + np.cumsum(speed) / _SAMPLING_HZ


def _impacts(fault: _Fault, turns: Floats, generator: Any) -> Floats:
    """Give a series that is zero except where the defect strikes."""
    counts = np.arange(int(turns[-1] * fault.impacts) + 1)
    struck = (counts + generator.normal(0, _SLIP, len(counts))) / fault.impacts
    struck = struck[(turns[0] <= struck) & (struck <= turns[-1])]
    load = 0.6 + 0.4 * np.cos(2 * np.pi * fault.passes * struck)
    force = fault.strength * load * generator.lognormal(0, 0.15, len(struck))
    impacts = np.zeros(len(turns))
    impacts[np.searchsorted(turns, struck)] = force
    return impacts


def _ringing(channel: int, generator: Any) -> Floats:
    """Give a sensor's response to an impact: weaker and lower the further it sits."""
    seconds = np.arange(_RING_LENGTH) / _SAMPLING_HZ
    hertz = generator.uniform(0.95, 1.05) * (600 + 2400 / (1 + channel) ** 2)
    decay = np.exp(-seconds / 1.5e-3)
    return decay * np.sin(2 * np.pi * hertz * seconds) / np.sqrt(1 + channel)


def _recording(
    fault: _Fault, n_channels: int, n_times: int, noise: float, generator: Any
) -> Floats:
    turns = _shaft_turns(n_times, generator)
    impacts = _impacts(fault, turns, generator)
    signals = (
        noise
        * generator.uniform(0.9, 1.1)
        * make_ar_noise(
            1, n_channels, n_times, coefficients=0.3, random_state=generator
        )[0]
    )
    for channel, signal in enumerate(signals):
        signal += np.convolve(impacts, _ringing(channel, generator))[:n_times]
        signal += 0.05 * np.sin(2 * np.pi * (turns + generator.random()))  # imbalance
    gains = generator.lognormal(0, 0.1, (n_channels, 1))
    return gains * signals / np.sqrt(np.mean(signals**2, axis=1, keepdims=True))


def make_bearing_faults(
    n_recordings: int = 16,
    n_channels: int = 2,
    n_times: int = 24_000,
    *,
    noise: float = 0.15,
    random_state: Any = None,
) -> tuple[Floats, Array]:
    r"""Simulate accelerometers on bearings, healthy and faulty, sampled at 12 kHz.

    A defect strikes at times :math:`t_k`, a fixed number of times a turn, and each
    impact rings a resonance: :math:`x(t) = \sum_k a_k e^{-(t - t_k) / \tau}
    \sin 2 \pi f (t - t_k)` over :math:`t_k \le t`, plus imbalance and noise. The
    shaft's speed (about 30 Hz) drifts, and it differs between recordings, as do the
    resonances. Each channel's RMS is drawn at random, so it says nothing of the class.

    Parameters
    ----------
    n_recordings, n_channels, n_times : int, default=16, 2, 24000
        The shape of the result. Later channels are further from the bearing.
    noise : float, default=0.15
        The level of the noise, where an impact in the outer race has amplitude 1.
        More makes the classes harder to tell apart.
    random_state : int, RandomState or Generator, default=None
        The seed.

    Returns
    -------
    recordings : ndarray of shape (n_recordings, n_channels, n_times)
        The vibration.
    y : ndarray of shape (n_recordings,)
        'healthy', 'inner race', 'outer race' and 'ball', in that order and as nearly
        equal in number as can be.

    Examples
    --------
    >>> from skentropy import make_windows
    >>> from skentropy.datasets import make_bearing_faults
    >>> recordings, faults = make_bearing_faults(8, random_state=0)
    >>> faults[::2].tolist()
    ['healthy', 'inner race', 'outer race', 'ball']
    >>> X, y, groups = make_windows(recordings, faults, length=2048)
    >>> X.shape
    (88, 2, 2048)
    """
    classes = np.arange(check_integer("n_recordings", n_recordings)) % len(_FAULTS)
    # If the classes took turns, GroupKFold(4) would deal each to a fold of its own.
    y = np.array(list(_FAULTS))[np.sort(classes)]
    shape = check_integer("n_channels", n_channels), check_integer("n_times", n_times)
    noise = check_real("noise", noise, 0)
    generator = as_generator(random_state)
    return np.array([_recording(_FAULTS[f], *shape, noise, generator) for f in y]), y
