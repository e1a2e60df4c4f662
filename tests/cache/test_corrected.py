"""An older cache serves no value that has been corrected since."""

from hashlib import sha256

import numpy as np
import pytest

import skentropy as se
from skentropy._cache import format_1
from skentropy._cache.entries import STORED_VALUE
from skentropy._cache.keys import channel_digests
from skentropy._input.readers import as_windows
from skentropy._input.selection import Selection
from tests.helpers import noise

pytestmark = pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")

whole = np.round(200 + 8 * noise(300))
STILL_RIGHT = [noise(300), whole, 4 * whole, whole / 128]
CORRECTED = [whole / 250, 5 * whole, np.diff(np.r_[0.1, 0.1 + whole.cumsum() / 128])]


def test_only_signals_that_are_measured_anew_lose_their_keys_of_0_2_0():
    X = np.array(STILL_RIGHT + CORRECTED)
    digests = channel_digests(Selection(as_windows(X), None, omit=False))[:, 0]
    kept = [
        sha256(x).digest().startswith(own.tobytes())
        for x, own in zip(X, digests, strict=True)
    ]
    assert kept == [True] * len(STILL_RIGHT) + [False] * len(CORRECTED)


def served_from_0_1_0(estimator, X, monkeypatch):
    """Tell which rows come from a cache of 0.1.0 that has -1 for every window."""
    setting = format_1._setting(estimator.fit(X)._plan())
    row = np.array([(-1.0, False)] * len(estimator.scales_), STORED_VALUE).tobytes()
    rows = {sha256(setting + x.tobytes()).digest(): row for x in X}
    monkeypatch.setattr(se.FeatureCache, "_has_format_1_rows", lambda _: True)
    monkeypatch.setattr(se.FeatureCache, "_format_1_rows", lambda *_: rows)
    found = estimator.set_params(cache=se.FeatureCache()).transform(X)
    return (found == -1).all(axis=1).tolist()


def test_rows_of_0_1_0_on_a_grid(monkeypatch):
    X = np.array(STILL_RIGHT + CORRECTED)
    served = served_from_0_1_0(se.MultiscalePermutationEntropy(3), X, monkeypatch)
    assert served == [True] * len(STILL_RIGHT) + [False] * len(CORRECTED)


def test_the_distribution_entropy_of_a_constant_series(monkeypatch):
    blocks = noise(100, 3)
    X = np.array([blocks.ravel(), (blocks - blocks.mean(1, keepdims=True)).ravel()])
    entropy = se.MultiscaleDistributionEntropy(3)
    assert served_from_0_1_0(entropy, X, monkeypatch) == [True, False]
    assert entropy.transform(X)[1, 2] == 0
