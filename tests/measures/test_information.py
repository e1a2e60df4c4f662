"""Mutual information, transfer entropy and time irreversibility."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy.coarse_graining._names import BY_NAME
from tests import reference
from tests.helpers import features, noise, with_gaps

KINDS = ["gaussian", "ordinal"]
FUNCTIONS = {
    "mutual_information": se.mutual_information,
    "transfer": se.transfer_entropy,
}


def driven(n_times=1000):
    """The first channel drives the second, one sample later."""
    x = noise(2, n_times)
    x[1, 1:] += x[0, :-1]
    return x


@pytest.mark.parametrize("m", [2, 3, 4])
def test_the_ordinal_kinds_are_those_of_infomeasure(m):
    infomeasure = pytest.importorskip("infomeasure")
    x, theirs = driven(), {"approach": "ordinal", "embedding_dim": m}
    for name in ("mutual_information", "transfer_entropy"):
        found = getattr(se, name)(x, kind="ordinal", m=m)
        assert_allclose(found, getattr(infomeasure, name)(*x, **theirs), atol=1e-13)


@pytest.mark.parametrize("m", [1, 3, 8])
def test_gaussian_transfer_entropy_is_half_of_granger_causality(m):
    stattools = pytest.importorskip("statsmodels.tsa.stattools")
    a, b = x = driven() + 100
    statistic = stattools.grangercausalitytests(np.c_[b, a], [m])[m][0]["lrtest"][0]
    assert_allclose(se.transfer_entropy(x, m=m), statistic / 2 / (1000 - m), atol=1e-12)


@pytest.mark.parametrize("name", sorted(BY_NAME.keys() - {"emd", "memd"}))
@pytest.mark.parametrize("measure", FUNCTIONS)
def test_the_ordinal_kinds_with_gaps_and_every_coarse_graining(measure, name):
    x = with_gaps(driven(400), n_gaps=2)
    params = {"kind": "ordinal", "coarse_graining": name}
    found = FUNCTIONS[measure](x, [2, 3], nan_policy="omit", **params)
    assert_allclose(found, reference.curve(measure, x, [2, 3], **params), atol=1e-12)


@pytest.mark.parametrize("kind", KINDS)
def test_transfer_runs_from_the_first_channel_and_by_default_both_ways(kind):
    X = np.vstack([driven(5000), noise(5000, seed=1)])[None]
    fitted = se.MultiscaleTransferEntropy(1, kind=kind, channel_names=[*"abc"]).fit(X)
    [values] = fitted.transform(X)
    pairs = ["a+b", "a+c", "b+a", "b+c", "c+a", "c+b"]
    assert fitted.get_feature_names_out().tolist() == [f"mte_{p}_s1" for p in pairs]
    assert values[0] > 3 * values[1:].max()
    assert values[2] == se.transfer_entropy(X[0, [1, 0]], kind=kind)


@pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("function", FUNCTIONS.values())
def test_a_flat_channel_gives_zero(function, kind):
    x = np.array([noise(300), np.full(300, 0.1)])
    assert_allclose(function([x, x[::-1]], 3, kind=kind), 0, atol=1e-14)


@pytest.mark.parametrize(
    ("function", "shift"), [(se.mutual_information, 0), (se.transfer_entropy, 2)]
)
@pytest.mark.parametrize(("gain", "offset"), [(1, 0), (-0.3, 1e3)])
def test_a_copy_is_undefined(function, shift, gain, offset):
    x = np.array([noise(500), gain * np.roll(noise(500), shift) + offset])
    with pytest.warns(se.UndefinedEntropyWarning, match="predicts the other exactly"):
        assert np.isnan(function(x))
    with pytest.warns(se.UndefinedEntropyWarning):
        assert 14 < function(x, undefined="bound") < 15


def test_nothing_is_transferred_to_a_tone_or_from_a_copy():
    tone, x = np.sin(0.3 * np.arange(500)), noise(500)
    assert_allclose(se.transfer_entropy([[x, tone], [x, 3 * x]]), 0, atol=1e-12)


def test_a_pair_is_measured_alike_in_any_batch():
    X = noise(3, 4, 300)
    every = features(se.MultiscaleMutualInformation(1), X)
    assert_array_equal(every[:, 4], se.mutual_information(X[:, [1, 3]]))


@pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")
def test_irreversibility_counts_falls_less_rises_and_no_ties():
    x = np.array([0, 3, 2, 2, 1, 0, 4, 3, 3])
    assert se.time_irreversibility(x) == (4 - 2) / 8
    assert se.time_irreversibility(x[::-1]) == (2 - 4) / 8
    assert se.time_irreversibility(x, delay=2) == (4 - 3) / 7
    assert abs(se.time_irreversibility(noise(40_000))) < 0.01
