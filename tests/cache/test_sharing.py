"""Cells and decompositions are shared between settings, to the same bits."""

import sqlite3
from contextlib import closing
from dataclasses import dataclass

import numpy as np
import pytest
from joblib import parallel_config
from numpy.testing import assert_array_equal
from sklearn.base import clone
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import Pipeline
from sklearn.svm import SVC

import skentropy as se
from skentropy._cache import decompositions, sharing
from skentropy._input import selection
from skentropy.coarse_graining import MEMD, Mean, _modes
from skentropy.coarse_graining._names import BY_NAME
from tests.helpers import ESTIMATORS, features, gappy, has, noise, small

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

X = noise(12, 3, 200)
# Channels of unequal size, as no cell may depend on a channel outside its group.
AWKWARD = [
    gappy(noise(3, 160 + 20 * (n % 3), seed=n) * [[1], [70], [0.01]], n)
    for n in range(5)
] + [noise(3, 200), np.vstack([noise(1, 200), np.zeros(200), np.full(200, np.nan)])]


def check(estimator, windows, cache, **params):
    """Compare with an uncached run; give the hits and the misses of this call."""
    estimator, before = (
        clone(estimator).set_params(**params),
        (cache.hits, cache.misses),
    )
    expected = features(estimator, windows)
    assert_array_equal(features(estimator.set_params(cache=cache), windows), expected)
    return cache.hits - before[0], cache.misses - before[1]


@dataclass(eq=False, repr=False)
class LoggedMean(Mean):
    """Writes a byte for every series that is really computed, in any process."""

    log: str

    def all_series(self, signals, scales, n_channels):
        with open(self.log, "ab") as log:
            log.write(b"." * (signals.n_signals * len(scales)))
        return super().all_series(signals, scales, n_channels)


def search(entropy, grid, n_jobs=None):
    model = Pipeline([("e", entropy), ("svc", SVC())])
    grid = {f"e__{name}": values for name, values in grid.items()}
    found = GridSearchCV(model, grid, cv=2, n_jobs=n_jobs, scoring=margin, refit=False)
    found.fit(X, np.arange(len(X)) % 2)
    return [found.cv_results_[f"split{fold}_test_score"] for fold in range(2)]


def margin(model, windows, y):
    """Unlike accuracy, this feels every bit of the features."""
    return (model.decision_function(windows) * (2 * y - 1)).sum()


WAYS = [("sequential", 1), ("threading", 2), ("loky", 2)]


@pytest.mark.parametrize("max_bytes", [2**28, 11_000])
@pytest.mark.parametrize(("backend", "n_jobs"), WAYS)
def test_a_search_computes_each_cell_once(backend, n_jobs, max_bytes, tmp_path):
    grid = {"scales": [2, [4, 1], 5, [3]], "channels": [[0], [2, 0], [1, 2], None]}
    expected = search(se.MultiscaleEntropy(r=0.6), grid)
    cache, log = se.FeatureCache(tmp_path / "cache", max_bytes), tmp_path / "log"
    mse = se.MultiscaleEntropy(r=0.6, coarse_graining=LoggedMean(str(log)), cache=cache)
    with parallel_config(backend=backend):
        assert_array_equal(search(mse, grid, n_jobs), expected)
    assert np.sign(log.stat().st_size - 12 * 3 * 5) == (max_bytes < 2**28)


@pytest.mark.parametrize("max_bytes", [2**28, 60_000])
@pytest.mark.parametrize(("backend", "n_jobs"), WAYS)
def test_a_search_decomposes_each_window_once(backend, n_jobs, max_bytes, tmp_path):
    grid = {"m": [1, 2], "r": [0.4, 0.5, 0.6]}
    entropy = se.MEMDMultiscaleEntropy(3, n_directions=4)
    expected = search(entropy, grid)
    entropy.set_params(cache=se.FeatureCache(path := tmp_path / "cache", max_bytes))
    with parallel_config(backend=backend):
        assert_array_equal(search(entropy, grid, n_jobs), expected)
    with closing(sqlite3.connect(path)) as database:
        # Each write takes a new id, also where it replaces an entry.
        n_kept, n_written = database.execute(
            "SELECT count(), max(id) FROM modes"
        ).fetchone()
        assert database.execute("SELECT count() FROM curves").fetchone() == (6 * 12,)
    assert (n_kept == n_written == 12) if max_bytes == 2**28 else n_kept < 4
    assert path.stat().st_size <= max_bytes


@pytest.mark.parametrize("cls", ESTIMATORS)
def test_cells_of_other_settings_give_the_same_bits(cls):
    estimator, cache = small(cls, nan_policy="omit"), se.FeatureCache()
    depth = "scales" if has(cls, "scales") else "levels"
    few, many = ([3], 4) if depth == "scales" else (1, 2)
    check(estimator, AWKWARD[3:], cache, channels=[0, 2], **{depth: few})
    check(estimator, AWKWARD, cache, **{depth: few})
    check(estimator, AWKWARD[::-1], cache, **{depth: many})
    check(estimator, AWKWARD, cache, channels=[0, 2], **{depth: many})
    assert check(estimator, AWKWARD[1:], cache, **{depth: few}) == (6, 0)


@pytest.mark.parametrize("name", BY_NAME)
@pytest.mark.parametrize("r_mode", ["window", "train"])
def test_every_coarse_graining(name, r_mode):
    kind = MEMD(n_directions=4) if name == "memd" else name
    mse = se.MultiscaleEntropy(coarse_graining=kind, r_mode=r_mode, nan_policy="omit")
    cache = se.FeatureCache()
    for scales, channels in (2, [1]), ([4, 2], [2, 1]), (5, None):
        assert check(mse, AWKWARD, cache, scales=scales, channels=channels) == (0, 7)
    # Under MEMD a cell depends on all the channels in use.
    expected = (0, 7) if name == "memd" else (7, 0)
    assert check(mse, AWKWARD, cache, scales=[5, 3], channels=[2, 0]) == expected


def test_groups_are_shared_but_not_across_orders():
    mmse, cache = se.MultivariateMultiscaleEntropy(2, r=0.5), se.FeatureCache()
    check(mmse, X, cache, channels=[[0, 1], [1, 2], [0, 1, 2]])
    assert check(mmse, X, cache, channels=[[1, 2], [0, 1]]) == (12, 0)
    assert check(mmse, X, cache, channels=[2, 1]) == (0, 12)


def test_the_key_has_where_the_gaps_are():
    mmse = se.MultivariateMultiscaleEntropy(2, r=0.5, nan_policy="omit")
    x, y, cache = X[0, 0], X[0, 1], se.FeatureCache()
    one, two = np.full(1, np.nan), np.full(2, np.nan)
    windows = [
        [x, y],
        [np.r_[x[:90], one, x[90:]], np.r_[y[:90], one, y[90:]]],
        [np.r_[x[:91], one, x[91:]], np.r_[y[:91], one, y[91:]]],
        [np.r_[x[:90], two, x[90:]], np.r_[y[:90], one, y[90:], one]],
        [np.r_[one, x], np.r_[y, one]],
    ]
    for window in map(np.array, windows):
        assert check(mmse, [window], cache) == (0, 1)
    assert check(mmse, list(map(np.array, windows)), cache) == (5, 0)
    assert check(mmse, [np.array(windows[0])], cache, nan_policy="raise") == (1, 0)
    with pytest.raises(ValueError, match="NaN"):
        features(
            mmse.set_params(nan_policy="raise", cache=cache), [np.array(windows[1])]
        )


@pytest.mark.parametrize("preset", ["fast", "full"])
def test_entropy_features(preset):
    bank, cache = se.EntropyFeatures(preset, nan_policy="omit"), se.FeatureCache()
    windows = [gappy(window, seed) for seed, window in enumerate(X[:4])] + list(X[4:])
    check(bank, windows[4:], cache, channels=[0, 1])
    assert check(bank, windows, cache) == (0, 12)
    assert check(bank, windows, cache) == (12, 0)
    check(bank, windows, cache, channels=[2, 0])
    check(bank, windows, cache, amplitude=False)


def test_many_rounds_and_windows_split_by_channel(monkeypatch):
    monkeypatch.setattr(selection, "CHUNK_SAMPLES", 100)
    monkeypatch.setattr(sharing, "_ENTRIES_A_ROUND", 20)
    wide, cache = noise(7, 9, 200), se.FeatureCache()
    mse = se.MultiscaleEntropy(2, r_mode="train")
    assert check(mse, wide, cache, channels=[7, 2]) == (0, 7)
    assert check(mse, wide, cache, scales=3, n_jobs=2) == (0, 7)
    assert check(mse, wide, cache) == (7, 0)


@pytest.fixture
def decomposed(monkeypatch):
    """Gives the number of signals decomposed in a call with a cache."""
    calls, decompose = [], _modes.decompose

    def counted(signal, options):
        calls.append(signal.shape)
        return decompose(signal, options)

    def count(estimator, windows, cache, **params):
        estimator = clone(estimator).set_params(**params)
        expected = features(estimator, windows)
        calls.clear()
        assert_array_equal(
            features(estimator.set_params(cache=cache), windows), expected
        )
        return len(calls)

    monkeypatch.setattr(decompositions, "decompose", counted)
    monkeypatch.setattr(_modes.EMD, "_decompose", staticmethod(counted))
    return count


def test_a_decomposition_serves_all_that_need_no_more_modes(decomposed):
    imen, cache = se.IntrinsicModeEntropy(3), se.FeatureCache()
    assert decomposed(imen, X, cache, channels=[1]) == 12
    assert decomposed(imen, X, cache, m=1) == 24
    assert decomposed(imen, X, cache, scales=2, r=0.3) == 0
    assert (
        decomposed(se.MultiscaleFuzzyEntropy(3, coarse_graining="emd"), X, cache) == 0
    )
    assert decomposed(imen, X, cache, scales=15) == 36
    assert decomposed(imen, X, cache, scales=20) == 0  # there are no further modes
    assert decomposed(imen, X, cache, stop="s_number") == 36
    assert decomposed(imen, X, cache, r_mode="absolute") == 36

    joint = se.AdaptiveMultiscaleEntropy(3, n_directions=4)
    assert decomposed(joint, X, cache, direction="coarse_to_fine") == 12
    for params in {}, {"n_modes": 2}, {"n_modes": 3, "direction": "coarse_to_fine"}:
        assert decomposed(joint, X, cache, **params) == 0
    assert decomposed(joint, X, cache, n_directions=6) == 12


def test_decompositions_that_do_not_fit_spare_the_cells_and_still_help(decomposed):
    imen, windows = se.IntrinsicModeEntropy(2), noise(60, 1, 200)
    cache = se.FeatureCache(max_bytes=280_000)  # about four fifths of them
    radii = 0.3, 0.4, 0.5
    counts = [decomposed(imen, windows, cache, r=r) for r in radii]
    assert counts[0] == 60
    assert all(0 < count < 50 for count in counts[1:])
    for r in radii:
        assert check(imen, windows, cache, r=r) == (60, 0)
