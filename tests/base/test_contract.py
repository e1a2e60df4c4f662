"""What every exported estimator promises, on 3-D and ragged windows."""

import inspect
import pickle

import numpy as np
import pandas as pd
import polars as pl
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.base import clone
from sklearn.exceptions import NotFittedError
from sklearn.utils import estimator_checks

import skentropy as se
from skentropy import coarse_graining as cg
from tests.helpers import ESTIMATORS, WITHOUT_UNITS, features, has, noise, small

pytestmark = pytest.mark.filterwarnings(
    "ignore::skentropy.UndefinedEntropyWarning", "ignore::skentropy.SignalWarning"
)

SUMMARY = se.ProfileSummary(se.MultiscaleEntropy(3))
OF_POWER = [se.MultiscaleLogPower(segment_length=8), se.MultiscaleLogCovariance(3)]
each_estimator = pytest.mark.parametrize("cls", ESTIMATORS)
each_transformer = pytest.mark.parametrize(
    "estimator",
    [*map(small, ESTIMATORS), *OF_POWER, SUMMARY, se.EntropyFeatures()],
    ids=lambda each: type(each).__name__,
)


@pytest.fixture(params=["3-D", "ragged"])
def X(request):
    if request.param == "3-D":
        return noise(5, 3, 130)
    return [noise(3, n, seed=seed) for seed, n in enumerate([130, 90, 130, 171, 90])]


@estimator_checks.parametrize_with_checks(
    [cls(nan_policy=policy) for cls in ESTIMATORS for policy in ("raise", "omit")]
    + [*OF_POWER, SUMMARY, se.EntropyFeatures(), se.EntropyFeatures(nan_policy="omit")]
)
def test_scikit_learn_checks(estimator, check):
    check(estimator)


@each_transformer
@pytest.mark.parametrize(
    "check",
    [
        "check_dataframe_column_names_consistency",
        "check_get_feature_names_out_error",
        "check_transformer_get_feature_names_out",
        "check_transformer_get_feature_names_out_pandas",
        "check_set_output_transform",
        "check_set_output_transform_pandas",
        "check_global_output_transform_pandas",
        "check_set_output_transform_polars",
    ],
)
@pytest.mark.filterwarnings("ignore:X (has|does not have valid) feature names")
def test_the_checks_that_scikit_learn_leaves_out(estimator, check):
    getattr(estimator_checks, check)(type(estimator).__name__, clone(estimator))


@each_transformer
def test_a_row_depends_on_its_window_alone(estimator, X):
    fitted = clone(estimator).fit(X)
    rows = fitted.transform(X)
    assert rows.dtype == np.float64
    assert np.isfinite(rows).all()
    assert_array_equal(fitted.transform(X[::-1]), rows[::-1])
    assert_array_equal(np.vstack([fitted.transform([x]) for x in X]), rows)
    assert_array_equal(clone(estimator).fit(X[:1]).transform(X), rows)


@each_estimator
def test_threads_give_the_same_rows(cls, X):
    assert_array_equal(features(small(cls, n_jobs=2), X), features(small(cls), X))


@each_transformer
def test_pickling_refitting_and_transforming_change_nothing(estimator, X):
    fitted = clone(estimator)
    with pytest.raises(NotFittedError):
        fitted.transform(X)
    before = pickle.dumps(X)
    rows, state = fitted.fit_transform(X), pickle.dumps(fitted)
    assert_array_equal(pickle.loads(state).transform(X), rows)
    assert_array_equal(fitted.transform(X), rows)
    assert pickle.dumps(fitted) == state
    assert_array_equal(fitted.fit(X).transform(X), rows)
    assert pickle.dumps(X) == before


@each_transformer
@pytest.mark.parametrize(
    ("output", "frame"), [("pandas", pd.DataFrame), ("polars", pl.DataFrame)]
)
def test_named_columns(estimator, X, output, frame):
    fitted = clone(estimator).set_output(transform=output)
    table = fitted.fit_transform(X)
    assert isinstance(table, frame)
    assert list(table.columns) == list(fitted.get_feature_names_out())
    assert len(set(table.columns)) == table.shape[1]
    assert_array_equal(table.to_numpy(), clone(estimator).fit_transform(X))


def test_column_names_tell_the_estimators_apart():
    names = {
        small(cls).fit(noise(1, 2, 50)).get_feature_names_out()[0] for cls in ESTIMATORS
    }
    assert len(names) == len(ESTIMATORS)


def read_only(X):
    X = X.copy()
    X.flags.writeable = False
    return X


FORMS = {
    "uint8": lambda X: np.interp(X, (X.min(), X.max()), (0, 255)).astype(np.uint8),
    "int16": lambda X: np.interp(X, (X.min(), X.max()), (-32768, 32767)).astype(
        np.int16
    ),
    "bool": lambda X: X > 0,
    "float16": lambda X: X.astype(np.float16),
    "float32": lambda X: X.astype(np.float32),
    "longdouble": lambda X: X.astype(np.longdouble),
    "big-endian": lambda X: X.astype(">f8"),
    "objects": lambda X: X.astype(object),
    "strided": lambda X: np.repeat(X, 2, axis=-1)[:, ::-1, ::2],
    "Fortran": np.asfortranarray,
    "read-only": read_only,
    "nothing masked": np.ma.masked_invalid,
    "nested lists": lambda X: X.tolist(),
    "tuple": tuple,
}


@each_estimator
def test_other_forms_give_the_result_of_their_float64_copy(cls):
    for name, convert in FORMS.items():
        X = convert(noise(2, 2, 100))
        expected = features(small(cls), np.array(X, dtype=np.float64, order="C"))
        assert_array_equal(features(small(cls), X), expected, err_msg=name)


@pytest.mark.parametrize("cls", WITHOUT_UNITS)
@pytest.mark.parametrize("quantised", [False, True])
def test_units_change_nothing(cls, quantised):
    X = np.round(3 * noise(2, 2, 300)) if quantised else noise(2, 2, 300)
    expected = features(small(cls), X)
    for unit in (1e-200, 1e-13, 1e-6, 0.7, 1e13, 1e140):
        assert_allclose(
            features(small(cls), X * unit), expected, atol=1e-9, err_msg=str(unit)
        )


@pytest.mark.parametrize("offset", [0, 800, 32768])
@pytest.mark.parametrize("name", cg._names.BY_NAME)
@pytest.mark.parametrize(
    "cls", [cls for cls in WITHOUT_UNITS if has(cls, "coarse_graining")]
)
def test_units_change_nothing_under_any_coarse_graining(cls, name, offset):
    X, estimator = (
        np.round(3 * noise(1, 2, 400)) + offset,
        cls([2, 3], coarse_graining=name),
    )
    expected = features(estimator, X)
    for unit in (1e-13, 1e-3, 1e13):
        assert_allclose(
            features(estimator, X * unit), expected, atol=1e-9, err_msg=str(unit)
        )


@pytest.mark.parametrize(
    "cls", [cls for cls in WITHOUT_UNITS if has(cls, "coarse_graining")]
)
@pytest.mark.parametrize("jitter", [0, 4])
def test_units_change_nothing_in_the_increments_of_a_trend(cls, jitter):
    steps = 800 + np.random.default_rng(0).integers(-jitter, jitter + 1, (1, 2, 500))
    X, estimator = 1e6 + steps.cumsum(axis=-1), cls(2, coarse_graining="increments")
    expected = features(estimator, X)
    for unit in (1e-13, 1e-3, 0.7):
        assert_allclose(features(estimator, X * unit), expected, atol=1e-7)


@pytest.mark.parametrize(
    "cls", [cls for cls in ESTIMATORS if "Diversity" not in cls.__name__]
)
def test_offsets_change_nothing(cls):
    X = noise(2, 2, 300)
    assert_allclose(features(small(cls), X + 1e6), features(small(cls), X), atol=1e-7)


@pytest.mark.parametrize(
    "cls",
    [
        se.MultiscalePermutationEntropy,
        se.MultiscaleSymbolicEntropy,
        se.MultiscaleCosineSimilarityEntropy,
        se.MultiscaleDiversityEntropy,
    ],
)
@pytest.mark.parametrize("place", [0, 1, 501])
def test_the_size_of_an_outlier_makes_no_ties(cls, place):
    X = np.tile(noise(1000), (2, 1))
    X[:, place] = 1e9, 9.97e36
    modest, fill_value = cls(3).fit_transform(X)
    assert_allclose(fill_value, modest, atol=0.003)  # a few cosines may cross 0


@each_estimator
@pytest.mark.parametrize("kind", ["outlier", "two values", "ramp"])
def test_awkward_signals_give_finite_values(cls, kind):
    x = noise(2, 1500)
    x[0, 700] = 1e9
    x = {
        "outlier": x,
        "two values": np.sign(x),
        "ramp": np.arange(3000.0).reshape(2, -1),
    }
    assert np.isfinite(features(small(cls), [x[kind]])).all()


@pytest.mark.parametrize("cls", [cls for cls in ESTIMATORS if has(cls, "scales")])
def test_chosen_scales_are_those_columns(cls):
    X = noise(1, 2, 400)
    every, chosen = small(cls, scales=20), small(cls, scales=[20, 2, 5])
    table = features(every.set_output(transform="pandas"), X)
    assert_array_equal(features(chosen, X), table[chosen.get_feature_names_out()])
    assert_array_equal(chosen.scales_, [20, 2, 5])


OTHER_VALUES = {
    "scales": [2, 3, 4],
    "levels": 3,
    "coarse_graining": "time_shift",
    "m": 5,
    "delay": 2,
    "r": 0.33,
    "r_mode": "absolute",
    "method": "naive",
    "order": 2,
    "moment": 4,
    "membership": "sigmoid",
    "power": 3,
    "centre": 0.1,
    "n_classes": 4,
    "n_bins": 11,
    "max_pairs": 2000,
    "word_length": 6,
    "threshold": 0.5,
    "stop": "s_number",
    "n_stable_sifts": 9,
    "max_sifts": 1,
    "direction": "coarse_to_fine",
    "n_modes": 2,
    "n_directions": 7,
    "weights": "variance",
    "sd_mode": "scale",
    "reference": "others",
    "resolution": 2,
    "kind": "ordinal",
    "delta": 0.1,
    "gamma": 0.5,
    "n_sectors": 6,
    "window": 20,
    "buffer": 1,
    "step": 1.5,
    "channels": [2, 0],
}
NEEDS = {
    "centre": {"membership": "sigmoid"},
    "n_stable_sifts": {"stop": "s_number"},
    "max_pairs": {"m": 3},  # cosine similarity entropy is always exact at m = 2
}
ONLY_HOW = {"nan_policy", "undefined", "channel_names", "cache", "n_jobs", "verbose"}


@each_estimator
def test_every_parameter_reaches_the_result_and_the_cache_key(cls):
    X, cache = 3 * noise(1, 3, 300), se.FeatureCache()
    for name in set(cls().get_params()) - ONLY_HOW:
        estimator = small(cls, cache=cache, **NEEDS.get(name, {}))
        if cls is se.MultiscaleMutualInformation and name in ("m", "delay"):
            estimator.set_params(kind="ordinal")
        before, value = features(estimator, X), getattr(estimator, name)
        other = (
            not value
            if isinstance(value, bool)
            else OTHER_VALUES.get(name) or 2 * value
        )
        after = features(estimator.set_params(**{name: other}), X)
        assert not np.array_equal(before, after), name
        assert_array_equal(after, features(estimator.set_params(cache=None), X))


@each_estimator
def test_numpy_values_are_accepted(cls):
    X, estimator = noise(1, 2, 200), small(cls)
    expected = features(estimator, X)
    kinds = {int: np.int64, float: np.float64, bool: np.bool_, str: np.str_}
    params = {
        k: kinds[type(v)](v) for k, v in estimator.get_params().items() if v is not None
    }
    assert_array_equal(features(cls(**params), X), expected)


BAD_VALUES = {
    "scales": [
        [],
        [0],
        [2, 2],
        0,
        2.5,
        True,
        [1.5],
        "3",
        None,
        {2, 3},
        10**12,
        range(1, 10**12),
        [10**9],
    ],
    "levels": [0, True, 99],
    "coarse_graining": ["average", None, cg.Mean],
    "m": [True, 0, 2.0, None, 101, [2, 2, 2]],
    "delay": [0, -1, 1.5, 10**30],
    "r": [np.nan, -1, np.inf, True, "0.2", None],
    "r_mode": ["sd", None],
    "method": ["pooled"],
    "order": [0, 21],
    "moment": [1, 2.5],
    "membership": ["triangle"],
    "power": [0, np.nan],
    "centre": [-1],
    "remove_baseline": ["no"],
    "standardize": [1],
    "normalize": [None],
    "n_classes": [1, 257],
    "n_bins": [1, 10**9],
    "max_pairs": [0, -1, 2.5, True, "1e7", np.inf, np.nan],
    "word_length": [3, 17],
    "threshold": [np.nan],
    "stop": ["never"],
    "n_stable_sifts": [0],
    "max_sifts": [0],
    "direction": ["up"],
    "n_modes": [0],
    "n_directions": [0],
    "nan_policy": ["propagate", None],
    "weights": ["energy", True],
    "sd_mode": ["train", None],
    "fluctuation": ["yes"],
    "fuzzy": [1],
    "relative": [None],
    "reference": ["Cz", True],
    "kind": ["kraskov", None],
    "resolution": [0, 1.5, 10**9],
    "delta": [-1, 2, np.nan],
    "gamma": [0, np.inf],
    "n_sectors": [1, 10**9],
    "window": [0, 2.5],
    "buffer": [0],
    "step": [0, np.nan],
    "undefined": ["inf"],
    "channels": [
        [],
        [2],
        [-3],
        ["Cz"],
        [0, 0],
        [True, False],
        [0.0],
        [[0, 1], [0, 1]],
        [[]],
    ],
    "channel_names": [["a"], ["a", "a"], "ab", [1, 2]],
    "cache": ["features.sqlite", True],
    "n_jobs": [0, 1.5],
    "verbose": [-1, "yes"],
}


@each_estimator
def test_bad_values_are_refused_in_fit_by_name(cls):
    for name in cls().get_params():
        for value in BAD_VALUES.get(name, ["nonsense"]):
            estimator = cls(**{name: value})
            with pytest.raises(ValueError, match=rf"\b{name}\b"):
                estimator.fit(noise(1, 2, 50))
            assert not hasattr(estimator, "scales_")


@each_estimator
def test_help_shows_every_parameter(cls):
    _, *keywords = parameters = inspect.signature(cls).parameters.values()
    assert all(each.kind is each.KEYWORD_ONLY for each in keywords)
    for each in parameters:
        (line,) = (
            line
            for line in cls.__doc__.splitlines()
            if line.startswith(f"    {each.name} :")
        )
        assert line.endswith(f"default={each.default!r}")
    assert all(part in cls.__doc__ for part in ("math:", "References", ">>>"))
