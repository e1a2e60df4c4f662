"""EntropyFeatures is its public estimators side by side, with a plan made in `fit`."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.base import clone

import skentropy as se
from skentropy._features import presets
from skentropy.coarse_graining import Bands
from tests.helpers import ESTIMATORS, features, noise, with_gaps

each_preset = pytest.mark.parametrize("preset", ["broad", "fast", "standard", "full"])
BATCHES = {
    "equal": noise(3, 3, 600),
    "ragged": [noise(3, n, seed=n) for n in (400, 600, 777)],
    "gappy": with_gaps(noise(3, 3, 900), n_gaps=1),
    "one channel": noise(3, 300),
    "dead channel": noise(3, 3, 300) * [[1], [0], [5]],
}


@each_preset
@pytest.mark.parametrize("amplitude", [True, False])
@pytest.mark.parametrize("batch", BATCHES)
@pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
def test_every_column_is_that_of_a_public_estimator(preset, amplitude, batch):
    X = BATCHES[batch]
    fitted = se.EntropyFeatures(preset, amplitude=amplitude, nan_policy="omit").fit(X)
    rows = fitted.transform(X)
    of_power = se.MultiscaleLogPower, se.MultiscaleLogCovariance
    assert {type(each) for each in fitted.estimators_} <= {*ESTIMATORS, *of_power}
    assert_array_equal(rows, np.hstack([e.transform(X) for e in fitted.estimators_]))
    afresh = [clone(each).fit_transform(X) for each in fitted.estimators_]
    assert_array_equal(rows, np.hstack(afresh))
    assert np.isfinite(rows).all()
    assert len(set(fitted.get_feature_names_out())) == rows.shape[1]
    assert (np.ptp(rows, axis=0) > 0).mean() > (
        0.6 if batch == "dead channel" else 0.99
    )


@each_preset
@pytest.mark.parametrize("length", [64, 95, 96, 128, 255, 256, 1000, 1536, 5000])
def test_half_the_median_length_has_every_value(preset, length):
    fitted = se.EntropyFeatures(preset).fit(noise(1, 2, length))
    assert np.isfinite(fitted.transform(noise(4, 2, -(-length // 2), seed=1))).all()


@each_preset
@pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")
def test_without_amplitude_no_gain_changes_anything(preset):
    X, bank = noise(2, 3, 500), se.EntropyFeatures(preset, amplitude=False)
    gains = [[1e-9], [7.0], [3e8]]
    assert_allclose(features(bank, X * gains), features(bank, X), atol=1e-8)


@pytest.mark.parametrize(
    ("preset", "widths"),
    [
        ("broad", [69, 523, 14300]),
        ("fast", [24, 176, 4736]),
        ("standard", [30, 270, 6848]),
        ("full", [105, 658, 18944]),
    ],
)
def test_a_named_preset_keeps_its_width(preset, widths):
    shapes = (1, 100), (2, 2048), (64, 1600)
    fitted = [se.EntropyFeatures(preset).fit(noise(1, *shape)) for shape in shapes]
    assert [len(each.get_feature_names_out()) for each in fitted] == widths


def test_a_pickled_model_keeps_its_plan(monkeypatch):
    X = noise(2, 2, 300)
    fitted = se.EntropyFeatures().fit(X)
    stored, rows = pickle.dumps(fitted), fitted.transform(X)
    monkeypatch.setitem(presets.PRESETS, presets.BEST, presets.fast)
    assert clone(fitted).fit_transform(X).shape != rows.shape
    assert_array_equal(pickle.loads(stored).transform(X), rows)


def test_the_plan_follows_the_median_length_and_not_the_padding():
    X = [noise(2, n, seed=n) for n in (100, 400, 5000)]
    padded = [
        np.pad(x, [(0, 0), (0, 5000 - x.shape[1])], constant_values=np.nan) for x in X
    ]
    expected = se.EntropyFeatures().fit(X[1:2]).get_feature_names_out()
    for fitted in (
        se.EntropyFeatures().fit(X),
        se.EntropyFeatures(nan_policy="omit").fit(padded),
    ):
        assert_array_equal(fitted.get_feature_names_out(), expected)


def test_a_channel_that_is_always_missing_spoils_its_own_columns_alone():
    X = noise(2, 3, 300)
    X[:, 1] = np.nan
    bank = se.EntropyFeatures("standard", nan_policy="omit")
    missing = np.isnan(features(bank, X)).any(axis=0)
    assert_array_equal(
        missing, ["ch1" in name for name in bank.get_feature_names_out()]
    )


@pytest.mark.parametrize(
    ("preset", "name"),
    [("standard", "sample_a_increment1"), ("broad", "log_covariance_c+a_band1")],
)
def test_channels_names_workers_and_the_cache(preset, name):
    X, names = noise(6, 3, 300), {"channel_names": ["a", "b", "c"]}
    expected = se.EntropyFeatures(preset).fit_transform(X[:, [2, 0]])
    bank = se.EntropyFeatures(
        preset, channels=["c", "a"], n_jobs=2, cache=se.FeatureCache(), **names
    )
    assert_array_equal([bank.fit_transform(X), bank.transform(X)], [expected] * 2)
    assert (bank.cache.hits, bank.cache.misses) == (6, 6)
    assert {"attention_c_band1", name} <= {*bank.get_feature_names_out()}


def test_a_window_is_filtered_once_for_all_its_measures(monkeypatch):
    calls, all_series = [], Bands.all_series

    def recorded(self, signals, scales, n_channels):
        calls.append(signals.n_signals)
        return all_series(self, signals, scales, n_channels)

    monkeypatch.setattr(Bands, "all_series", recorded)
    se.EntropyFeatures("standard").fit_transform(noise(5, 3, 300))
    assert calls == [15]


@pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")
def test_warnings_advise_no_parameter_that_it_lacks():
    fitted = se.EntropyFeatures("standard").fit(noise(1, 2, 1000))
    with pytest.warns(se.UndefinedEntropyWarning) as caught:
        fitted.transform([noise(2, 6), np.ones((2, 1000))])
    message = str(caught.pop(se.UndefinedEntropyWarning).message)
    assert all(part in message for part in ("flat", "No templates", "too short"))
    assert not any(part in message for part in (" r,", " m ", " m,", "fewer scales"))


@pytest.mark.parametrize(
    "params",
    [
        {"preset": "best"},
        {"amplitude": 0},
        {"nan_policy": None},
        {"n_jobs": 0},
        {"n_times": -1},
        {"n_times": [100, 2.5]},
        {"columns": ["mse_ch0_s1"]},
        {"channels": [9]},
    ],
)
def test_bad_values_are_refused_by_name(params):
    with pytest.raises(ValueError, match=next(iter(params))):
        se.EntropyFeatures(**params).fit(noise(1, 2, 100))
