import pickle
import tracemalloc
from collections import Counter
from copy import deepcopy

import mne
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal
from sklearn.model_selection import GroupKFold, cross_val_predict, cross_validate
from sklearn.pipeline import make_pipeline
from sklearn.svm import SVC

import skentropy as se
from skentropy._preprocessing import windowing
from tests.helpers import noise


def test_windows_labels_and_groups():
    recordings = [np.arange(14).reshape(2, 7), 100 + np.arange(8).reshape(2, 4)]
    y = pd.Series(["a", "b"], index=[1, 0])
    X, y, groups = se.make_windows(recordings, y, length=4, step=2)
    assert_array_equal(X, [recordings[0][:, :4], recordings[0][:, 2:6], recordings[1]])
    assert (list(y), list(groups), X.dtype) == (["a", "a", "b"], [0, 0, 1], int)
    assert not np.shares_memory(X, recordings[0])


def test_one_channel_without_labels_or_overlap():
    X, y, groups = se.make_windows([np.arange(7.0)], length=3)
    assert_array_equal(X, [[[0, 1, 2]], [[3, 4, 5]]])
    assert (y, list(groups)) == (None, [0, 0])


def test_a_mask_is_kept():
    X, _, _ = se.make_windows([np.ma.masked_equal(np.arange(6.0), 4)], length=3)
    assert_array_equal(np.argwhere(X.mask), [[1, 0, 1]])


@pytest.mark.parametrize(
    ("recordings", "params", "message"),
    [
        (noise(50), {}, r"single one as \[x\]"),
        ([noise(50), noise(5)], {}, "Recording 1 has 5 samples"),
        ([noise(50, 3)], {}, "time goes last"),
        (noise(2, 50), {"y": [1]}, "each of the 2 recordings"),
        ([noise(50)], {"sample_labels": [0] * 50}, "sample_labels .* the 1 recordings"),
        (
            [noise(50)],
            {"sample_labels": [[0] * 49]},
            r"sample_labels\[0\] .* 50 samples",
        ),
        (
            [noise(50)],
            {"sample_labels": [[0] * 49 + [None]]},
            "sample_labels.* missing",
        ),
        ([noise(50)], {"sample_labels": [[0] * 49 + ["a"]]}, "sample_labels mixes"),
        ([noise(50)], {"sample_labels": [[0] * 50], "y": [0]}, "y or sample_labels"),
        ([noise(50)], {"copy": "no"}, "copy"),
        ([noise(50)], {"return_starts": 1}, "return_starts"),
        ([noise(50)], {"step": 0}, "step"),
        ([noise(50)], {"length": 2.5}, "length"),
    ],
)
def test_errors(recordings, params, message):
    with pytest.raises(ValueError, match=message):
        se.make_windows(recordings, **{"length": 10} | params)


@given(
    st.lists(
        st.lists(st.sampled_from("abc"), min_size=8, max_size=40),
        min_size=1,
        max_size=3,
    ),
    st.integers(1, 8),
    st.integers(1, 12),
    st.booleans(),
)
def test_starts_and_commonest_labels(labels, length, step, copy):
    recordings = [noise(2, len(each), seed=at) for at, each in enumerate(labels)]
    results = se.make_windows(
        recordings,
        length=length,
        step=step,
        sample_labels=labels,
        return_starts=True,
        copy=copy,
    )
    assert len(results[0]) == sum((len(each) - length) // step + 1 for each in labels)
    for window, label, group, start in zip(*results, strict=True):
        assert_array_equal(window, recordings[group][:, start : start + length])
        counts = Counter(sorted(labels[group][start : start + length]))
        assert label == counts.most_common(1)[0][0]


@pytest.mark.parametrize("copy", [True, False])
def test_missing_samples_pass_through(copy):
    recordings = [np.ma.masked_equal(np.arange(4), 1), np.array([0, 1, 2, np.nan])]
    X, _, _ = se.make_windows(recordings, length=3, step=1, copy=copy)
    assert_array_equal(
        [np.ma.filled(window.astype(float), np.nan)[0] for window in X],
        [[0, np.nan, 2], [np.nan, 2, 3], [0, 1, 2], [1, 2, np.nan]],
    )


def test_views_go_through_cross_validation_like_the_copy():
    recordings = [
        noise(2, 900, seed=seed).cumsum(1) if seed % 2 else noise(2, 900, seed=seed)
        for seed in range(6)
    ]
    model, scores = make_pipeline(se.MultiscaleEntropy(2, r=0.5), SVC()), []
    for copy in (True, False):
        X, y, groups = se.make_windows(
            recordings, [0, 1] * 3, length=300, step=100, copy=copy
        )
        scores.append(
            cross_val_predict(
                model, X, y, groups=groups, cv=GroupKFold(3), method="decision_function"
            )
        )
    assert_array_equal(*scores)
    assert np.shares_memory(X[0], recordings[0])
    assert not X[0].flags.writeable


def test_step_1_needs_no_memory_as_views_and_is_refused_as_a_copy():
    recording = np.broadcast_to(noise(2_020_000), (64, 2_020_000))
    params = {"length": 2_000_000, "step": 1}
    tracemalloc.start()
    try:
        with pytest.raises(
            ValueError, match=r"20,001 windows takes 20,481.0 GB.*copy=False"
        ):
            se.make_windows([recording], **params)
        X, _, _ = se.make_windows([recording], **params, copy=False)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert len(X) == 20_001
    assert peak < 250 * len(X)


def test_the_refusal_goes_by_the_free_memory(monkeypatch):
    monkeypatch.setattr(windowing, "free_bytes", lambda: 800)
    assert se.make_windows([noise(19)], length=10, step=1)[0].nbytes == 800
    with pytest.raises(MemoryError, match="copy=False"):
        se.make_windows([noise(20)], length=10, step=1)


def raw_of(seed, names=("Fz", "Cz", "STI"), bads=(), first_samp=0):
    types = ["stim" if name == "STI" else "eeg" for name in names]
    info = mne.create_info(list(names), 100, types)
    info["bads"] = list(bads)
    return mne.io.RawArray(noise(3, 900, seed=seed), info, first_samp, verbose="error")


def described(X, **params):
    mse = se.MultiscaleEntropy(1, r=0.5, channels="eeg", **params).fit(X)
    return se.describe_features(mse)[["channel", "seconds"]].values.tolist()


def test_bad_spans_and_joints_of_a_raw_are_gaps():
    raw = raw_of(0, first_samp=250).set_annotations(
        mne.Annotations([1, 2], [0.5, 1], ["BAD_blink", "task"])
    )
    raw.append(raw_of(1))
    X, _, _ = se.make_windows(raw, length=300)
    expected = np.hstack([noise(3, 900, seed=seed) for seed in (0, 1)])
    assert_array_equal(raw.get_data(), expected)
    expected[:, [*range(100, 150), 900]] = np.nan
    assert_array_equal(np.hstack(list(X)), expected)
    with pytest.raises(TypeError, match="Raw alone"):
        se.make_windows([raw, expected], length=300)


@pytest.mark.filterwarnings("error::skentropy.SignalWarning")
@pytest.mark.parametrize("copy", [True, False])
def test_names_types_and_rate_go_through_cross_validation(copy):
    raws = [raw_of(0), raw_of(1, ["STI", "Cz", "Fz"]), raw_of(2), raw_of(3)]
    X, y, groups = se.make_windows(raws, [0, 1, 0, 1], length=300, copy=copy)
    assert_array_equal(X[3][0], raws[1].get_data("Fz")[0, :300])
    model = make_pipeline(se.MultiscaleEntropy(2, r=0.5, channels="eeg"), SVC())
    options = {"groups": groups, "cv": GroupKFold(4), "return_estimator": True}
    for fitted in cross_validate(model, X, y, **options)["estimator"]:
        assert se.describe_features(fitted).loc["mse_Cz_s2", "seconds"] == 0.02
    assert described(pickle.loads(pickle.dumps(X))) == [["Fz", 0.01], ["Cz", 0.01]]


@pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
@pytest.mark.parametrize("copy", [True, False])
def test_a_bad_channel_stays_with_its_recording(copy):
    raws = [raw_of(0).pick("eeg"), raw_of(1, bads=["Cz"]).pick("eeg")]
    X = se.make_windows(raws, length=450, copy=copy)[0][::-1]
    mse = se.MultiscalePermutationEntropy(1, nan_policy="omit")
    for values in (mse.fit_transform(X), se.permutation_entropy(X, nan_policy="omit")):
        assert np.argwhere(np.isnan(values)).tolist() == [[0, 1], [1, 1]]


def test_named_windows_are_an_array_and_never_keep_a_wrong_name():
    X = se.make_windows(raw_of(0), length=300)[0]
    plain, both = np.array(X), [["Fz", 0.01], ["Cz", 0.01]]
    for same in (1e6 * X, X.astype("f4"), X.copy(), deepcopy(X), X[..., 9:], X[[2, 0]]):
        assert described(same) == both
    assert described(X[1:, [1, 0]]) == described(X[:, ::-1]) == both[::-1]
    for change in (
        lambda X: X[..., ::2],
        lambda X: X[:, 0],
        lambda X: X[plain > 0].reshape(1, 1, -1),
        lambda X: X[[0, 1], [1, 0]],
        lambda X: X[None, 0],
        lambda X: X.swapaxes(0, 1),
        lambda X: np.roll(X, 1, axis=1),
        lambda X: np.ones((3, 3)) @ X,
        lambda X: X.mean(axis=1, keepdims=True),
        lambda X: np.concatenate([X, X], axis=1),
    ):
        assert_array_equal(change(X), change(plain))
        fitted = se.MultiscalePermutationEntropy(1).fit(change(X))
        assert fitted.channel_names_[0] == "ch0"
    assert type(X.std()) is type(X[0, 0, 0]) is np.float64
    assert type(se.make_windows(plain, length=100)[0]) is np.ndarray
    assert se.permutation_entropy(X, axis=2).shape == (3, 3)


def test_other_named_input_keeps_its_names_and_rate():
    times = pd.to_timedelta(10 * np.arange(600), "ms")
    coords = {"channel": ["a", "b"], "time": times}
    recording = xr.DataArray(noise(2, 600), coords, ["channel", "time"])
    X, _, _ = se.make_windows([recording, recording[:1]], length=300)
    assert np.isnan(X[2:, 1]).all()
    mse = se.MultiscaleEntropy(1, r=0.5, channels=["a"]).fit(X)
    assert se.describe_features(mse)["seconds"].item() == pytest.approx(0.01)
