import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.signal import hilbert, periodogram, welch
from sklearn.model_selection import GroupKFold, LeaveOneGroupOut, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

from skentropy import RefinedCompositeMultiscaleEntropy, make_windows
from skentropy.datasets import (
    make_ar_noise,
    make_bearing_faults,
    make_pink_noise,
    make_white_noise,
)


def vibration(*args, **options):
    return make_bearing_faults(*args, **options)[0]


NOISES = [make_white_noise, make_pink_noise, make_ar_noise]
GENERATORS = [*NOISES, vibration]


@pytest.mark.parametrize("make", GENERATORS)
@pytest.mark.parametrize("shape", [(1, 1, 2), (5, 3, 301)])
def test_shape_and_type(make, shape):
    X = make(*shape, random_state=0)
    assert (X.shape, X.dtype) == (shape, np.float64)
    assert np.isfinite(X).all()


@pytest.mark.parametrize("make", GENERATORS)
@pytest.mark.parametrize("seed", [int, np.random.RandomState, np.random.default_rng])
def test_the_seed_decides_the_result(make, seed):
    first, again, other = (make(2, 2, 50, random_state=seed(n)) for n in (1, 1, 2))
    assert_array_equal(first, again)
    assert (first != other).all()


@pytest.mark.parametrize("make", GENERATORS)
@pytest.mark.parametrize("name", ["n_channels", "n_times"])
@pytest.mark.parametrize("value", [0, -1, 2.5, True, "3"])
def test_a_bad_size_is_named(make, name, value):
    with pytest.raises(ValueError, match=name):
        make(**{name: value})


@pytest.mark.parametrize(
    ("make", "options", "message"),
    [
        (make_white_noise, {"n_windows": 0}, "n_windows"),
        (make_white_noise, {"correlation": 1.1}, "correlation"),
        (make_pink_noise, {"n_channels": 3, "correlation": -0.6}, "correlation"),
        (make_pink_noise, {"n_times": 1}, "n_times"),
        (make_ar_noise, {"coefficients": 1}, "not stationary"),
        (make_ar_noise, {"coefficients": [0.6, 0.5]}, "not stationary"),
        (make_ar_noise, {"coefficients": [np.nan]}, "coefficients"),
        (make_bearing_faults, {"n_recordings": 0}, "n_recordings"),
        (make_bearing_faults, {"noise": -1}, "noise"),
    ],
)
def test_a_bad_parameter_is_named(make, options, message):
    with pytest.raises(ValueError, match=message):
        make(**options)


@pytest.mark.parametrize(
    ("make", "slope"), [(make_white_noise, 0), (make_pink_noise, -1)]
)
def test_power_follows_its_law_with_variance_one(make, slope):
    X = make(400, 1, 1024, random_state=0)[:, 0]
    frequencies, power = periodogram(X)
    fitted = np.polyfit(np.log(frequencies[1:-1]), np.log(power.mean(0)[1:-1]), 1)
    assert fitted[0] == pytest.approx(slope, abs=0.02)
    assert X.var() == pytest.approx(1, abs=0.03)


def test_ar_noise_has_the_spectrum_of_its_coefficients():
    x = make_ar_noise(n_times=400_000, coefficients=[0.5, -0.3], random_state=0)[0, 0]
    frequencies, power = welch(x, nperseg=64, detrend=False, return_onesided=False)
    lag = np.exp(-2j * np.pi * frequencies)
    assert_allclose(power, 1 / abs(1 - 0.5 * lag + 0.3 * lag**2) ** 2, rtol=0.05)


def test_ar_noise_is_stationary_from_its_first_sample():
    X = make_ar_noise(5000, 1, 1, coefficients=0.95, random_state=0)
    assert X.var() == pytest.approx(1 / (1 - 0.95**2), rel=0.06)


@pytest.mark.parametrize("make", NOISES)
@pytest.mark.parametrize("correlation", [-0.5, 0, 0.7, 1])
def test_all_pairs_of_channels_have_the_correlation(make, correlation):
    X = make(400, 3, 256, correlation=correlation, random_state=0)
    found = np.corrcoef(np.hstack(list(X)))[np.triu_indices(3, 1)]
    assert_allclose(found, correlation, atol=0.03)


def test_bearing_classes_are_balanced():
    _, y = make_bearing_faults(6, 1, 100)
    assert y.tolist() == ["healthy"] * 2 + ["inner race"] * 2 + ["outer race", "ball"]


@pytest.mark.parametrize("n_folds", [2, 3, 4, 5, 8])
def test_grouped_folds_train_on_every_bearing_class(n_folds):
    X, y, groups = make_windows(*make_bearing_faults(n_times=200), length=100)
    for train, _ in GroupKFold(n_folds).split(X, y, groups):
        assert len(set(y[train])) == 4


def test_a_fault_shows_in_the_envelope_at_its_frequency():
    recordings, _ = make_bearing_faults(4, 1, 24_000, noise=0.02, random_state=0)
    hertz, power = welch(abs(hilbert(recordings[1:, 0])), 12_000, nperseg=2400)
    peaks = hertz[hertz > 50][power[:, hertz > 50].argmax(axis=1)]
    assert_allclose(peaks / [5.415, 3.585, 4.714], 29.5, atol=2.5)


def test_entropy_finds_most_faults_and_loudness_does_not():
    X, y, origins = make_windows(*make_bearing_faults(32, random_state=0), length=2048)

    def accuracy(features):
        model, folds = make_pipeline(StandardScaler(), SVC(C=10)), LeaveOneGroupOut()
        return cross_val_score(model, features, y, groups=origins % 8, cv=folds).mean()

    assert accuracy(X.std(axis=-1)) < 0.45
    assert 0.7 < accuracy(RefinedCompositeMultiscaleEntropy(20).fit_transform(X)) < 0.95
