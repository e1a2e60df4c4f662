"""The search gives the results of GridSearchCV, and computes each setting once."""

import pickle
import signal
import tempfile
import threading
import time
import warnings
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from joblib import parallel_config
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.base import clone
from sklearn.exceptions import FitFailedWarning
from sklearn.impute import SimpleImputer
from sklearn.linear_model import Ridge
from sklearn.model_selection import GridSearchCV, GroupKFold, KFold, cross_val_score
from sklearn.pipeline import FeatureUnion, Pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler
from sklearn.svm import SVR

import skentropy as se
from skentropy._engine.plan import Plan
from skentropy._kernels.pair_counts import matching
from skentropy._model_selection import table
from skentropy.coarse_graining import Butterworth
from tests import reference
from tests.helpers import ESTIMATORS, linux_only, noise, small, with_gaps

pytestmark = [
    pytest.mark.filterwarnings("ignore::skentropy.SignalWarning"),
    pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning"),
]

# The scores of a regression show the last bit of every feature.
X, Y = noise(9, 3, 160), noise(9, seed=1)
M_BY_R = {"e__m": [1, 2, 3], "e__r": [0.2, 0.35]}
FAMILY = [
    se.MultiscaleEntropy(),
    se.CompositeMultiscaleEntropy(),
    se.RefinedCompositeMultiscaleEntropy(),
    se.ModifiedMultiscaleEntropy(),
    se.MultivariateMultiscaleEntropy(),
    se.MultivariateMultiscaleEntropy(method="naive", coarse_graining="composite"),
    se.MultivariateRefinedCompositeMultiscaleEntropy(),
    se.VariationalEmbeddingMultiscaleEntropy(),
]


def model(entropy=None, *before):
    entropy = se.MultiscaleEntropy(3) if entropy is None else entropy
    fill = SimpleImputer(keep_empty_features=True)
    return Pipeline([*before, ("e", entropy), ("fill", fill), ("last", Ridge())])


def assert_same_results(ours, theirs):
    assert vars(ours).keys() == vars(theirs).keys()
    assert ours.cv_results_.keys() == theirs.cv_results_.keys()
    for name, column in theirs.cv_results_.items():
        if name.startswith("param"):  # the very objects of the grid
            assert list(map(str, ours.cv_results_[name])) == list(map(str, column))
        elif not name.endswith("_time"):
            assert_array_equal(ours.cv_results_[name], column, err_msg=name)
    assert ours.cv_results_["params"] == theirs.cv_results_["params"]
    assert ours.best_params_ == theirs.best_params_


def compare(estimator, grid, windows=X, y=Y, fit=None, **options):
    options = {"cv": 2, "error_score": "raise"} | options
    ours, theirs = (
        cls(estimator, grid, **options).fit(windows, y, **fit or {})
        for cls in (se.EntropyGridSearchCV, GridSearchCV)
    )
    assert_same_results(ours, theirs)
    assert_array_equal(ours.predict(windows), theirs.predict(windows))
    assert repr(ours.best_estimator_) == repr(theirs.best_estimator_)
    assert b"skentropy._" not in pickle.dumps(ours)
    return ours


@pytest.fixture
def computed(monkeypatch):
    """The number of values in each chunk that is computed."""
    sizes, compute = [], Plan.compute

    def counted(plan, chunk):
        sizes.append(plan.n_columns * chunk.n_windows)
        return compute(plan, chunk)

    monkeypatch.setattr(Plan, "compute", counted)
    return sizes


def search(estimator, grid, windows=X, **options):
    return se.EntropyGridSearchCV(estimator, grid, cv=3, **options).fit(windows, Y)


@st.composite
def batches(draw):
    windows = noise(9, 3, 160, seed=draw(st.integers(0, 99)))
    if draw(st.booleans()):
        windows = np.round(8 * windows) / 10
    if draw(st.booleans()):
        windows = with_gaps(windows, n_gaps=2)
    if draw(st.booleans()):
        lengths = draw(st.lists(st.integers(6, 160), min_size=9, max_size=9))
        return [window[:, :n] for window, n in zip(windows, lengths, strict=True)]
    return windows


AXES = {
    "e__m": [1, 2, 3],
    "e__r": [0.1, 0.3, 0.5],
    "e__delay": [1, 3],
    "e__scales": [2, [9, 1], [3]],
    "e__channels": [[2, 0], None],
    "e__r_mode": ["window", "scale", "train", "absolute"],
    "last__alpha": [0.1, 1],
    "last": [Ridge(solver="svd"), Ridge(fit_intercept=False)],
}


@st.composite
def grids(draw):
    names = draw(st.lists(st.sampled_from(sorted(AXES)), max_size=2, unique=True))
    grid = {
        name: draw(st.permutations(AXES[name]))[:2]
        for name in [*names, draw(st.sampled_from(["e__m", "e__r"]))]
    }
    if draw(st.booleans()):
        steps = draw(st.permutations(FAMILY))[:2]
        return [grid, {"e": [small_and_omitting(each) for each in steps]}]
    return grid


def small_and_omitting(estimator):
    return clone(estimator).set_params(scales=3, nan_policy="omit")


@settings(max_examples=25)
@given(st.sampled_from(FAMILY), grids(), batches())
def test_scores_are_those_of_a_plain_search(estimator, grid, windows):
    compare(model(small_and_omitting(estimator)), grid, windows)


@pytest.mark.parametrize("method", ["full", "naive"])
@pytest.mark.parametrize("n_channels", [1, 3, 14])
def test_one_pass_gives_the_counts_of_the_reference(n_channels, method, monkeypatch):
    windows = with_gaps(noise(9, n_channels, 60), n_gaps=1, longest=2)
    windows[:, 1:] = np.nan_to_num(windows[:, 1:])
    seen, calls, count = {}, [], matching.count_matches

    def spy(fitted, test, y):
        seen[fitted["e"].m, fitted["e"].delay, fitted["e"].r] = fitted["e"].transform(
            test
        )
        return 0

    monkeypatch.setattr(
        matching, "count_matches", lambda *given: calls.append(1) or count(*given)
    )
    entropy = se.MultivariateMultiscaleEntropy(
        1, r_mode="absolute", nan_policy="omit", method=method
    )
    grid = {"e__m": [1, 2], "e__delay": [1, 2], "e__r": [2.5, 3.0]}
    split = [(np.arange(1, 9), [0])]
    se.EntropyGridSearchCV(model(entropy), grid, cv=split, scoring=spy).fit(windows, Y)
    assert len(calls) == (n_channels < 14 or method == "naive")
    for m, delay, r in product(*grid.values()):
        own = windows[0], [m] * n_channels, [delay] * n_channels
        matches, pairs = (
            np.array(reference.pair_counts(*own, radius, 1, method))
            for radius in (r, 99)
        )
        assert_allclose(seen[m, delay, r], -np.diff(np.log(matches / pairs))[None])


def test_every_estimator_as_a_whole_step(computed):
    steps = [small(cls) for cls in ESTIMATORS if "Multivariate" not in cls.__name__]
    n_values = sum(step.fit_transform(X).size for step in map(clone, steps))
    computed.clear()
    search(model(), {"e": steps, "last__alpha": [0.1, 1]}, refit=False)
    assert 0 < sum(computed) <= n_values
    compare(model(), {"e": steps})


def test_each_column_is_computed_once(computed):
    grid = M_BY_R | {"e__scales": [2, 3], "e__channels": [[0], [1, 0]]}
    search(model(), grid | {"last__alpha": [0.1, 1]})
    assert computed == [len(X) * 6 * 3 * 2]


def sizes(windows):
    return np.std(windows, axis=2)


MSE = se.MultiscaleEntropy(3)
SHAPES = {
    "features": (se.EntropyFeatures("fast"), {"e__amplitude": [True, False]}),
    "summary": (se.ProfileSummary(MSE), {"e__estimator__r": [0.2, 0.3]}),
    "union": (
        FeatureUnion([("a", MSE), ("b", se.MultiscalePermutationEntropy(2))]),
        {"e__a__m": [1, 2], "e__b": ["drop", se.MultiscaleSlopeEntropy(2)]},
    ),
    "mixed union": (
        FeatureUnion([("a", MSE), ("sizes", FunctionTransformer(sizes))]),
        {"e__a__m": [1, 2]},
    ),
    "step before": (
        Pipeline([("abs", FunctionTransformer(np.abs)), ("a", MSE)]),
        {"e__a__r": [0.2, 0.3]},
    ),
    "options of a coarse-graining": (
        se.MultiscaleEntropy(3, coarse_graining=Butterworth()),
        {"e__coarse_graining__order": [2, 4]},
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_models_of_other_shapes(shape, computed):
    step, grid = SHAPES[shape]
    search(model(step), grid, refit=False)
    once = sum(computed)
    computed.clear()
    search(model(step), grid | {"last": [Ridge(), SVR()]})
    assert sum(computed) == once
    compare(model(step), grid)


def test_what_is_learned_is_computed_once_for_each_fold(computed):
    windows, more = X[:, 0] * np.arange(1, 10)[:, None], {"last__alpha": [0.1, 1]}
    for estimator in (
        model(se.MultiscaleEntropy(3, r_mode="train")),
        model(MSE, ("scale", StandardScaler())),
    ):
        computed.clear()
        search(estimator, more, windows, refit=False)
        assert sum(computed) == 3 * len(X) * 3
        compare(estimator, more | {"e__r": [0.2, 0.3]}, windows)


def as_epochs(windows):
    import mne

    info = mne.create_info(["a", "b", "c"], 100, "eeg")
    info["bads"] = ["b"]
    return mne.EpochsArray(windows, info, verbose="error")


def as_frame(windows):
    import pandas as pd

    return pd.DataFrame(windows[:, 0]).add_prefix("t")


def as_frames(windows):
    import pandas as pd

    return [pd.DataFrame(window.T, columns=[*"abc"]) for window in windows]


def as_data_array(windows):
    import xarray

    return xarray.DataArray(windows, dims=["window", "channel", "time"])


@pytest.mark.parametrize(
    "convert",
    [np.float32, lambda x: x[:, 0], as_epochs, as_frame, as_frames, as_data_array],
)
def test_any_container(convert):
    ours = compare(model(small_and_omitting(MSE)), {"e__m": [1, 2]}, convert(X))
    assert hasattr(ours, "feature_names_in_") == (convert is as_frame)


def test_the_other_arguments_of_a_search():
    compare(
        model(),
        M_BY_R,
        fit={"groups": np.arange(9) % 3, "last__sample_weight": np.arange(1.0, 10)},
        cv=GroupKFold(3),
        scoring=["r2", "neg_max_error"],
        refit="r2",
        return_train_score=True,
    )


def test_own_scorers_and_splitters_get_the_samples():
    class BySize(KFold):
        def split(self, windows, y=None, groups=None):
            order = np.argsort(windows.std(axis=(1, 2)))
            yield from [(order[:6], order[6:]), (order[3:], order[:3])]

    def weighted(fitted, windows, y):
        return fitted.score(windows, y) * windows.max()

    for options in {"cv": BySize(2)}, {"scoring": {"own": weighted}, "refit": "own"}:
        ours, theirs = (
            cls(model(), M_BY_R, **{"cv": 2} | options).fit(X, Y)
            for cls in (se.EntropyGridSearchCV, GridSearchCV)
        )
        assert_same_results(ours, theirs)


def test_inside_an_outer_cross_validation():
    windows, y = noise(12, 1, 160), noise(12)
    scores = [
        cross_val_score(cls(model(), {"e__m": [1, 2]}, cv=2), windows, y, cv=2)
        for cls in (se.EntropyGridSearchCV, GridSearchCV)
    ]
    assert_array_equal(*scores)


GAPPY = np.where(np.arange(X.size).reshape(X.shape) == 400, np.nan, X)
FAILING = {
    "a parameter": ({"e__m": [0, 1, 2]}, X),
    "a channel": ({"e__channels": [[0], [7]]}, X),
    "a gap": ({"e__channels": [[0], [2]]}, GAPPY),
    "no matches": ({"e__undefined": ["raise"], "e__r": [0.5, 1e-6]}, X),
}


@pytest.mark.filterwarnings("ignore:(Scoring failed|One or more):UserWarning")
@pytest.mark.parametrize("cause", FAILING)
def test_a_failing_candidate(cause):
    grid, windows = FAILING[cause]
    with pytest.warns(FitFailedWarning):
        compare(model(), grid, windows, error_score=-99)
    messages = []
    for cls in se.EntropyGridSearchCV, GridSearchCV:
        with pytest.raises(ValueError, match=r"\w") as caught:
            cls(model(), grid, cv=2, error_score="raise").fit(windows, Y)
        messages.append(str(caught.value))
    assert messages[0] == messages[1]


@pytest.mark.parametrize(
    ("grid", "windows", "words"),
    [
        ({"e__mm": [1]}, X, "Invalid parameter 'mm'"),
        ({"e__m": 1}, X, "needs to be a list"),
        ({"e__m": [0]}, X, "All the 3 fits failed"),
        (M_BY_R, X[:, 0, 0], "X is 1-D"),
        (M_BY_R, X[1:], "inconsistent numbers"),
    ],
)
def test_a_search_that_cannot_run_says_why(grid, windows, words):
    with pytest.raises((TypeError, ValueError), match=words):
        search(model(), grid, windows)


def test_the_users_cache_is_read_filled_and_kept(computed):
    cache = se.FeatureCache()
    estimator = model(se.MultiscaleEntropy(3, m=1, r=0.2, cache=cache))
    clone(estimator).fit(X, Y)
    computed.clear()
    found = search(estimator, M_BY_R)
    assert sum(computed) == 5 * len(X) * 9
    assert found.best_estimator_["e"].cache is estimator["e"].cache is cache
    assert_same_results(search(estimator, M_BY_R), found)
    assert_same_results(found, GridSearchCV(estimator, M_BY_R, cv=3).fit(X, Y))
    assert sum(computed) == 5 * len(X) * 9


def test_a_large_table_goes_to_disk_and_nothing_stays(computed, monkeypatch, tmp_path):
    monkeypatch.setattr(table, "BLOCK_BYTES", 2000)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    search(model(), M_BY_R)
    assert sum(computed) == 6 * len(X) * 9
    assert 9 * max(computed) < 2 * table.BLOCK_BYTES
    compare(model(), M_BY_R)
    assert not list(tmp_path.iterdir())


def titles(cls, estimator, windows, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        grid = {"e__r": [1e-6, 0.2], "e__r_mode": ["absolute", "window"]}
        cls(estimator, grid, cv=3, **options).fit(windows, Y)
    assert cls is GridSearchCV or {each.filename for each in caught} == {__file__}
    return sorted(str(each.message)[:20] for each in caught)


@pytest.mark.parametrize("before", [(), [("same", FunctionTransformer())]])
def test_each_kind_of_warning_comes_once(before):
    windows = X * np.repeat([1, 1, 1000], 3)[:, None, None]
    windows[0, 0, 9] = 1e4
    theirs = titles(GridSearchCV, model(MSE, *before), windows)
    assert {"The SD is far from t", "Entropy is undefined"} < {*theirs}
    for n_jobs in 1, 2:
        with parallel_config("threading"):
            ours = titles(
                se.EntropyGridSearchCV, model(MSE, *before), windows, n_jobs=n_jobs
            )
        assert ours == sorted({*theirs})


def test_progress(capsys):
    search(model(), M_BY_R)
    assert capsys.readouterr() == ("", "")
    search(model(), M_BY_R, verbose=1)
    printed, bars = capsys.readouterr()
    assert "totalling 18 fits" in printed
    assert "9/9" in bars


@pytest.mark.parametrize("backend", ["threading", "loky", "dask"])
def test_any_backend(backend, request):
    grid = {"e__r": [0.01, 0.3], "e__r_mode": ["window", "train"]}
    expected = GridSearchCV(model(), grid, cv=3).fit(X, Y)
    if backend == "dask":
        from distributed import Client

        request.addfinalizer(Client(request.getfixturevalue("dask_cluster")).close)
    with (
        parallel_config(backend),
        pytest.warns(se.UndefinedEntropyWarning) as caught,
    ):
        found = search(model(), grid, n_jobs=2)
    assert sum(own.category is se.UndefinedEntropyWarning for own in caught) == 1
    assert_same_results(found, expected)


@linux_only
def test_ctrl_c_ends_a_search_that_would_take_hours(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    windows, started, compute = [noise(200_000)] * 9, threading.Event(), Plan.compute
    monkeypatch.setattr(Plan, "compute", lambda *own: started.set() or compute(*own))
    se.sample_entropy(windows[0][:20_000])

    def interrupt():
        assert started.wait(60)
        time.sleep(0.2)
        signal.raise_signal(signal.SIGINT)

    started.clear()
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        threading.Thread(target=interrupt).start()
        with pytest.raises(KeyboardInterrupt):
            search(model(), {"e__r": np.linspace(1, 3, 200), "e__m": [2, 9]}, windows)
    finally:
        signal.signal(signal.SIGINT, before)
    assert not list(tmp_path.iterdir())
