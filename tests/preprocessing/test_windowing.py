import tracemalloc
from collections import Counter

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal
from sklearn.model_selection import GroupKFold, cross_val_predict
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
