"""Every measure has a plain function, which equals its estimator."""

import inspect
import pickle
import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

import skentropy as se
from tests.helpers import ESTIMATORS, features, has, noise, with_gaps

pytestmark = pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")

WITH_FUNCTION = [cls for cls in ESTIMATORS if has(cls, "coarse_graining")]
each_measure = pytest.mark.parametrize("cls", WITH_FUNCTION)


def function_of(cls):
    name = cls.__name__.replace("MultiscaleEntropy", "SampleEntropy").replace(
        "Multiscale", ""
    )
    return getattr(
        se, re.sub(r"(?<=.)(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])", "_", name).lower()
    )


def is_grouped(cls):
    return cls._takes_pairs or cls.__name__.startswith(("Multiv", "Variational"))


@each_measure
def test_it_equals_the_estimator_over_any_leading_axes(cls):
    x, params = with_gaps(noise(3, 4, 2, 120)), {"nan_policy": "omit"}
    one_way = {"channels": [(0, 1)]} if cls._takes_pairs else {}
    estimator = cls([2, 1], undefined="nan", **params, **one_way)
    rows = features(estimator, x.reshape(12, 2, 120))
    found = function_of(cls)(x, [2, 1], **params)
    outputs = (2,) * (cls is se.MultiscaleSymbolicEntropy)
    assert found.shape == (3, 4, *(2,) * (not is_grouped(cls)), *outputs, 2)
    assert_array_equal(found.reshape(12, -1), rows)
    assert_array_equal(function_of(cls)(x, **params), found[..., 1])
    assert_array_equal(
        function_of(cls)(np.moveaxis(x, -1, 1), [2, 1], axis=1, **params), found
    )


@each_measure
def test_it_has_the_parameters_that_need_no_fit(cls):
    own = inspect.signature(function_of(cls)).parameters
    expected = cls(None, undefined="nan").get_params() | {"axis": -1}
    del expected["channels"], expected["channel_names"]
    assert {name: own[name].default for name in list(own)[1:]} == expected
    assert pickle.loads(pickle.dumps(function_of(cls))) is function_of(cls)


def test_one_series_gives_a_float_in_any_container():
    x = np.round(9 * noise(300))
    value = se.sample_entropy(x)
    assert type(value) is float
    for form in (
        x.tolist(),
        tuple(x),
        pd.Series(x),
        x.astype(np.int8),
        np.repeat(x, 2)[::2],
    ):
        assert se.sample_entropy(form) == value
    assert_array_equal(
        se.sample_entropy(pd.DataFrame({"a": x, "b": x}), axis=0), [value] * 2
    )
    assert_array_equal(
        se.sample_entropy([x, x[:200]]), [value, se.sample_entropy(x[:200])]
    )


def test_no_series_give_no_values():
    assert se.sample_entropy(np.empty((0, 3, 50)), 4).shape == (0, 3, 4)


@pytest.mark.parametrize("x", [[], [1.0, 2.0], np.arange(20.0) ** 2])
def test_an_undefined_value_is_nan_with_a_warning_from_the_callers_line(x):
    with pytest.warns(se.UndefinedEntropyWarning) as caught:
        assert np.isnan(se.sample_entropy(x, r=1e-9))
    assert [each.filename for each in caught] == [__file__]


def test_parameters_that_change_in_place_are_noticed():
    x, scales, kind = noise(300), [1, 2], se.coarse_graining.Butterworth(2)
    before = se.sample_entropy(x, scales, coarse_graining=kind)
    scales[0], kind.order = 2, 8
    scales[1] = 1
    after = se.sample_entropy(x, scales, coarse_graining=kind)
    assert after[1] == before[0]
    assert after[0] != before[1]
    se.sample_entropy(x, m=1)
    with pytest.raises(ValueError, match="m must be an integer"):
        se.sample_entropy(x, m=True)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda x: se.sample_entropy(x, order=2), TypeError, "sample_entropy.*'order'"),
        (lambda x: se.sample_entropy(x, channels=[0]), TypeError, "'channels'"),
        (lambda x: se.sample_entropy(x, r_mode="train"), ValueError, "needs a fit"),
        (lambda x: se.sample_entropy(x, axis=2), ValueError, "axis must be"),
        (lambda x: se.sample_entropy(x, axis=None), ValueError, "axis must be"),
        (lambda x: se.sample_entropy(1.0), ValueError, "a time axis"),
        (lambda x: se.sample_entropy(x, nan_policy="drop"), ValueError, "nan_policy"),
        (lambda x: se.sample_entropy([1, None, 2]), ValueError, "position 1.*omit"),
        (lambda x: se.sample_entropy(["1", "2"]), ValueError, "text"),
        (lambda x: se.multivariate_sample_entropy(x[0]), ValueError, "channels on"),
        (lambda x: se.cross_sample_entropy(x), ValueError, "two channels"),
    ],
)
def test_refusals(call, error, message):
    with pytest.raises(error, match=message):
        call(noise(3, 50))


@pytest.mark.parametrize("r_mode", ["window", "scale", "absolute"])
@pytest.mark.parametrize(
    "options", [{}, {"m": 1, "r": 0.5}, {"m": 3, "delay": 40}, {"r": 1e-9}]
)
@pytest.mark.parametrize("length", [3, 100, 121, 256, 3000])
def test_a_series_alone_gives_the_bits_that_it_gives_in_a_batch(
    length, options, r_mode
):
    X, options = 3 * noise(2, length), options | {"r_mode": r_mode}
    assert_array_equal(
        [se.sample_entropy(x, **options) for x in X], se.sample_entropy(X, **options)
    )
    fitted = se.MultiscaleEntropy(1, **options).fit(X)
    assert_array_equal([fitted.transform(x[None])[0] for x in X], fitted.transform(X))


@each_measure
@pytest.mark.parametrize("kind", ["mean", "bands", "composite", "moving_average"])
def test_a_small_window_gives_the_bits_that_it_gives_in_a_large_batch(cls, kind):
    X = noise(24, 2, 200)
    X[1] = np.round(5 * X[1]) / 7
    fitted = cls(4, coarse_graining=kind).fit(X)
    rows = fitted.transform(X)
    assert_array_equal([fitted.transform(X[at : at + 1])[0] for at in (0, 1)], rows[:2])
    assert_array_equal(fitted.transform(list(X[:3])), rows[:3])
