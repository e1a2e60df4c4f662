"""The reference judges the library, so it is held to known numbers itself."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from .reference import curve, neighbour_counts, pair_counts
from .reference.coarse_graining import COARSE_GRAININGS

N_CHANNELS = {
    "sample": 2,
    "variational": 2,
    "approximate": 1,
    "cross_sample": 2,
    "cross_approximate": 2,
    "fuzzy": 2,
    "cosine": 2,
    "permutation": 2,
    "dispersion": 1,
    "distribution": 2,
    "diversity": 1,
    "symbolic": 1,
}


@pytest.mark.parametrize(
    ("x", "radius", "b", "a"),
    [
        (np.cos(np.linspace(0, 30, 100)), 0.2, 484, 367),
        ([2, 3, 4, 3, 2, 4, 2, 3, 3, 4, 2, 2, 4, 3, 4, 2], 1, 55, 41),
    ],
    ids=["same templates at both lengths", "a tie matches"],
)
def test_counts(x, radius, b, a):
    n = len(x) - 2
    assert pair_counts([x], [2], [1], radius) == (b, a)
    assert neighbour_counts(x, x, 2, 1, n, radius).sum() == 2 * b + n
    assert neighbour_counts(x, x, 3, 1, n, radius).sum() == 2 * a + n
    assert_allclose(curve("sample", x, [1], r=radius, r_mode="absolute"), np.log(b / a))


@pytest.mark.parametrize(
    ("coarse_graining", "expected"),
    [
        ("mean", [2.509212, 2.032665, 1.889740, 1.720664]),
        ("composite", [2.509212, 2.075973, 1.766828, 1.738471]),
        ("refined_composite", [2.509212, 2.075243, 1.757182, 1.706751]),
    ],
)
def test_white_noise(coarse_graining, expected):
    x = np.random.default_rng(1).normal(size=600)
    radius = {"r": 0.15 * x.std(), "r_mode": "absolute"}
    found = curve("sample", x, [1, 2, 3, 4], coarse_graining, **radius)
    assert_allclose(found, expected, rtol=0, atol=1e-6)


@pytest.mark.parametrize(
    ("x", "counts"),
    [([0, 1, 5, 0, 1, 9], (1, 0)), ([0, 1, 2, 3, 4, 5], (0, 0))],
)
def test_no_match_gives_the_bound(x, counts):
    assert pair_counts([x], [2], [1], 0.1) == counts
    assert_allclose(curve("sample", x, [1], r=0.1, r_mode="absolute"), np.log(6))


@pytest.mark.parametrize("measure", N_CHANNELS)
@pytest.mark.parametrize("name", sorted(COARSE_GRAININGS.keys() - {"emd", "memd"}))
def test_flat_gives_zero_and_too_short_gives_nan(measure, name):
    x = np.full((N_CHANNELS[measure], 100), 0.1)
    assert curve(measure, x, [3], name).flat[0] == 0
    for length in range(3):
        assert np.isnan(curve(measure, x[:, :length], [3], name)).all()


def test_parallel_integer_vectors_match():
    x = 3.0 ** np.arange(20)
    assert_array_equal(curve("diversity", x, [1]), 0)
    # The median is 0. Of 11 vectors, 5 point one way and 5 the opposite way.
    phi = 20 / 55
    expected = -phi * np.log2(phi) - (1 - phi) * np.log2(1 - phi)
    assert_allclose(curve("cosine", [*x[:6], *-x[:6]], [1], r=0), expected)
