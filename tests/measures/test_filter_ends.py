"""A filter removes at a window's ends what it removes in the middle."""

import numpy as np
import pytest

import skentropy as se
from skentropy._signals import Chunk
from skentropy.coarse_graining import Bands, Butterworth
from skentropy.coarse_graining._a_trous import ATrousResidual
from skentropy.decomposition import emd
from tests.helpers import noise

TIMES = np.arange(4096)
PHASES = [0, 0.8, np.pi / 2, 2.5]


def hum(phase, frequency=0.3):
    return 10 * np.cos(2 * np.pi * frequency * TIMES + phase)


def through(apply, x):
    return apply(Chunk.whole(x, np.array([0, len(x)]), 1, len(x)).signals).values


FILTERS = {
    "butterworth": lambda x: through(lambda s: Butterworth().series(s, 10), x),
    "wavelet": lambda x: through(ATrousResidual(3), x),
    "bands": lambda x: through(lambda s: next(Bands().all_series(s, [7], 1)), x),
}


@pytest.mark.parametrize("phase", PHASES)
@pytest.mark.parametrize("name", FILTERS)
def test_under_a_tenth_of_a_hum_is_left_anywhere(name, phase):
    assert np.abs(FILTERS[name](hum(phase))).max() < 1


@pytest.mark.parametrize("phase", PHASES)
def test_the_first_mode_takes_a_hum_up_to_the_ends(phase):
    slow = np.sin(2 * np.pi * TIMES / 500)
    assert np.abs(emd(slow + hum(phase, 0.03))[1:].sum(axis=0) - slow).max() < 1


@pytest.mark.parametrize(
    "estimator",
    [
        se.RefinedMultiscaleEntropy([10]),
        se.WaveletMultiscaleEntropy([1], levels=4),
        se.MultiscaleEntropy([7, 10], coarse_graining="bands", r_mode="scale"),
    ],
    ids=FILTERS,
)
def test_a_hum_in_the_stopband_leaves_the_entropy(estimator):
    x = noise(len(TIMES))
    rows = estimator.fit_transform([x, *(x + hum(phase) for phase in PHASES)])
    assert np.abs(rows - rows[0]).max() < 0.1
