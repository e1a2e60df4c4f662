"""The same batch gives the same result in every container."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from numpy.testing import assert_array_equal

import skentropy as se
from tests.helpers import ESTIMATORS, features, noise, small, with_gaps
from tests.input.containers import BATCHES, mse

pytestmark = pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")

each_container = pytest.mark.parametrize("kind", BATCHES)
# Functions keep the order of the other dimensions.
TRANSPOSED = {"xarray with time first", "xarray on dask"}


def drawn(seed):
    """A batch whose shape, unit, ties and gaps are left to the seed."""
    rng = np.random.default_rng(seed)
    X = noise(rng.integers(2, 4), 2, rng.integers(110, 140), seed=seed)
    X = np.round(8 * X) if seed % 2 else X * 10.0 ** rng.integers(-6, 4)
    return with_gaps(X, seed, n_gaps=1, longest=3) if seed % 3 else X


@pytest.fixture(scope="module", params=[0, 1])
def batches(request):
    X = drawn(request.param)
    return X, {kind: make(X) for kind, make in BATCHES.items()}


@pytest.mark.parametrize("cls", [*ESTIMATORS, se.EntropyFeatures])
def test_every_estimator(cls, batches):
    X, forms = batches
    estimator = small(cls, nan_policy="omit")
    expected = features(estimator, X)
    assert np.isfinite(expected).any()
    for kind, form in forms.items():
        assert_array_equal(features(estimator, form), expected, kind)


@each_container
@pytest.mark.parametrize("seed", [2, 3])
def test_functions_and_new_signals(kind, seed):
    X = drawn(seed)
    form = BATCHES[kind](X)
    found = se.sample_entropy(form, r=0.5, nan_policy="omit")
    expected = se.sample_entropy(X, r=0.5, nan_policy="omit")
    assert_array_equal(found.T if kind in TRANSPOSED else found, expected)
    for call in (
        lambda X: se.multivariate_permutation_entropy(X, 2, nan_policy="omit"),
        lambda X: se.make_surrogates(X, "shuffle", random_state=0),
        lambda X: se.join_windows(X, [0] * len(expected))[0][0],
        lambda X: mse(nan_policy="omit").fit_transform(
            se.make_windows(X, length=100)[0]
        ),
    ):
        assert_array_equal(call(form), call(X))


@pytest.mark.parametrize(
    "kind", [k for k in BATCHES if k.startswith(("list", "encoded series", "masked"))]
)
def test_a_stream_takes_an_item_for_a_chunk(kind):
    X = drawn(1)
    fitted = mse(nan_policy="omit").fit(X)
    stream = se.EntropyStream(fitted, X.shape[2])
    rows = np.vstack([stream.update(chunk) for chunk in BATCHES[kind](X)])
    assert_array_equal(rows, fitted.transform(X))


@pytest.mark.parametrize(
    "wrap",
    [
        lambda column: column,
        lambda column: pa.chunked_array([column[:50], column[50:]]),
        pd.arrays.ArrowExtensionArray,
        lambda column: pd.Series(pd.arrays.ArrowExtensionArray(column)),
    ],
    ids=["array", "chunked", "pandas array", "pandas Series"],
)
@pytest.mark.parametrize("dtype", [pa.float64(), pa.int16()], ids=str)
def test_a_null_of_a_dictionary_is_a_missing_sample(wrap, dtype):
    x = with_gaps(np.round(9 * noise(200)))
    column = wrap(pa.array(x, from_pandas=True).cast(dtype).dictionary_encode())
    with pytest.raises(ValueError, match="omit"):
        se.sample_entropy(column)
    found = se.sample_entropy(column, nan_policy="omit")
    assert found == se.sample_entropy(x, nan_policy="omit")


def test_tensors_of_one_axis_and_a_missing_one():
    X = noise(4, 2, 500)
    tensors = pa.FixedShapeTensorArray.from_numpy_ndarray(X)
    assert mse().fit(tensors).n_channels_in_ == 2
    first, second = (
        pa.FixedShapeTensorArray.from_numpy_ndarray(own.copy())
        for own in X.swapaxes(0, 1)
    )
    assert_array_equal(mse().fit_transform(first), mse().fit_transform(X[:, 0]))
    table, X[1, 0] = pa.table({"a": first.take([0, None, 2, 3]), "b": second}), np.nan
    entropy = mse(nan_policy="omit")
    assert_array_equal(features(entropy, table), features(entropy, X))
    with pytest.raises(ValueError, match="Window 1"):
        entropy.fit(pa.table({"a": tensors.take([0, None])}))
