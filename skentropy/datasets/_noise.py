"""Gaussian noise with a chosen memory."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from skentropy._checks import as_generator, check_integer, check_real, is_sequence
from skentropy._typing import Floats

_MAX_WARM_UP = 100_000


def make_white_noise(
    n_windows: int = 1,
    n_channels: int = 1,
    n_times: int = 1000,
    *,
    correlation: float = 0.0,
    random_state: Any = None,
) -> Floats:
    r"""Simulate white noise, :math:`x_t \sim N(0, 1)` independently over time.

    Its multiscale entropy is :math:`-\ln \mathrm{erf}(r \sqrt{s} / 2)`.

    Parameters
    ----------
    n_windows, n_channels, n_times : int, default=1, 1, 1000
        The shape of the result.
    correlation : float, default=0
        The correlation of any two channels, from ``-1 / (n_channels - 1)`` to 1.
    random_state : int, RandomState or Generator, default=None
        The seed.

    Returns
    -------
    X : ndarray of shape (n_windows, n_channels, n_times)
        The noise.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(1, 2, 10_000, correlation=0.8, random_state=0)
    >>> print(np.corrcoef(X[0])[0, 1].round(1))
    0.8
    """
    shape = (
        check_integer("n_windows", n_windows),
        check_integer("n_channels", n_channels),
        check_integer("n_times", n_times),
    )
    correlation = check_real("correlation", correlation, -1 / max(n_channels - 1, 1), 1)
    noise = as_generator(random_state).standard_normal(shape)
    if correlation == 0:
        return noise
    # The channels' mean and the deviations from it are the covariance's eigenspaces.
    mean = noise.mean(axis=1, keepdims=True)
    common_variance = max(1 + (n_channels - 1) * correlation, 0)
    return np.sqrt(1 - correlation) * (noise - mean) + np.sqrt(common_variance) * mean


def make_pink_noise(
    n_windows: int = 1,
    n_channels: int = 1,
    n_times: int = 1000,
    *,
    correlation: float = 0.0,
    random_state: Any = None,
) -> Floats:
    r"""Simulate 1/f noise, with power :math:`S(f) \propto 1/f` and expected variance 1.

    Its multiscale entropy is about the same at all scales.

    Parameters
    ----------
    n_windows, n_channels, n_times : int, default=1, 1, 1000
        The shape of the result.
    correlation : float, default=0
        The correlation of any two channels, from ``-1 / (n_channels - 1)`` to 1.
    random_state : int, RandomState or Generator, default=None
        The seed.

    Returns
    -------
    X : ndarray of shape (n_windows, n_channels, n_times)
        The noise, with mean 0.

    Examples
    --------
    >>> from skentropy.datasets import make_pink_noise
    >>> make_pink_noise(4, 2, 512, random_state=0).shape
    (4, 2, 512)
    """
    check_integer("n_times", n_times, low=2)
    white = make_white_noise(
        n_windows,
        n_channels,
        n_times,
        correlation=correlation,
        random_state=random_state,
    )
    frequencies = np.abs(np.fft.fftfreq(n_times))
    power = np.divide(1, frequencies, out=np.zeros(n_times), where=frequencies > 0)
    gains = np.sqrt(power / power.mean())[: n_times // 2 + 1]
    return np.fft.irfft(np.fft.rfft(white) * gains, n_times)


def make_ar_noise(
    n_windows: int = 1,
    n_channels: int = 1,
    n_times: int = 1000,
    *,
    coefficients: float | Sequence[float] = 0.9,
    correlation: float = 0.0,
    random_state: Any = None,
) -> Floats:
    r"""Simulate the autoregression :math:`x_t = \sum_k a_k x_{t-k} + \varepsilon_t`.

    The innovations are :math:`N(0, 1)`, and the start-up transient is dropped.

    Parameters
    ----------
    n_windows, n_channels, n_times : int, default=1, 1, 1000
        The shape of the result.
    coefficients : float or sequence of float, default=0.9
        :math:`a_1, a_2, \dots` of a stationary process.
    correlation : float, default=0
        The correlation of any two channels, from ``-1 / (n_channels - 1)`` to 1.
    random_state : int, RandomState or Generator, default=None
        The seed.

    Returns
    -------
    X : ndarray of shape (n_windows, n_channels, n_times)
        The noise.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy.datasets import make_ar_noise
    >>> x = make_ar_noise(n_times=10_000, coefficients=0.5, random_state=0)[0, 0]
    >>> print(np.corrcoef(x[1:], x[:-1])[0, 1].round(1))
    0.5
    """
    from scipy.signal import lfilter  # slow to import, and seldom needed

    listed: Any = coefficients if is_sequence(coefficients) else [coefficients]
    denominator = [1.0, *(-check_real("coefficients", each) for each in listed)]
    slowest = np.abs(np.roots(denominator)).max(initial=0.1)
    if slowest > 1 - 1e-9:
        raise ValueError(
            f"coefficients={coefficients!r} give a process that is not stationary. "
            "Their absolute values adding up to less than 1 is enough."
        )
    warm_up = min(int(np.log(1e-6) / np.log(slowest)) + len(listed), _MAX_WARM_UP)
    n_drawn = check_integer("n_times", n_times) + warm_up
    white = make_white_noise(
        n_windows,
        n_channels,
        n_drawn,
        correlation=correlation,
        random_state=random_state,
    )
    return np.ascontiguousarray(lfilter([1.0], denominator, white)[..., warm_up:])
