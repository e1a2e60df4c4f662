"""The cache files of every release still open, and keep what they hold."""

import pickle
import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy._cache.entries import STORED_VALUE, header_of
from skentropy._cache.store import CURVES, MODES, Store
from skentropy.decomposition import emd
from tests.helpers import features, noise
from tests.stored import FOLDER, windows

pytestmark = [
    pytest.mark.filterwarnings("error::RuntimeWarning"),
    pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning"),
]


def query(path, statement):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(statement).fetchall()


def hits(path, X, estimator=None, **options):
    estimator = estimator or se.MultiscaleEntropy(3, nan_policy="omit")
    expected = features(estimator.set_params(cache=None), X)
    cache = se.FeatureCache(path, **options)
    assert_allclose(features(estimator.set_params(cache=cache), X), expected, 1e-9)
    return cache.hits


@pytest.fixture
def path(tmp_path):
    return shutil.copy(FOLDER / "0.1.0" / "cache.sqlite", tmp_path / "cache.sqlite")


def test_format_1_is_migrated_by_the_first_write_and_keeps_its_rows(path):
    rows = query(path, "SELECT * FROM features")
    assert hits(path, windows()) == 2
    assert query(path, "PRAGMA user_version") == [(1,)]
    more = [*windows(), noise(2, 500), windows()[0]]
    assert [hits(path, more), hits(path, more)] == [2, 3]
    assert query(path, "PRAGMA user_version") == [(2,)]
    assert query(path, "SELECT * FROM features") == rows
    with closing(Store(path)) as store:
        assert store.is_intact()


def test_rows_of_every_released_estimator_are_served_but_for_butterworth(tmp_path):
    """The file has what 0.1.0 stored when each of its pickles transformed `windows`."""
    path = shutil.copy(FOLDER / "0.1.0" / "cache_of_estimators.sqlite", tmp_path)
    stored = pickle.loads((FOLDER / "0.1.0" / "estimators.pickle").read_bytes())
    missed = [
        repr(each.set_params(cache=None))
        for each, _, _ in stored
        if hasattr(each, "cache") and hits(path, windows(), each) < 2
    ]
    # joblib hashed the learned SDs, and hashes an array otherwise from NumPy 2.5 on.
    if np.lib.NumpyVersion(np.__version__) >= "2.5.0":
        missed = [each for each in missed if "r_mode='train'" not in each]
    assert missed == [
        "RefinedMultiscaleEntropy(scales=3)",
        "MultiscaleEntropy(coarse_graining=Butterworth(), scales=3)",
    ]


def test_later_options_and_gaps_do_not_meet_released_rows(tmp_path):
    path = shutil.copy(FOLDER / "0.1.0" / "cache_of_estimators.sqlite", tmp_path)
    for estimator in (
        se.MultiscalePermutationEntropy(3, weights="variance"),
        se.MultiscaleDispersionEntropy(3, sd_mode="scale"),
        se.MultiscaleDispersionEntropy(3, fluctuation=True),
        se.EntropyFeatures("fast"),
    ):
        assert hits(path, windows(), estimator) == 0
    assert hits(path, np.insert(windows(), 300, np.nan, axis=2)) == 0


def test_released_rows_are_the_oldest_at_the_bound(path):
    hits(path, noise(300, 2, 60), max_bytes=30_000)
    assert query(path, "SELECT count(*) FROM features") == [(0,)]


def test_format_2_keeps_its_cells_and_modes(tmp_path):
    path = tmp_path / "cache.sqlite"
    shutil.copy(FOLDER / "0.2.0" / path.name, path)
    keys = {
        table: [key for (key,) in query(path, f"SELECT key FROM {table} ORDER BY id")]
        for table in (CURVES, MODES)
    }
    hits(path, noise(3, 2, 300))
    with closing(Store(path)) as store:
        curves, modes = (store.fetch(table, own) for table, own in keys.items())

    entries = [curves[key] for key in keys[CURVES][:4]]
    assert {header_of(each) for each in entries} == {
        np.array([16, 0, 1, 3], "<u4").tobytes()
    }
    cells = np.frombuffer(b"".join(each[16:] for each in entries), STORED_VALUE)
    expected = se.MultiscaleEntropy(3).fit_transform(windows())
    assert_allclose(cells["value"], expected.ravel(), 1e-9)
    assert_array_equal(cells["bounded"], False)

    depth, *components = np.frombuffer(*modes.values(), "<f8")
    assert depth == 1
    assert_allclose(components, emd(windows()[0, 0, :200], max_modes=1).ravel(), 1e-9)


def test_rows_of_every_estimator_of_0_2_0_are_served(tmp_path):
    """The file has the features that 0.2.0 stored for its pickles and `windows`."""
    path = shutil.copy(FOLDER / "0.2.0" / "cache_of_estimators.sqlite", tmp_path)
    stored = pickle.loads((FOLDER / "0.2.0" / "estimators.pickle").read_bytes())
    cached = [each for each, _, _ in stored if hasattr(each, "cache")]
    assert len(cached) > 50
    assert [repr(each) for each in cached if hits(path, windows(), each) < 2] == []


@pytest.mark.parametrize("release", ["0.2.0", "0.3.0"])
def test_the_sample_of_each_release_is_served(release, tmp_path):
    assert (
        hits(shutil.copy(FOLDER / release / "cache.sqlite", tmp_path), windows()) == 2
    )
