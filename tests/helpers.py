import os
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest

import skentropy
from skentropy._base import EntropyEstimator

ROOT = Path(__file__).parents[1]

# Found, not listed, so that a new estimator is tested without being named here.
ESTIMATORS = [
    cls
    for cls in map(vars(skentropy).get, skentropy.__all__)
    if isinstance(cls, type) and issubclass(cls, EntropyEstimator)
    # These give spectra and matrices in the place of curves: see test_power.py.
    if cls not in (skentropy.MultiscaleLogPower, skentropy.MultiscaleLogCovariance)
]
WITHOUT_UNITS = [
    cls for cls in ESTIMATORS if cls is not skentropy.MultiscaleDifferentialEntropy
]

linux_only = pytest.mark.skipif(
    sys.platform != "linux", reason="reads and caps memory as Linux does"
)


def noise(*shape, seed=0):
    return np.random.default_rng(seed).normal(size=shape)


def gappy(window, seed=0):
    """A copy with a short gap in most channels, each at its own time."""
    window, rng = np.array(window), np.random.default_rng(seed)
    for channel in window:
        start = rng.integers(len(channel))
        channel[start : start + rng.choice([0, 3, 9])] = np.nan
    return window


def has(cls, parameter):
    return parameter in cls().get_params()


def small(cls, **params):
    """An estimator with few scales and, if it decomposes, few directions."""
    defaults = {"scales": 3, "levels": 2, "n_directions": 4}
    return cls(
        **{name: value for name, value in defaults.items() if has(cls, name)} | params
    )


def features(estimator, X):
    """Fit and transform, where undefined cells are not the point."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", skentropy.UndefinedEntropyWarning)
        return estimator.fit_transform(X)


def run_python(*arguments, **environment):
    """Run another interpreter in the project's root, and give what it printed."""
    done = subprocess.run(
        [sys.executable, *arguments],
        cwd=ROOT,
        env=os.environ | environment,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout[-4000:] + done.stderr[-4000:]
    return done.stdout


def with_gaps(x, seed=0, n_gaps=4, longest=9):
    """A copy with runs of NaN at places of each channel's own, now and then an end."""
    x, random = np.array(x, dtype=float), np.random.default_rng(seed)
    for channel in x.reshape(-1, x.shape[-1]):
        for _ in range(n_gaps):
            start = random.integers(-2, len(channel))
            channel[max(start, 0) : max(start + random.integers(1, longest + 1), 0)] = (
                np.nan
            )
    return x
