"""Log power and log covariance."""

from itertools import chain

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import signal

import skentropy as se
from skentropy.coarse_graining import Envelope
from skentropy.coarse_graining._names import BY_NAME
from tests.helpers import features, noise, with_gaps
from tests.reference.measures.power import log_covariance, log_power
from tests.reference.multiscale import series_at

pytestmark = pytest.mark.filterwarnings(
    "ignore::skentropy.SignalWarning", "ignore:logm result may be inaccurate"
)

X = noise(2, 3, 700).cumsum(axis=1) * [[1], [20], [0.3]] + 5
BOTH = [se.MultiscaleLogPower(segment_length=16), se.MultiscaleLogCovariance(2)]


def test_log_power_is_that_of_scipy():
    _, density = signal.welch(X, nperseg=100)
    found = features(se.MultiscaleLogPower(segment_length=100), X)
    assert_allclose(found, np.log(density[..., 1:] / 100).reshape(2, -1), atol=1e-10)


@pytest.mark.parametrize("name", sorted(BY_NAME.keys() - {"emd", "memd", "variance"}))
def test_the_references_with_gaps_and_every_coarse_graining(name):
    x = with_gaps(X[0], n_gaps=2)
    params = {"coarse_graining": name, "nan_policy": "omit"}

    def plain(measure, group):
        offsets = series_at(x, group, name, 3, {})
        if name == "refined_composite":
            offsets = [[*chain(*offsets)]]
        return np.mean([measure(stretches) for stretches in offsets], axis=0)

    found = features(se.MultiscaleLogPower([3], segment_length=10, **params), [x])
    spectra = [plain(lambda s: log_power([y for [y] in s], 10), [c]) for c in range(3)]
    assert_allclose(found[0], np.ravel(spectra), atol=1e-9)
    found = features(se.MultiscaleLogCovariance([3], **params), [x])
    assert_allclose(found[0], plain(log_covariance, [0, 1, 2]), atol=1e-7)


def test_bands_add_bins_and_groups_average_logs():
    bins = features(se.MultiscaleLogPower(segment_length=20), X).reshape(2, 3, 10)
    bands = se.MultiscaleLogPower(
        segment_length=20, per_octave=1, channels=[[2, 0], [1]]
    )
    sums = np.log(np.add.reduceat(np.exp(bins), [0, 1, 2, 5], axis=-1))
    assert_allclose(features(bands, X), np.c_[sums[:, ::2].mean(axis=1), sums[:, 1]])
    assert bands.get_feature_names_out()[3] == "logpower_ch2+ch0_bins6-10_s1"


@pytest.mark.parametrize("scale", [1, 2])
def test_the_strongest_column_is_described_by_the_frequency_of_a_tone(scale):
    x = [noise(4000) + np.sin(2 * np.pi * 13 * np.arange(4000) / 200)]
    fitted = se.MultiscaleLogPower([scale]).fit(x)
    column = se.describe_features(fitted, sfreq=200).iloc[fitted.transform(x).argmax()]
    assert column.low_hz < 13 < column.high_hz < column.low_hz + 0.8 / scale


def test_an_envelope_spectrum_shows_the_rate_of_impacts():
    t = np.arange(12_000) / 12_000
    x = [noise(12_000) + 3 * np.exp(-800 * (t % (1 / 107))) * np.sin(6000 * np.pi * t)]
    band = Envelope(edges=[(2500, 3500)], sfreq=12_000)
    fitted = se.MultiscaleLogPower(coarse_graining=band).fit(x)
    column = se.describe_features(fitted).iloc[fitted.transform(x).argmax()]
    assert (column.low_hz, column.high_hz) == (2500, 3500)
    assert column.modulation_low_hz < 107 < column.modulation_high_hz < 115


@pytest.mark.parametrize("estimator", BOTH, ids=repr)
@pytest.mark.parametrize("unit", [1e-200, 1e140])
def test_a_unit_adds_its_logarithm_unless_relative(estimator, unit):
    change = features(estimator, unit * X) - features(estimator, X)
    has_unit = ["+" not in name for name in estimator.get_feature_names_out()]
    assert_allclose(change - 2 * np.log(unit) * np.array(has_unit), 0, atol=1e-8)
    relative = type(estimator)(**estimator.get_params() | {"relative": True})
    gains = [[unit], [1], [7]]
    assert_allclose(features(relative, gains * X), features(relative, X), atol=1e-9)


@pytest.mark.parametrize("estimator", BOTH, ids=repr)
def test_a_dead_channel_gets_its_bound_and_leaves_the_others(estimator):
    with pytest.warns(se.UndefinedEntropyWarning, match="flat"):
        found = estimator.fit(X).transform(X * [[1], [0], [1]])
    names = estimator.get_feature_names_out()
    is_dead = np.array(["ch1" in name for name in names])
    assert_allclose(
        found[:, ~is_dead],
        features(type(estimator)(**estimator.get_params()), X[:, ::2]),
    )
    bound = np.log(1e-6 * X[:, 1].var(axis=1, ddof=1).mean())
    bounds = [0 if "+" in name else bound for name in names[is_dead]]
    assert_allclose(found[0, is_dead], bounds)


def test_a_mean_leaves_out_a_dead_channel():
    mean = se.MultiscaleLogPower(channels=[[0, 1]])
    expected = features(se.MultiscaleLogPower(channels=[0]), X)
    assert_array_equal(features(mean, X * [[1], [0], [1]]), expected)


@pytest.mark.parametrize(
    "params",
    [{"segment_length": 9}, {"segment_length": 2}, {"per_octave": 0}, {"relative": 1}],
)
def test_bad_values_are_refused_by_name(params):
    with pytest.raises(ValueError, match=next(iter(params))):
        se.MultiscaleLogPower(**params).fit(X)
