"""What the broad preset promises beyond the rules of all presets."""

import warnings

import mne
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.linear_model import RidgeClassifierCV
from sklearn.model_selection import cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import skentropy as se
from tests.helpers import features, noise

# The signals are awkward on purpose.
pytestmark = pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")


def names(X, **params):
    return se.EntropyFeatures(**params).fit(X).get_feature_names_out().tolist()


def test_auto_is_broad_and_plans_from_the_shape_alone():
    X = noise(3, 4, 500)
    assert se.EntropyFeatures().fit(X).preset_ == "broad"
    assert names(X) == names(0 * X[:1], preset="broad")
    assert names(X) == names(X[..., :100], n_times=500)


def test_names_say_what_a_column_is():
    fitted = se.EntropyFeatures(channel_names=["Fz", "Cz", "Oz"]).fit(noise(1, 3, 1024))
    table = se.describe_features(fitted, sfreq=128)
    for name, measure, channel, low, high in [
        (
            "log_power_Fz..Oz_bin40_scale1",
            "log power, bin40",
            "Fz+Cz+Oz",
            9.875,
            10.125,
        ),
        ("log_power_Oz_bins33-40_scale1", "log power, bins33-40", "Oz", 8.125, 10.125),
        ("log_covariance_Fz+Oz_band3", "log covariance", "Fz+Oz", 8, 16),
        ("spectral_Cz_envelope2", "spectral entropy", "Cz", 16, 32),
        (
            "time_irreversibility_Cz_moving_average4",
            "time irreversibility",
            "Cz",
            0,
            16,
        ),
    ]:
        row = table.loc[name, ["measure", "channel", "low_hz", "high_hz"]]
        assert row.tolist() == [measure, channel, low, high]


@pytest.mark.parametrize("n_channels", [64, 256, 2048])
def test_width_and_work_grow_no_faster_than_the_channels(n_channels):
    few, many = (se.EntropyFeatures().fit(noise(1, p, 256)) for p in (32, n_channels))
    times = n_channels / 32
    assert len(many.get_feature_names_out()) <= times * len(few.get_feature_names_out())
    assert many._plan().work(256) <= 1.001 * times * few._plan().work(256)
    assert np.isfinite(many.transform(noise(1, n_channels, 256))).all()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("amplitude", [True, False])
def test_average_referenced_eeg_is_finite_and_steady(amplitude):
    X = noise(3, 19, 500)
    X -= X.mean(axis=1, keepdims=True)
    bank = se.EntropyFeatures(amplitude=amplitude)
    rows = bank.fit_transform(X)
    assert np.isfinite(rows).all()
    is_covariance = ["covariance" in name for name in bank.get_feature_names_out()]
    rounded = bank.transform(X.astype(np.float32))
    assert_allclose(rounded[:, is_covariance], rows[:, is_covariance], atol=1e-4)


@pytest.mark.parametrize("estimator", [se.EntropyFeatures, se.MultiscaleLogCovariance])
def test_an_interpolated_channel_is_noticed_but_a_common_average_is_not(estimator):
    X = noise(3, 4, 500)
    fitted = estimator().fit(X)
    with pytest.warns(se.SignalWarning, match="rank differs"):
        fitted.transform(np.concatenate([X[:, :3], X[:, :3].mean(1, keepdims=True)], 1))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        estimator().fit_transform(X - X.mean(axis=1, keepdims=True))


@pytest.mark.parametrize("amplitude", [True, False])
@pytest.mark.parametrize("gains", [[1, 0, 1], [0, 0, 0]])
@pytest.mark.parametrize("is_dead_in_fit", [False, True])
def test_dead_channels_give_bounds_and_a_warning(amplitude, gains, is_dead_in_fit):
    X = noise(3, 3, 500)
    dead = X * np.array(gains)[:, None] + 0.1
    fitted = se.EntropyFeatures(amplitude=amplitude).fit(dead if is_dead_in_fit else X)
    with pytest.warns(se.UndefinedEntropyWarning, match="flat"):
        assert np.abs(fitted.transform(dead)).max() < 20


@pytest.mark.parametrize(
    "gaps", [np.s_[:, ::100], np.s_[:, ::2], np.s_[1], np.s_[:, 5:], np.s_[:]], ids=str
)
def test_windows_gappier_than_in_fit_are_filled_in_with_a_warning(gaps):
    X = noise(5, 3, 600)
    bank = se.EntropyFeatures(nan_policy="omit")
    assert_allclose(np.median(bank.fit_transform(X), axis=0), bank.fill_values_)
    X[0][gaps] = np.nan
    with pytest.warns(se.UndefinedEntropyWarning, match="median in fit") as caught:
        rows = bank.transform(X)
    assert not any("NaN" in str(each.message) for each in caught)
    with pytest.warns(se.UndefinedEntropyWarning):
        unfilled = np.hstack([each.transform(X) for each in bank.estimators_])
    assert_array_equal(rows, np.where(np.isnan(unfilled), bank.fill_values_, unfilled))


def test_a_channel_that_is_always_missing_leaves_the_others_as_they_are():
    X = noise(2, 4, 300)
    expected = se.EntropyFeatures(channels=[0, 2, 3]).fit(X)
    X[:, 1] = np.nan
    bank = se.EntropyFeatures(nan_policy="omit")
    rows = features(bank, X)
    is_missing = np.array(["ch1" in name for name in bank.get_feature_names_out()])
    assert_array_equal(rows[:, ~is_missing], expected.transform(X))
    assert_array_equal(rows[:, is_missing], 0)


def test_the_cleaned_heart_records_are_finite_and_classify(data):
    paths = sorted((data / "rr").glob("*.txt"))
    X = [se.clean_intervals(se.read_intervals(path)) for path in paths]
    y = [path.stem[:3] for path in paths]
    with pytest.warns(se.UndefinedEntropyWarning, match="median in fit"):
        rows = se.EntropyFeatures(nan_policy="omit").fit_transform(X)
    assert len(rows) == 83
    assert np.isfinite(rows).all()
    ridge = RidgeClassifierCV(np.logspace(-3, 4, 15), class_weight="balanced")
    model = make_pipeline(StandardScaler(), ridge)
    assert cross_val_score(model, rows, y, scoring="balanced_accuracy").mean() > 0.75


@pytest.mark.parametrize("channels", [None, ["e2", "m1", "e1", "m2"]])
def test_channel_types_are_kept_apart(channels):
    types = {"e1": "eeg", "m1": "mag", "e2": "eeg", "m2": "mag", "o": "eog"}
    info = mne.create_info(list(types), 100, list(types.values()))
    X, other = (noise(2, 5, 400, seed=seed) for seed in (0, 1))
    other[:, [0, 2]] = X[:, [0, 2]]
    other[:, [1, 3]] *= 1e-8
    bank = se.EntropyFeatures(channels=channels)
    rows, changed = (
        bank.fit_transform(mne.EpochsArray(x, info, verbose=False)) for x in (X, other)
    )
    groups = se.describe_features(bank)["channel"].str.split("+")
    assert {len({types[name] for name in group}) for group in groups} == {1}
    assert {frozenset(group) for group in groups} > {
        frozenset({"e1", "e2"}),
        frozenset({"m1", "m2"}),
    }
    is_eeg = [types[group[0]] == "eeg" for group in groups]
    assert_array_equal(rows[:, is_eeg], changed[:, is_eeg])
