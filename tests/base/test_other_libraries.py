"""Estimators are ordinary objects to the libraries that store and hash them."""

import pickle
import pickletools

import dask
import dask.array as da
import numpy as np
import pytest
import skops.io
from dask.base import tokenize
from numpy.testing import assert_array_equal
from sklearn.linear_model import RidgeClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import skentropy as se
from tests.helpers import ESTIMATORS, noise, small

pytestmark = pytest.mark.filterwarnings(
    "ignore::skentropy.UndefinedEntropyWarning", "error::RuntimeWarning"
)

STEPS = [
    *map(small, ESTIMATORS),
    se.EntropyFeatures(),
    se.EntropyFeatures("full", nan_policy="omit", cache=se.FeatureCache()),
    se.ProfileSummary(se.MultiscaleEntropy(3, r_mode="train")),
    se.MultiscaleEntropy(2, coarse_graining=se.coarse_graining.Bands()),
]
X, Y = noise(4, 2, 300), [0, 1, 0, 1]


@pytest.mark.parametrize("step", STEPS, ids=lambda step: type(step).__name__)
def test_a_pipeline_survives_skops_and_pickles_name_only_public_modules(step):
    model = make_pipeline(step, StandardScaler(), RidgeClassifier()).fit(X, Y)
    stored = skops.io.dumps(model)
    trusted = skops.io.get_untrusted_types(data=stored)
    loaded = skops.io.loads(stored, trusted=trusted)
    assert_array_equal(loaded.decision_function(X), model.decision_function(X))
    named = [str(text) for _, text, _ in pickletools.genops(pickle.dumps(model, 2))]
    ours = {text.split()[0] for text in named if text.startswith("skentropy")}
    assert {"skentropy"} <= ours <= {"skentropy", "skentropy.coarse_graining"}


def test_dask_tells_differently_fitted_estimators_apart():
    models = [se.MultiscaleEntropy(1, r_mode="train").fit(k * X) for k in (1, 5)]
    assert tokenize(models[0]) != tokenize(models[1])
    banks = [se.EntropyFeatures().fit(X[..., :n]) for n in (100, 300)]
    assert tokenize(banks[0]) != tokenize(banks[1])

    lazy, options = da.from_array(X, chunks=(2, -1, -1)), {"drop_axis": 2}
    options["meta"] = np.empty((0, 0))
    rows = dask.compute(*(lazy.map_blocks(m.transform, **options) for m in models))
    assert_array_equal(rows, [model.transform(X) for model in models])
    assert (rows[0] > rows[1] + 1).all()


@pytest.mark.parametrize(
    "module", [se, se.coarse_graining, se.datasets, se.decomposition]
)
def test_public_names_report_a_public_module(module):
    public = [getattr(module, name) for name in module.__all__]
    assert {each.__module__ for each in public if callable(each)} == {module.__name__}


class Narrow(se.MultiscaleEntropy):
    def __init__(self, scales=2):
        super().__init__(scales, r=0.3)


def test_an_older_pickle_of_a_subclass_takes_the_newer_defaults():
    older = Narrow().fit(X)
    expected = older.transform(X)
    del older.nan_policy
    assert_array_equal(pickle.loads(pickle.dumps(older)).transform(X), expected)
