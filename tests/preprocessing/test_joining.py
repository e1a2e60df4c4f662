import math
import pickle

import mne
import numpy as np
import pandas as pd
import polars as pl
import pytest
from numpy.testing import assert_array_equal
from sklearn.model_selection import cross_val_predict
from sklearn.pipeline import make_pipeline
from sklearn.svm import SVC

import skentropy as se
from tests.helpers import features, noise
from tests.input.warned import no_warning, one_warning
from tests.stored import FOLDER

X = np.round(9 * noise(3, 2, 5))
GAP = np.full((2, 1), np.nan)


@pytest.mark.parametrize(
    "form",
    [
        np.array,
        list,
        lambda X: X.tolist(),
        lambda X: X.astype(np.int8),
        lambda X: pd.Series(list(X), index=[2, 0, 1]),
        lambda X: pd.DataFrame({"a": list(X[:, 0]), "b": list(X[:, 1])}),
    ],
)
def test_windows_go_end_to_end_in_order_of_first_appearance(form):
    joined, keys = se.join_windows(form(X), pd.Series(["b", "a", "b"], index=[1, 2, 0]))
    assert keys.tolist() == ["b", "a"]
    assert_array_equal(joined[0], np.hstack([X[0], GAP, X[2]]))
    assert_array_equal(joined[1], X[1])
    assert not np.shares_memory(joined[1], X)


def test_ragged_and_masked_series():
    windows = [np.ma.masked_equal([1, 2, 3], 2), [4.0, np.nan], np.array([5])]
    (joined,), _ = se.join_windows(windows, [7, 7, 7])
    assert_array_equal(joined, [1, np.nan, 3, np.nan, 4, np.nan, np.nan, 5])


@pytest.mark.parametrize("form", [pd.DataFrame, pl.DataFrame, None])
def test_a_key_of_several_columns(form):
    columns = {"subject": [2, 2, 2], "state": ["rest", "task", "rest"]}
    by = form(columns) if form else list(zip(*columns.values(), strict=True))
    joined, keys = se.join_windows(X, by)
    assert [each.shape for each in joined] == [(2, 11), (2, 5)]
    assert np.asarray(keys).tolist() == [[2, "rest"], [2, "task"]]
    assert isinstance(keys, form or np.ndarray)


@pytest.mark.parametrize(
    ("by", "message"),
    [
        ([1, 2], "by must have a label for each of the 3 windows, got shape"),
        ("abc", "by must have"),
        (None, "by must have"),
        ([(1, 2), (1,), (1, 2)], "by must have"),
        (["a", np.nan, "a"], "by has missing .* position 1"),
        ([1, 1, np.nan], "by has missing .* position 2"),
        (pd.array([1, None, 2]), "by has missing"),
        (np.ma.masked_equal([1, 2, 3], 1), "by has missing"),
    ],
)
def test_errors(by, message):
    with pytest.raises(ValueError, match=message):
        se.join_windows(X, by)


def test_short_epochs_pool_to_the_value_of_theory():
    joined, _ = se.join_windows(noise(60, 100), [0] * 60)
    pooled = se.MultiscaleEntropy([5], nan_policy="omit").fit_transform(joined)
    assert pooled[0, 0] == pytest.approx(
        -math.log(math.erf(0.15 * 5**0.5 / 2)), abs=0.03
    )


def test_none_and_pandas_na_are_gaps():
    (joined,), _ = se.join_windows([[1, None], pd.array([pd.NA, 2])], [0, 0])
    assert_array_equal(joined, [1, np.nan, np.nan, np.nan, 2])


def test_epochs_keep_their_names_their_rate_and_their_bad_channels():
    signals, info = noise(8, 2, 100), mne.create_info(["a", "b"], 50, "eeg")
    first, second = (
        mne.EpochsArray(half, info, verbose="error") for half in np.split(signals, 2)
    )
    second.reorder_channels(["b", "a"]).info["bads"] = ["a"]
    by = [0, 0, 1, 2, 2, 3, 3, 3]
    joined, _ = se.join_windows([first, second], by)
    signals[4:, 0] = np.nan
    plain, _ = se.join_windows(signals, by)
    for found, expected in zip(joined, plain, strict=True):
        assert_array_equal(found, expected)

    mse = se.MultiscaleEntropy(1, r=0.5, channels=["b", "a"], nan_policy="omit")
    expected = features(se.MultiscaleEntropy(1, r=0.5, nan_policy="omit"), plain)[
        :, ::-1
    ]
    assert_array_equal(features(mse, pickle.loads(pickle.dumps(joined))), expected)
    assert_array_equal(features(mse, joined[1:]), expected[1:])
    description = se.describe_features(mse)
    assert description[["channel", "seconds"]].values.tolist() == [
        ["b", 0.02],
        ["a", 0.02],
    ]

    model = make_pipeline(mse.set_params(channels=["b"]), SVC())
    assert len(cross_val_predict(model, joined, [0, 1, 0, 1], cv=2)) == 4


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame])
def test_large_integers_beside_floats_stay_apart(frame):
    by = frame({"id": 2**60 + np.arange(3), "dose": [0.5] * 3})
    assert len(se.join_windows(X, by)[0]) == 3


class TestOverlaps:
    @staticmethod
    def cut(recording, step):
        return se.make_windows([recording], length=200, step=step)[0]

    @pytest.mark.parametrize("step", [1, 100, 180])
    @pytest.mark.parametrize(
        "change",
        [
            lambda X: X,
            lambda X: X[:, 0],
            lambda X: np.random.default_rng(0).permutation(X),
            lambda X: np.round(3 * X),
            lambda X: X * [[0], [1e-6]],
            lambda X: (X - X.mean(axis=-1, keepdims=True)).astype(np.float32),
            lambda X: np.where(X > 2, np.nan, X),
        ],
        ids=[
            "plain",
            "2-D",
            "shuffled",
            "rounded",
            "a dead channel",
            "centred",
            "gaps",
        ],
    )
    def test_repeated_samples_bring_a_warning(self, change, step):
        X = change(self.cut(noise(2, 2000), step))
        with one_warning("windows overlap.*step=length"):
            se.join_windows(X, [0] * len(X))

    @pytest.mark.parametrize(
        "options", [{}, {"detrend": 1}, {"preload": True}], ids=str
    )
    def test_so_do_epochs_with_a_baseline_each(self, options):
        raw = mne.io.RawArray(noise(2, 4000), mne.create_info(2, 100, "eeg"), verbose=0)
        events = mne.make_fixed_length_events(raw, start=1, stop=35, duration=1.0)
        long, short = (
            mne.Epochs(raw, events, tmax=end, verbose="error", **options)
            for end in (1.5, 0.7)
        )
        with one_warning("windows overlap"):
            se.join_windows(long, [0] * len(events))
        with no_warning():
            se.join_windows(short, [0] * len(events))

    def test_windows_of_different_keys_may_overlap(self):
        X = self.cut(noise(2, 2000), 100)
        with no_warning():
            se.join_windows(X, np.arange(len(X)) % 2)

    @pytest.mark.parametrize(
        "recording",
        [
            noise(100_000),
            noise(100_000).cumsum().cumsum(),
            np.round(noise(100_000)),
            noise(100_000) > 0,
            np.zeros(2000),
            np.arange(2000) / 7,
            np.sin(np.arange(2000) * np.pi / 16),
        ],
        ids=["noise", "smooth", "coarse", "binary", "flat", "a ramp", "a tone"],
    )
    def test_windows_that_only_touch_are_quiet(self, recording):
        X = self.cut(recording, 200)
        with no_warning():
            se.join_windows(X, [0] * len(X))


def test_named_signals_that_0_2_0_pickled_are_still_read():
    joined, rows = pickle.loads((FOLDER / "0.2.0" / "joined.pickle").read_bytes())
    mse = se.MultiscaleEntropy(2, r=0.5, nan_policy="omit").fit(joined)
    np.testing.assert_allclose(mse.transform(joined), rows, rtol=1e-9)
    assert mse.get_feature_names_out()[0] == "mse_a_s1"
