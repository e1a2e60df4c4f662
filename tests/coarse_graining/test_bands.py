"""Sharp bands hold their own power, and an envelope is the analytic amplitude."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import fft, signal

import skentropy as se
from skentropy._signals import Chunk
from skentropy.coarse_graining import Bands, Envelope
from tests import reference
from tests.helpers import features, noise, with_gaps

IN_HZ = {"edges": [(0, 4), (8, 13), (10, 10.3), (30, 80)], "sfreq": 160}


def series(kind, x, scale):
    signals = Chunk.whole(x, np.array([0, len(x)]), 1, len(x)).signals
    return next(kind.all_series(signals, [scale], 1)).values


@pytest.mark.parametrize(("filter", "power"), [("smooth", 0.58), ("sharp", 1)])
def test_what_the_alpha_band_keeps_of_a_tone(filter, power):
    tone = np.sqrt(2) * np.sin(2 * np.pi * 10 * np.arange(2560) / 256)
    alpha = Bands(edges=[(8, 13)], sfreq=256, filter=filter)
    found = se.differential_entropy(tone, [1], coarse_graining=alpha)
    assert_allclose(found, np.log(2 * np.pi * np.e * power) / 2, atol=0.005)


@pytest.mark.parametrize("k", [0, 15, 16, 25, 26, 59, 60, 159])
def test_a_sharp_band_has_its_lower_edge_and_not_its_upper(k):
    cosine = np.cos(np.pi * k * (np.arange(160) + 0.5) / 160)  # of k / 2 Hz
    bands = Bands(**IN_HZ, filter="sharp")
    for scale, first, stop, step in [(1, 0, 8, 10), (2, 16, 26, 3), (4, 60, 160, 1)]:
        expected = cosine[::step] * (first <= k < stop)
        assert_allclose(series(bands, cosine, scale), expected, atol=1e-12)


def test_the_envelope_of_all_frequencies_is_that_of_scipy():
    x = noise(301)
    mirrored = np.r_[x, x[::-1]] - x.mean()
    found = series(Envelope(edges=[(0, 0.5)], sfreq=1), x + 7, 1)
    assert_allclose(found, np.abs(signal.hilbert(mirrored))[:301], atol=1e-12)


def test_an_envelope_gives_back_the_modulation_at_twice_the_width_of_its_band():
    def modulation(n_times):
        return 2 + np.cos(2 * np.pi * 7 * (np.arange(n_times) + 0.5) / n_times)

    carrier = fft.idct(np.arange(1000) == 380) * 1000  # of 190 Hz
    hum = 50 * fft.idct(np.arange(1000) == 100) * 1000
    band = Envelope(edges=[(150, 250)], sfreq=1000)
    found = series(band, modulation(1000) * carrier + hum, 1)
    assert_allclose(found, modulation(200), atol=1e-10)


@pytest.mark.parametrize("length", [61, 257, 600])
@pytest.mark.parametrize("n_gaps", [0, 3])
@pytest.mark.parametrize(
    ("kind", "options"),
    [
        (Bands, {"filter": "sharp"}),
        (Bands, {"filter": "sharp", **IN_HZ}),
        (Envelope, {}),
        (Envelope, {"per_octave": 2.5}),
        (Envelope, IN_HZ),
    ],
)
def test_the_reference_with_and_without_gaps(kind, options, n_gaps, length):
    X, scales = with_gaps(5 + noise(2, 1, length), n_gaps=n_gaps), [1, 2, 3, 4]
    params = {"coarse_graining": kind(**options), "nan_policy": "omit"}
    found = features(se.MultiscaleDifferentialEntropy(scales, **params), X)
    expected = [
        reference.curve("differential", x, scales, kind.name, options) for x in X
    ]
    assert_allclose(found, expected, atol=1e-9)
    assert np.isfinite(found).any()


def test_a_flat_signal_has_no_envelope():
    assert_array_equal(series(Envelope(), np.full(100, 0.3), 2), np.zeros(25))


def test_the_default_filter_is_left_out_of_the_repr():
    assert repr(Bands(3)) == "Bands(per_octave=3)"


@pytest.mark.parametrize(
    ("kind", "message"),
    [
        (Bands(filter="steep"), "filter"),
        (Envelope(edges=[(8, 13)]), "Envelope needs the rate"),
    ],
)
def test_bad_options_are_refused_by_name(kind, message):
    with pytest.raises(ValueError, match=message):
        se.MultiscaleEntropy(coarse_graining=kind).fit(noise(1, 100))
