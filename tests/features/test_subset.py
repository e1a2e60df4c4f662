"""A subset gives some columns of its bank, and computes no more than they need."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from sklearn.base import clone
from sklearn.exceptions import NotFittedError
from sklearn.feature_selection import SelectKBest

import skentropy as se
from tests.helpers import features, noise, with_gaps

pytestmark = pytest.mark.filterwarnings(
    "ignore::skentropy.UndefinedEntropyWarning", "ignore::skentropy.SignalWarning"
)

X = noise(4, 3, 400)
NAMES = [
    "log_covariance_ch0+ch2_band2",
    "attention_ch2_band3",
    "log_power_ch0..ch2_bin7_scale1",
    "differential_ch1_std4",
]


@pytest.fixture(scope="module")
def bank():
    return se.EntropyFeatures().fit(X)


@pytest.mark.parametrize("preset", ["broad", "fast", "standard", "full"])
@pytest.mark.parametrize(
    "params",
    [{}, {"amplitude": False, "channels": [2, 0], "nan_policy": "omit"}],
    ids=["plain", "gappy"],
)
def test_any_columns_are_those_of_the_bank(preset, params):
    whole = se.EntropyFeatures(preset, **params).fit(X)
    new = noise(3, 3, 400, seed=1) * [[[1]], [[0]], [[2]]]
    new = with_gaps(new, n_gaps=6) if params else new
    with pytest.warns(se.UndefinedEntropyWarning):
        rows = whole.transform(new)
    names, random = whole.get_feature_names_out(), np.random.default_rng(0)
    for size in (1, 3, 40, len(names)):
        places = random.permutation(len(names))[:size]
        subset = whole.subset(places)
        assert_array_equal(subset.get_feature_names_out(), names[places])
        assert_array_equal(subset.transform(new), rows[:, places])
    assert_array_equal(features(clone(subset), X), whole.transform(X)[:, places])
    assert_array_equal(whole.get_feature_names_out(), names)


def test_names_indices_and_masks_mean_the_same(bank):
    rows, names = bank.transform(X), bank.get_feature_names_out()
    selector = SelectKBest(k=5).fit(rows, [0, 1, 0, 1])
    places = selector.get_support(indices=True)
    mask = selector.get_support()
    for given in (mask, mask.tolist(), places, places - len(names), names[places]):
        assert_array_equal(bank.subset(given).transform(X), selector.transform(rows))
    assert_array_equal(
        bank.subset(places).subset([3]).transform(X), rows[:, places[3:4]]
    )
    assert_array_equal(bank.subset(names[9]).transform(X), rows[:, [9]])


def test_only_the_channels_and_scales_that_are_needed_are_touched(bank):
    subset = bank.subset(["attention_ch2_band3", "attention_ch0_band5"])
    assert [(each.scales, each.channels) for each in subset.estimators_] == [
        ([3], [2]),
        ([5], [0]),
    ]
    spoilt = X * [[1], [np.nan], [1]]
    assert_array_equal(subset.transform(spoilt), subset.transform(X))


def test_a_clone_refits_to_the_same_columns_on_other_lengths(bank):
    subset, longer = bank.subset(NAMES), noise(2, 3, 700)
    assert subset.preset == "broad"
    assert_array_equal(clone(subset).fit_transform(longer), subset.transform(longer))


def test_it_survives_pickle_and_skops(bank):
    skops = pytest.importorskip("skops.io")
    subset = bank.subset(NAMES)
    stored = skops.dumps(subset)
    for copy in (
        pickle.loads(pickle.dumps(subset)),
        skops.loads(stored, trusted=skops.get_untrusted_types(data=stored)),
    ):
        assert_array_equal(copy.transform(X), subset.transform(X))


def test_a_bank_from_before_broad_keeps_its_preset():
    old = se.EntropyFeatures("standard").fit(X).set_params(preset="auto")
    del old.preset_, old.n_times_
    subset = old.subset(["sample_ch1_increment1"])
    assert_array_equal(clone(subset).fit_transform(X), subset.transform(X))


def test_tables_and_streams_take_it(bank):
    subset = bank.subset(NAMES)
    assert se.describe_features(subset).equals(se.describe_features(bank).loc[NAMES])
    stream = se.EntropyStream(subset, length=400)
    assert_array_equal(stream.update(np.hstack(X)), subset.transform(X))
    assert list(subset.set_output(transform="pandas").transform(X)) == NAMES
    assert isinstance(bank.transform(X), np.ndarray)


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ([], "at least one"),
        ([0, 0], "only once"),
        ([10**6], "index below"),
        ([1.0], "index below"),
        ([[0, 1]], "index below"),
        (None, "index below"),
        ([True, False], "mask of 2"),
        (["attention_ch2_band"], "nearest is 'attention_ch2_band"),
    ],
)
def test_bad_columns_are_refused(bank, columns, message):
    with pytest.raises(ValueError, match=message):
        bank.subset(columns)


def test_it_needs_a_fit():
    with pytest.raises(NotFittedError):
        se.EntropyFeatures().subset([0])
