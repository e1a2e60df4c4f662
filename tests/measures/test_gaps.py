"""Every measure and coarse-graining pools the stretches between gaps."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy.coarse_graining._names import BY_NAME
from tests import reference
from tests.helpers import ESTIMATORS, features, has, noise, small, with_gaps
from tests.measures.test_definitions import (
    MEASURES,
    OPTIONS,
    OWN_OPTIONS,
    assert_same,
    decomposition_of,
    plain_row,
)

# The signals are awkward on purpose.
pytestmark = pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")
each_estimator = pytest.mark.parametrize("cls", ESTIMATORS)


def omitting(cls, X, **params):
    return features(small(cls, nan_policy="omit", **params), X)


@pytest.mark.parametrize("name", BY_NAME)
@pytest.mark.parametrize("cls", MEASURES)
def test_every_measure_with_every_coarse_graining(cls, name):
    X = [with_gaps(noise(3, n, seed=n), seed=n, n_gaps=2) for n in (140, 23)]
    measure, groups, defaults = MEASURES[cls]
    params = defaults | {
        "coarse_graining": name,
        "coarse_options": decomposition_of(name),
    }
    expected = [reference.curve(measure, x[groups[-1]], [3, 2], **params) for x in X]
    channels = groups[-1:] if cls._takes_pairs else groups[-1]
    found = omitting(cls, X, scales=[3, 2], coarse_graining=name, channels=channels)
    assert_same(found, np.reshape(expected, (2, -1)))


@st.composite
def gappy_windows(draw):
    """Gaps at the ends and on the kernels' edges, and stretches of a sample or two."""
    length = draw(st.integers(1, 140))
    x = noise(3, length, seed=draw(st.integers(0, 999)))
    starts = st.integers(0, 140) | st.sampled_from([0, -1, -2, 2, 16, 18, 32, 64, 65])
    for start in draw(st.lists(starts, max_size=7)):
        channels = draw(st.sampled_from([0, 1, 2, slice(None)]))
        start %= length
        x[channels, start : start + draw(st.sampled_from([1, 1, 2, 30]))] = np.nan
    return x


@pytest.mark.parametrize("cls", MEASURES)
@settings(max_examples=settings().max_examples // 5)
@given(data=st.data())
def test_random_gaps_with_random_options(cls, data):
    options = [{}, *OPTIONS.get(MEASURES[cls][0], []), *OWN_OPTIONS.get(cls, [])]
    names = [name for name in BY_NAME if "emd" not in name]
    params = data.draw(st.sampled_from(options)) | {
        "coarse_graining": data.draw(st.sampled_from(names))
    }
    X = data.draw(st.lists(gappy_windows(), min_size=1, max_size=2))
    scales = [1 + (params["coarse_graining"] in ("variance", "std")), 3]
    expected = [plain_row(cls, x, scales, **params) for x in X]
    policy = "nan" if cls is se.MultiscaleDifferentialEntropy else "bound"
    assert_same(omitting(cls, X, scales=scales, undefined=policy, **params), expected)


def test_wavelet_levels_smooth_each_stretch():
    x = with_gaps(noise(2, 200), n_gaps=8, longest=2)
    expected = [
        reference.curve("sample", reference.a_trous(channel, level), [1, 2])
        for channel in x
        for level in (1, 2, 3)
    ]
    found = omitting(se.WaveletMultiscaleEntropy, [x], scales=2, levels=3)
    assert_same(found[0], np.ravel(expected))


def test_memd_cuts_every_channel_in_use_alike():
    x, options = with_gaps(noise(3, 200), n_gaps=1), decomposition_of("memd")
    expected = [
        reference.curve("sample", x, [1, 2], "memd", options, group=[c])
        for c in range(3)
    ]
    found = omitting(se.AdaptiveMultiscaleEntropy, [x], scales=2, n_directions=64)
    assert_same(found[0], np.ravel(expected))


def test_the_learned_sd_is_that_of_the_present_samples():
    X = with_gaps(noise(4, 2, 100) * [[1], [5]])
    X[0, 1] = np.nan
    fitted = se.MultiscaleEntropy(2, r=0.4, r_mode="train", nan_policy="omit").fit(X)
    variances = [
        np.nanvar(X[:, 0], axis=1, ddof=1),
        np.nanvar(X[1:, 1], axis=1, ddof=1),
    ]
    sds = np.sqrt([each.mean() for each in variances])
    assert_allclose(fitted.channel_sd_, [sds])
    expected = reference.curve(
        "sample", X[1, 1], [1, 2], r=0.4, r_mode="train", train_sd=sds[1]
    )
    assert_same(fitted.transform(X[1:2])[0, 2:], expected)


@each_estimator
class TestEveryEstimator:
    def test_padding_gives_the_rows_of_the_trimmed_windows(self, cls):
        X = [noise(2, n, seed=n) for n in (150, 90, 121)]
        padded = np.full((3, 2, 150), np.nan)
        for window, start, x in zip(padded, (0, 0, 7), X, strict=True):
            window[:, start : start + x.shape[1]] = x
        assert_array_equal(omitting(cls, padded), features(small(cls), X))

    def test_neither_the_order_of_stretches_nor_the_length_of_gaps_counts(self, cls):
        a, b, c = (noise(2, n, seed=n) for n in (70, 3, 51))
        short, long = np.full((2, 1), np.nan), np.full((2, 40), np.nan)
        X = [np.hstack([a, short, b, short, c]), np.hstack([c, long, a, long, b])]
        assert_allclose(*omitting(cls, X), atol=1e-9)

    def test_a_row_depends_on_its_window_alone(self, cls):
        X = [with_gaps(noise(3, 160)), noise(3, 90), with_gaps(noise(3, 60), seed=1)]
        fitted = small(cls, nan_policy="omit", undefined="nan").fit(X)
        alone = np.vstack([features(fitted, [x]) for x in X])
        assert_array_equal(features(fitted, X), alone)
        assert_array_equal(features(fitted.set_params(n_jobs=2), X), alone)
        cached = fitted.set_params(cache=se.FeatureCache())
        assert_array_equal([features(cached, X), features(cached, X)], [alone, alone])

    def test_a_channel_without_samples_spoils_its_own_cells_alone(self, cls):
        x = noise(3, 120)
        gone = np.vstack([x[:2], np.full((1, 120), np.nan)])
        fitted = small(cls, nan_policy="omit").fit([x])
        channels = se.describe_features(fitted)["channel"]
        spoilt = channels.str.contains("ch2") | has(cls, "direction")
        with pytest.warns(se.UndefinedEntropyWarning, match="too short"):
            (row,) = fitted.transform([gone])
        assert_array_equal(np.isnan(row), spoilt)
        assert_array_equal(row[~spoilt], features(fitted, [x])[0, ~spoilt])

    def test_refusing_a_gap_points_to_omit(self, cls):
        with pytest.raises(ValueError, match='nan_policy="omit"') as refusal:
            small(cls).fit(with_gaps(noise(1, 2, 100)))
        assert "nterpol" not in str(refusal.value)
        with pytest.raises(ValueError, match="inf in window 0, channel 0, position 1"):
            omitting(cls, [[np.nan, np.inf, 0.0]])


def replaced(X, marker):
    return np.where(np.isnan(X), marker, X.astype(object))


@pytest.mark.parametrize(
    "convert",
    [
        lambda X: np.ma.array(np.nan_to_num(X, nan=np.inf), mask=np.isnan(X)),
        lambda X: np.ma.array(np.nan_to_num(X).astype(int), mask=np.isnan(X)),
        lambda X: list(np.ma.array(np.nan_to_num(X), mask=np.isnan(X))),
        lambda X: replaced(X, None),
        lambda X: replaced(X, None).tolist(),
        lambda X: replaced(X, pd.NA),
        lambda X: pd.DataFrame(X).astype("Int64"),
        lambda X: X.astype(np.float32),
    ],
)
def test_every_way_to_mark_a_missing_sample(convert):
    X = with_gaps(np.round(9 * noise(3, 200)))
    assert_array_equal(
        omitting(se.MultiscaleEntropy, convert(X)), omitting(se.MultiscaleEntropy, X)
    )


def test_the_cache_tells_gaps_from_joined_samples():
    x, cache = noise(200), se.FeatureCache()
    X = [x, np.insert(x, 50, np.nan), np.insert(x, 51, np.nan)]
    rows = np.vstack(
        [omitting(se.MultiscaleEntropy, [each], cache=cache) for each in X]
    )
    assert_array_equal(rows, omitting(se.MultiscaleEntropy, X))
    assert len(np.unique(rows, axis=0)) == 3


def test_a_long_gap_leaves_the_value_of_noise():
    x = noise(3000)
    x[1000:1600] = np.nan
    assert se.sample_entropy(x, nan_policy="omit") == pytest.approx(2.5, abs=0.05)


def test_joined_epochs_give_the_value_that_each_is_too_short_for():
    joined, _ = se.join_windows(noise(60, 100), by=np.zeros(60))
    ((value,),) = omitting(se.MultiscaleEntropy, joined, scales=[5])
    assert value == pytest.approx(1.67, abs=0.05)


def test_gaps_in_eeg_keep_the_value_of_the_whole_recording(data):
    import mne

    raw = mne.io.read_raw_edf(data / "eeg" / "S001R01.edf", verbose="error")
    whole = raw.get_data(stop=30 * 160)
    gappy, random = whole.copy(), np.random.default_rng(0)
    for channel in gappy:
        for start in 80 * random.choice(60, 12, replace=False):
            channel[start : start + 80] = np.nan
    ratios = se.sample_entropy(gappy, nan_policy="omit") / se.sample_entropy(whole)
    assert ratios.mean() == pytest.approx(1, abs=0.01)
