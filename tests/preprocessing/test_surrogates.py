import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy.datasets import make_ar_noise
from tests.helpers import noise

each_method = pytest.mark.parametrize("method", ["shuffle", "phase", "iaaft"])


def coupled(n_times):
    """A channel, and one in other units that follows it by five samples."""
    first, other = make_ar_noise(1, 2, n_times + 5, coefficients=0.8, random_state=0)[0]
    return np.array([first[5:], 1e-6 * (first[:-5] + 0.5 * other[5:]) + 3e-6])


def correlations(window):
    """Every circular auto- and cross-correlation."""
    centred = window - window.mean(axis=1, keepdims=True)
    spectra = np.fft.fft(centred / np.linalg.norm(centred, axis=1, keepdims=True))
    return np.fft.ifft(spectra[:, None] * spectra.conj()).real


def surrogate(window, method, seed=0):
    return se.make_surrogates([window], method, random_state=seed)[0]


@pytest.mark.parametrize("n_times", [1000, 1001])
def test_phase_keeps_the_mean_the_spectrum_and_the_cross_correlation(n_times):
    window = coupled(n_times)
    made = surrogate(window, "phase")
    assert_allclose(made.mean(axis=1), window.mean(axis=1))
    assert_allclose(abs(np.fft.rfft(made)), abs(np.fft.rfft(window)), rtol=1e-8)
    assert_allclose(correlations(made), correlations(window), atol=1e-10)
    assert abs(np.corrcoef(made[0], window[0])[0, 1]) < 0.3


@pytest.mark.parametrize("n_times", [2000, 2001])
def test_iaaft_keeps_skewed_values_and_nearly_all_correlations(n_times):
    window = coupled(n_times)
    window[0] = np.exp(0.5 * window[0] / window[0].std())
    made = surrogate(window, "iaaft")
    assert_array_equal(np.sort(made), np.sort(window))
    assert correlations(window)[1, 0, 5] > 0.8
    assert_allclose(correlations(made), correlations(window), atol=0.04)
    assert abs(np.corrcoef(made[0], window[0])[0, 1]) < 0.3


def test_shuffle_keeps_the_values_alone():
    window = coupled(2000)
    made = surrogate(window, "shuffle")
    assert_array_equal(np.sort(made), np.sort(window))
    assert abs(correlations(made)[..., 1:]).max() < 0.1
    assert abs(correlations(made)[0, 1, 0]) < 0.1


def henon(n_times):
    x = [0.1, 0.1]
    for _ in range(n_times + 100):
        x.append(1 - 1.4 * x[-1] ** 2 + 0.3 * x[-2])
    return np.array(x[-n_times:])


@pytest.mark.parametrize(
    ("series", "differs"),
    [
        (henon(2000), True),
        (coupled(2000)[0], False),
        (np.tanh(coupled(2000)[0]), False),
    ],
    ids=["Henon map", "AR noise", "AR noise through a saturating sensor"],
)
def test_only_a_nonlinear_series_differs_from_its_iaaft_surrogates(series, differs):
    def z_score(method):
        made = se.make_surrogates([series] * 19, method, random_state=0)
        real, *others = se.MultiscaleEntropy(1).fit_transform([series, *made])[:, 0]
        return (real - np.mean(others)) / np.std(others, ddof=1)

    assert z_score("iaaft") < -20 if differs else abs(z_score("iaaft")) < 3
    assert z_score("shuffle") < -10  # so shuffling cannot tell them apart


@each_method
def test_seeds(method):
    X = np.tile(noise(2, 50), (2, 1, 1))
    X.flags.writeable = False
    first, again, other = (
        se.make_surrogates(X, method, random_state=s) for s in (0, 0, 1)
    )
    assert_array_equal(first, again)
    assert not np.allclose(first, other)
    assert not np.allclose(*first)
    made = se.make_surrogates(X, method, random_state=np.random.default_rng(0))
    assert made.shape == X.shape


@each_method
def test_every_form_keeps_its_shape_and_gives_the_same_numbers(method):
    table = np.round(100 * noise(3, 40))
    expected = se.make_surrogates(table, method, random_state=0)
    assert expected.shape == table.shape
    for X in (
        table[:, None],
        list(table[:, None]),
        table.tolist(),
        np.asfortranarray(table.astype(np.int16)),
        pd.DataFrame(table),
        table[0],
        table[0].tolist(),
        pd.Series(table[0], index=range(1, 41)),
    ):
        made = se.make_surrogates(X, method, random_state=0)
        assert np.shape(made) == np.shape(X)
        assert_array_equal(np.ravel(made), expected.ravel()[: np.size(X)])


@each_method
def test_ragged_windows_down_to_none_and_flat_channels(method):
    X = [np.array([noise(n), np.full(n, 0.1)]) for n in (101, 3, 2, 1, 0)]
    for window, made in zip(X, se.make_surrogates(X, method), strict=True):
        assert_array_equal(made[1], window[1])
        assert_allclose(made.sum(axis=1), window.sum(axis=1))


@each_method
def test_gaps_stay_and_each_stretch_keeps_its_own(method):
    window = np.vstack([coupled(900), noise(900), np.full(900, np.nan)])
    window[:2, 400:450] = window[2, :10] = np.nan
    made = surrogate(window, method)
    assert_array_equal(np.isnan(made), np.isnan(window))
    masked = np.ma.masked_array(np.nan_to_num(window, nan=np.inf), np.isnan(window))
    assert_array_equal(surrogate(masked, method), made)
    for stretch in np.s_[:2, :400], np.s_[:2, 450:], np.s_[2:3, 10:]:
        new, old = made[stretch], window[stretch]
        assert not np.array_equal(new, old)
        if method != "phase":
            assert_array_equal(np.sort(new), np.sort(old))
        if method != "shuffle":
            assert_allclose(correlations(new), correlations(old), atol=0.03)


def test_errors():
    with pytest.raises(ValueError, match="method must be one of 'shuffle'"):
        se.make_surrogates(noise(2, 9), "aaft")
    with pytest.raises(ValueError, match="inf in window 0, channel 0, position 1"):
        se.make_surrogates([[0, np.inf, 1]])
