import os
import pickle
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from joblib import parallel_config
from numpy.testing import assert_array_equal
from sklearn.base import clone
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import Pipeline
from sklearn.svm import SVC

import skentropy as se
from skentropy import _version
from skentropy._cache import store as cache_store
from skentropy.coarse_graining import Butterworth, Mean
from tests.helpers import features, noise, run_python

X = noise(40, 2, 300)
ROWS = se.MultiscaleEntropy(3, r=0.4).fit_transform


def mse(cache, **params):
    return se.MultiscaleEntropy(3, **{"r": 0.4, "cache": cache} | params)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "features.sqlite"


@pytest.fixture(params=["memory", "file"])
def cache(request, path):
    return se.FeatureCache(path if request.param == "file" else None)


class LoggedMean(Mean):
    """Writes a byte for every window that is really computed, in any process."""

    def __init__(self, log):
        self.log = log

    def all_series(self, signals, scales, n_channels):
        with open(self.log, "ab") as log:
            log.write(b"." * (signals.n_signals // n_channels))
        return super().all_series(signals, scales, n_channels)


def search(entropy, n_jobs=None):
    grid = {"entropy__r": [0.3, 0.5], "svc__C": [0.1, 1, 10, 100]}
    model = Pipeline([("entropy", entropy), ("svc", SVC())])
    found = GridSearchCV(model, grid, cv=5, n_jobs=n_jobs).fit(X, np.arange(40) % 2)
    return [found.cv_results_[f"split{fold}_test_score"] for fold in range(5)]


@pytest.mark.parametrize(
    ("in_file", "backend", "n_jobs"),
    [(False, "loky", 1), (False, "threading", 2), (True, "loky", 1), (True, "loky", 2)],
)
def test_a_search_computes_each_window_once_per_setting(
    in_file, backend, n_jobs, path, tmp_path
):
    logs = tmp_path / "uncached", tmp_path / "cached"
    expected = search(mse(None, coarse_graining=LoggedMean(logs[0])))
    cache = se.FeatureCache(path if in_file else None)
    with parallel_config(backend=backend):
        scores = search(mse(cache, coarse_graining=LoggedMean(logs[1])), n_jobs)
    assert_array_equal(scores, expected)
    assert [log.stat().st_size for log in logs] == [41 * len(X), 2 * len(X)]
    if n_jobs == 1:
        assert (cache.hits, cache.misses) == (39 * len(X), 2 * len(X))


def test_the_key_is_the_content_not_the_form_or_the_workers(cache):
    single = X.astype(np.float32)
    expected = mse(cache).fit_transform(single)
    other = mse(
        cache, n_jobs=2, undefined="nan", channel_names=["a", "b"], m=np.int64(2)
    )
    assert_array_equal(
        other.fit_transform(list(single.astype(float))[::-1]), expected[::-1]
    )
    assert (cache.hits, cache.misses) == (40, 40)


def test_the_key_has_samples_options_fitted_values_and_version(cache, monkeypatch):
    nudged = X[:1].copy()
    nudged[0, 1, -1] += 1e-12
    mse(cache).fit(X).transform([X[0], nudged[0], X[0, :, :-1]])
    mse(cache, r_mode="train").fit(X).transform(X[:1])
    mse(cache, r_mode="train").fit(2 * X).transform(X[:1])
    mse(cache, coarse_graining=Butterworth(2)).fit_transform(X[:1])
    mse(cache, coarse_graining=Butterworth(3)).fit_transform(X[:1])
    monkeypatch.setattr(_version, "VERSION_OF_RESULTS", "99")
    mse(cache).fit_transform(X[:1])
    assert (cache.hits, cache.misses) == (0, 8)


def test_repeated_windows_and_more_than_one_look_up_takes(cache):
    many = noise(1200, 1, 40)[np.arange(2500) % 1200]
    expected = features(mse(None), many)
    for _ in range(2):
        assert_array_equal(features(mse(cache), many), expected)
    assert (cache.hits, cache.misses) == (1200, 1200)


def test_hits_warn_and_raise_as_misses_do(cache):
    windows, seen = [noise(30), noise(8)], []
    for _ in range(2):
        with pytest.warns(se.UndefinedEntropyWarning) as caught:
            rows = mse(cache, r=0.01).fit_transform(windows)
        seen.append(([str(each.message) for each in caught], rows.tobytes()))
    assert seen[0] == seen[1]
    with pytest.raises(ValueError, match="No templates match"):
        mse(cache, r=0.01, undefined="raise").fit_transform(windows)
    assert np.isnan(features(mse(cache, r=0.01, undefined="nan"), windows)).all()
    assert cache.misses == 2


def test_changing_a_result_leaves_the_cache_alone(cache):
    mse(cache).fit_transform(X)[:] = 0
    assert_array_equal(mse(cache).fit_transform(X), ROWS(X))


def test_clones_share_it_and_pickles_leave_the_rows_out(cache):
    fitted = mse(cache).fit(X)
    size = len(pickle.dumps(fitted))
    fitted.transform(X)
    assert clone(fitted).cache is cache
    assert len(pickle.dumps(fitted)) == size
    restored = pickle.loads(pickle.dumps(fitted))
    assert_array_equal(restored.transform(X), ROWS(X))
    assert restored.cache.hits == (40 if cache.path else 0)


def test_threads(cache):
    fitted = mse(cache).fit(X)
    subsets = [np.random.default_rng(seed).permutation(40)[:25] for seed in range(24)]
    with ThreadPoolExecutor(6) as pool:
        results = list(pool.map(lambda subset: fitted.transform(X[subset]), subsets))
    assert_array_equal(results, ROWS(X)[subsets])
    assert (cache.hits, cache.misses) == (24 * 25 - 40, 40)


def test_a_claim_outlasts_its_lease_while_the_owner_works(cache, monkeypatch):
    def slowly(self, signals, scales, n_channels):
        time.sleep(2.5)
        return (self.series(signals, scale) for scale in scales)

    monkeypatch.setattr(cache_store, "LEASE_SECONDS", 1.0)
    monkeypatch.setattr(Mean, "all_series", slowly)
    fitted = mse(cache).fit(X)
    with ThreadPoolExecutor(2) as pool:
        assert_array_equal(*pool.map(fitted.transform, [X, X]))
    assert (cache.hits, cache.misses) == (40, 40)


def test_a_lock_is_waited_for(path):
    cache = se.FeatureCache(path)
    mse(cache).fit_transform(X)
    with closing(sqlite3.connect(path, check_same_thread=False)) as other:
        other.execute("BEGIN EXCLUSIVE")
        threading.Timer(1, other.rollback).start()
        mse(cache).fit_transform(X)
    assert cache.hits == 40


@pytest.mark.parametrize("in_file", [False, True])
def test_the_oldest_rows_go_at_the_bound(in_file, path):
    cache, many = (
        se.FeatureCache(path if in_file else None, max_bytes=30_000),
        noise(900, 2, 99),
    )
    assert_array_equal(features(mse(cache), many), features(mse(None), many))
    features(mse(cache), many[-20:])
    assert cache.hits == 20
    features(mse(cache), many[:20])
    assert cache.hits == 20
    assert not in_file or path.stat().st_size <= 30_000


def test_a_bound_too_small_for_any_row():
    assert_array_equal(mse(se.FeatureCache(max_bytes=1)).fit_transform(X), ROWS(X))


def test_a_later_run_finds_the_rows(path):
    run_python(
        "-c",
        "from tests.cache.test_cache import *\n"
        f"mse(se.FeatureCache({str(path)!r})).fit_transform(X)",
    )
    cache = se.FeatureCache(path)
    assert_array_equal(mse(cache).fit_transform(X), ROWS(X))
    assert cache.misses == 0


def test_a_writer_killed_within_a_transaction(path, monkeypatch):
    program = f"""
from tests.cache.test_cache import *
fitted = mse(se.FeatureCache({str(path)!r})).fit(X)
fitted.transform(X[:10])
def die(store):
    store._execute("PRAGMA cache_size = 1")
    store._execute("UPDATE curves SET row = zeroblob(9999)")
    os._exit(0)
cache_store.Store._bytes_in_use = die
fitted.transform(X)
"""
    run_python("-c", program)
    assert Path(f"{path}-journal").exists()
    monkeypatch.setattr(cache_store, "LEASE_SECONDS", 0.5)
    cache = se.FeatureCache(path)
    assert_array_equal(mse(cache).fit_transform(X), ROWS(X))
    assert (cache.hits, cache.misses) == (10, 30)


def test_a_failed_computation_gives_up_its_claim(path):
    broken = mse(se.FeatureCache(path), coarse_graining=LoggedMean(path / "nowhere"))
    with pytest.raises(NotADirectoryError):
        broken.fit_transform(X)
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT count(*) FROM claims").fetchone() == (0,)


@pytest.mark.parametrize(
    "content",
    [
        b"x",
        b"precious notes\n" * 99,
        "CREATE TABLE features (mine)",
        "PRAGMA user_version = 1",
        "PRAGMA journal_mode = WAL",
    ],
    ids=lambda content: str(content[:16]),
)
def test_a_file_that_is_not_ours_is_left_untouched(content, path):
    if isinstance(content, bytes):
        path.write_bytes(content)
    else:
        with closing(sqlite3.connect(path)) as database:
            database.execute(content)
    before = path.read_bytes()
    with pytest.raises(ValueError, match="not a skentropy feature cache"):
        mse(se.FeatureCache(path)).fit_transform(X)
    assert path.read_bytes() == before
    assert os.listdir(path.parent) == [path.name]


def test_a_later_format_is_refused(path):
    mse(se.FeatureCache(path)).fit_transform(X)
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 3")
    with pytest.raises(ValueError, match=r"format 3.*Upgrade"):
        mse(se.FeatureCache(path)).fit_transform(X)


def test_paths(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cache = se.FeatureCache("new/folder/rows.db")
    monkeypatch.chdir("..")
    mse(cache).fit_transform(X)
    assert (tmp_path / "new" / "folder" / "rows.db").stat().st_size > 0
    with pytest.raises(ValueError, match="is a folder"):
        mse(se.FeatureCache(tmp_path)).fit_transform(X)
    with pytest.raises(ValueError, match="max_bytes"):
        se.FeatureCache(max_bytes=0)
