"""Pickles of every release still open."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose
from sklearn.base import clone

import skentropy as se
from tests import reference
from tests.helpers import features
from tests.stored import FOLDER, windows

pytestmark = pytest.mark.parametrize("release", ["0.1.0", "0.2.0", "0.3.0"])


def is_butterworth(estimator):
    return type(estimator) is se.RefinedMultiscaleEntropy or "Butter" in repr(estimator)


def corrected_rows(estimator):
    """0.1.0 left the first sample unfiltered."""
    options = {"coarse_graining": "butterworth", "r_mode": estimator.r_mode}
    curves = [
        reference.curve("sample", x, [1, 2, 3], **options) for x in np.vstack(windows())
    ]
    return np.reshape(curves, (2, -1))


@pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
def test_pickled_estimators_give_their_rows_and_names(release):
    stored = pickle.loads((FOLDER / release / "estimators.pickle").read_bytes())
    assert len(stored) > 30
    for estimator, rows, names in stored:
        if release == "0.1.0" and is_butterworth(estimator):
            rows = corrected_rows(estimator)
        for found in (
            estimator.transform(windows()),
            features(clone(estimator), windows()),
        ):
            assert_allclose(found, rows, rtol=1e-9, err_msg=repr(estimator))
        assert estimator.get_feature_names_out().tolist() == names
