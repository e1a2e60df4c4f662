"""Arrays of xarray, h5py, zarr and dask, which are read a chunk at a time."""

import re
import tracemalloc
from itertools import permutations

import dask.array as da
import h5py
import numpy as np
import pandas as pd
import pytest
import xarray as xr
import zarr
from numpy.testing import assert_array_equal

import skentropy as se
from skentropy._input.readers import lazy
from tests.helpers import features, noise, run_python
from tests.input.containers import labelled, mse
from tests.input.warned import no_warning, one_warning


@pytest.fixture(params=["h5py", "zarr", "dask", "xarray"])
def store(request, tmp_path):
    """Writes an array to a file, and gives it as one library opens it."""
    with h5py.File(tmp_path / "X.h5", "w") as file:

        def stored(X, chunks):
            name = f"X{len(file)}"
            dataset = file.create_dataset(name, data=X, chunks=chunks)
            if request.param == "zarr":
                return zarr.array(X, chunks=chunks, store=str(tmp_path / name))
            if request.param == "h5py":
                return dataset
            array = da.from_array(dataset, chunks=chunks)
            return array if request.param == "dask" else xr.DataArray(array)

        yield stored


@pytest.fixture(params=[5000, 20_000], ids=["parts of chunks", "whole chunks"])
def small_blocks(monkeypatch, request):
    """Make a small array take many reads."""
    monkeypatch.setattr(lazy, "_USUAL_BYTES", 2000)
    monkeypatch.setattr(lazy, "_MOST_BYTES", 5000)
    monkeypatch.setattr(lazy, "_MOST_BYTES_OF_CHUNKS", request.param)


@pytest.mark.usefixtures("small_blocks")
class TestValues:
    def test_estimators(self, store):
        X = (50 * noise(7, 9, 150)).astype(np.float32)
        stored = store(X, (3, 2, 100))
        for estimator in (
            mse(),
            mse(channels=[8, 0, 1], r_mode="train", n_jobs=2),
            mse(channels=[5], cache=se.FeatureCache()),
            se.MultivariateMultiscaleEntropy(1, channels=[[7, 0], [2, 3]]),
        ):
            assert_array_equal(features(estimator, stored), features(estimator, X))
        table = store(X[:, 0], (2, 150))
        assert_array_equal(features(mse(), table), features(mse(), X[:, 0]))

    @pytest.mark.parametrize("axis", range(4))
    def test_functions(self, store, axis):
        X = np.moveaxis(noise(3, 5, 2, 110), -1, axis)
        stored = store(X, tuple(size // 2 + 1 for size in X.shape))
        for function in (se.permutation_entropy, se.multivariate_permutation_entropy):
            assert_array_equal(function(stored, axis=axis), function(X, axis=axis))

    def test_one_series(self, store):
        x = noise(300)
        assert se.sample_entropy(store(x, (100,))) == se.sample_entropy(x)

    def test_a_bad_sample_is_located(self, store):
        X = noise(7, 2, 150)
        X[5, 1, 9] = np.nan
        with pytest.raises(ValueError, match="window 5, channel 1, position 9"):
            mse().fit(store(X, (2, 1, 150)))

    def test_recordings_are_cut_into_windows(self, store):
        X = noise(3, 2, 150)
        found = se.make_windows(store(X, (1, 1, 150)), length=50)[0]
        assert_array_equal(found, se.make_windows(X, length=50)[0])


def test_memory_is_a_small_part_of_the_array(store):
    X = noise(2500, 4, 1024)
    stored = store(X, (50, 4, 1024))
    entropy = se.MultiscalePermutationEntropy(1)
    expected = entropy.fit_transform(X)
    entropy.fit_transform(store(X[:50], (50, 4, 1024)))
    tracemalloc.start()
    rows, values = entropy.fit_transform(stored), se.permutation_entropy(stored)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < X.nbytes / 4
    assert_array_equal(rows, expected)
    assert_array_equal(values, expected)


def test_each_chunk_of_dask_is_computed_once_a_pass():
    computed = []

    def noted(block):
        computed.append(len(block))
        return block

    X = da.from_array(noise(1200, 4, 512), chunks=(400, 4, 512))
    se.MultiscalePermutationEntropy(1).fit_transform(X.map_blocks(noted, meta=X._meta))
    assert sum(computed) == 2 * 1200


def counted(array, computed):
    def noted(block):
        computed.append(block.size)
        return block

    return array.map_blocks(noted, meta=array._meta)


@pytest.mark.parametrize(
    "chunks",
    [(128, 4, 512), ((100, 27, 129), 4, 512), (128, 1, 512), (128, 2, 100)],
    ids=str,
)
@pytest.mark.parametrize(
    ("call", "n_passes"),
    [
        (se.MultiscalePermutationEntropy(1).fit, 1),
        (se.MultiscalePermutationEntropy(1).fit_transform, 2),
        (se.MultiscalePermutationEntropy(1, n_jobs=2).fit_transform, 2),
        (se.MultiscaleEntropy(1, r_mode="train").fit_transform, 3),
        (se.permutation_entropy, 2),
    ],
    ids=["fit", "fit_transform", "in threads", "with a trained radius", "function"],
)
def test_so_is_a_chunk_larger_than_a_block(monkeypatch, chunks, call, n_passes):
    monkeypatch.setattr(lazy, "_USUAL_BYTES", 2**12)
    monkeypatch.setattr(lazy, "_MOST_BYTES", 2**15)
    X, computed = da.from_array(noise(256, 4, 512), chunks=chunks), []
    call(counted(X, computed))
    assert sum(computed) == n_passes * X.size


def test_and_one_with_more_channels_than_are_measured_at_once():
    X, computed = da.from_array(noise(2, 12, 100_000), chunks=(1, -1, -1)), []
    se.MultiscalePermutationEntropy(1).fit_transform(counted(X, computed))
    assert sum(computed) == 2 * X.size


@pytest.mark.parametrize("through_xarray", [False, True])
def test_and_a_chunk_of_zarr(monkeypatch, tmp_path, through_xarray):
    monkeypatch.setattr(lazy, "_USUAL_BYTES", 2**12)
    monkeypatch.setattr(lazy, "_MOST_BYTES", 2**15)
    array, fetched = xr.DataArray(noise(256, 3, 512), name="X"), []
    array.to_zarr(
        tmp_path, encoding={"X": {"chunks": (128, 3, 512)}}, consolidated=False
    )
    stored = zarr.open(tmp_path)["X"]
    if through_xarray:
        stored = xr.open_zarr(tmp_path, chunks=None, consolidated=False)["X"]
    read = lazy.as_array
    monkeypatch.setattr(lazy, "as_array", lambda part: fetched.append(1) or read(part))
    se.MultiscalePermutationEntropy(1).fit_transform(stored)
    assert len(fetched) == 2 * 2


@pytest.mark.parametrize("ragged", [False, True])
@pytest.mark.parametrize("wrap", [lambda x: x, xr.DataArray], ids=["dask", "xarray"])
def test_a_list_of_stored_arrays_is_read_a_part_at_a_time(ragged, wrap):
    X = [noise(2, 2**16 - ragged * at, seed=at) for at in range(24)]
    stored = [wrap(da.from_array(each, name=False).map_blocks(np.copy)) for each in X]
    entropy = se.MultiscalePermutationEntropy(1)
    expected = entropy.fit_transform(X)
    stored[0].compute()  # dask imports its schedulers on first use
    tracemalloc.start()
    rows, values = entropy.fit_transform(stored), se.permutation_entropy(stored)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < sum(each.nbytes for each in X) * 0.6
    assert_array_equal(rows, expected)
    assert_array_equal(values, expected)


def test_a_mask_in_dask_is_kept():
    X = np.ma.masked_greater(noise(2, 2, 150), 2.5)
    with pytest.raises(ValueError, match="masked"):
        mse().fit(da.from_array(X, chunks=1))


def test_an_unknown_shape_is_refused():
    X = da.from_array(noise(4, 150))
    for call in (mse().fit, se.sample_entropy):
        with pytest.raises(ValueError, match="compute_chunk_sizes"):
            call(X[X[:, 0] > 0])


def test_series_of_unequal_lengths_in_h5py(tmp_path):
    series = [noise(150), noise(200)]
    with h5py.File(tmp_path / "X.h5", "w") as file:
        stored = file.create_dataset("X", (2,), h5py.vlen_dtype(float))
        stored[0], stored[1] = series
        assert_array_equal(mse().fit_transform(stored), mse().fit_transform(series))
        with pytest.raises(TypeError, match="File"):
            mse().fit(file)


def test_no_container_s_library_is_imported():
    program = """
import sys, numpy as np, skentropy as se
se.make_windows([np.arange(200.0)], length=50)
print(*{"xarray", "h5py", "zarr", "dask", "mne", "polars"} & set(sys.modules))
"""
    assert run_python("-c", program).split() == []


class TestDimensions:
    X = noise(4, 3, 150)

    @pytest.mark.parametrize("order", list(permutations(range(3))))
    def test_their_order_is_free(self, order):
        array = labelled(self.X)
        array = array.transpose(*(array.dims[axis] for axis in order))
        assert_array_equal(mse().fit_transform(array), mse().fit_transform(self.X))
        group = se.multivariate_permutation_entropy
        assert_array_equal(group(array), group(self.X))
        expected = se.permutation_entropy(self.X)
        is_swapped = order.index(1) < order.index(0)
        found = se.permutation_entropy(array)
        assert_array_equal(found.T if is_swapped else found, expected)

    def test_two_of_them_are_windows_and_time(self):
        array = xr.DataArray(self.X[:, 0].T, dims=("time", "trial"))
        expected = mse().fit_transform(self.X[:, 0])
        assert_array_equal(mse().fit(array).transform(array.T), expected)

    def test_without_one_named_time_it_is_the_last(self):
        array = xr.DataArray(self.X, dims=("a", "b", "lag"))
        assert_array_equal(mse().fit_transform(array), mse().fit_transform(self.X))
        found = se.permutation_entropy(array.transpose("lag", ...), axis="lag")
        assert_array_equal(found, se.permutation_entropy(self.X))

    def test_a_file_opened_lazily(self, tmp_path):
        labelled(self.X).T.to_netcdf(tmp_path / "X.nc", engine="scipy")
        with xr.open_dataarray(tmp_path / "X.nc", engine="scipy") as array:
            found = mse(channels="O1").fit_transform(array)
        assert_array_equal(found, mse().fit_transform(self.X[:, 2:]))

    def test_a_dataset_is_refused_with_the_line_that_converts_it(self):
        dataset = labelled(self.X).to_dataset("channel")
        for call in (mse().fit, se.sample_entropy):
            with pytest.raises(TypeError, match=r'to_dataarray\("channel"\)'):
                call(dataset)
        found = mse().fit_transform(dataset.to_dataarray("channel"))
        assert_array_equal(found, mse().fit_transform(self.X))

    @pytest.mark.parametrize(
        ("cut", "skipped"),
        [
            (lambda x: x.rolling(time=150).construct("window", stride=150), 1),
            (lambda x: x.rolling(time=150).construct("w", stride=150), 1),
            (lambda x: x.rolling(time=150, center=True).construct("w", stride=150), 1),
            (lambda x: x.rolling(time=150).construct("win")[..., 149::150, :], 0),
            (lambda x: x.coarsen(time=150).construct(time=("time", "sample")), 0),
        ],
    )
    @pytest.mark.parametrize("channels", [0, slice(None)])
    @pytest.mark.filterwarnings("ignore::skentropy.UndefinedEntropyWarning")
    def test_rolling_windows_are_refused_with_the_line_that_converts_them(
        self, cut, skipped, channels
    ):
        rolled = cut(xr.DataArray(noise(2, 600), dims=("axis", "time"))[channels])
        entropy = mse(nan_policy="omit")
        for call in se.sample_entropy, se.make_surrogates, entropy.fit:
            with pytest.raises(ValueError, match="rolling windows") as refusal:
                call(rolled)
        line = re.search(r"pass (X\S+ .*?\))\. If", str(refusal.value))[1]
        converted = eval(line, {"X": rolled.isel(time=slice(skipped, None))})
        windows = np.moveaxis(rolled.values, -2, 0)[skipped:]
        assert_array_equal(features(entropy, converted), features(entropy, windows))
        named = se.permutation_entropy(rolled, axis=rolled.dims[-1], nan_policy="omit")
        assert named.shape == rolled.shape[:-1]

    def test_reduce_passes_its_axis_in_a_tuple(self):
        expected = se.permutation_entropy(self.X)
        for array in labelled(self.X), labelled(self.X).T.chunk():
            found = array.reduce(se.permutation_entropy, ["time"])
            assert_array_equal(found.transpose("trial", "channel"), expected)
        assert_array_equal(se.permutation_entropy(self.X, axis=(2,)), expected)
        with pytest.raises(ValueError, match="axis must be"):
            se.permutation_entropy(self.X, axis=(1, 2))

    @pytest.mark.parametrize(
        ("units", "step"),
        [
            ("s", 0.01),
            ("seconds", 0.01),
            ("Sec", 0.01),
            ("seconds since 2020-01-01", 0.01),
            ("ms", 10.0),
            ("milliseconds", 10),
        ],
    )
    def test_a_unit_of_time_gives_the_rate_in_hertz(self, units, step):
        times = "time", step * np.arange(150), {"units": units}
        fitted = mse().fit(labelled(self.X).assign_coords(time=times))
        assert se.describe_features(fitted)["seconds"].iloc[0] == pytest.approx(0.01)

    def test_new_signals_have_its_shape_with_time_last(self):
        x = self.X[0]
        array = xr.DataArray(x.T, dims=("time", "channel"))
        for given, plain in (array, x), (array.T, x), (array[:, 0], x[0]):
            found = se.make_surrogates(given, random_state=0)
            assert_array_equal(found, se.make_surrogates(plain, random_state=0))
        assert se.join_windows(array, [0, 0, 1])[0][0].shape == (301,)

    def test_the_times_give_the_rate(self):
        def timed(times):
            return labelled(self.X).assign_coords(time=times)

        def every(step):
            return timed(pd.date_range("2020", periods=150, freq=step))

        fitted = mse().fit(every("10ms"))
        assert se.describe_features(fitted)["seconds"].tolist()[:2] == [0.01, 0.02]
        with one_warning("250 Hz.*100 Hz"):
            fitted.transform(every("4ms"))
        fitted = mse().fit(timed(np.arange(150) / 100))
        with one_warning("250 samples a unit.*100 samples a unit"):
            fitted.transform(timed(np.arange(150) / 250))
        with no_warning():
            fitted.transform(timed(7 + np.arange(150) / 100))
            fitted.transform(timed(np.arange(150)))


def test_a_list_of_dask_arrays_keeps_its_masks():
    x = noise(500)
    masked, holed = (
        da.ma.masked_greater(da.from_array(x), 1),
        np.where(x > 1, np.nan, x),
    )
    for call in (
        mse(nan_policy="omit").fit_transform,
        lambda X: se.sample_entropy(X, nan_policy="omit"),
        lambda X: se.join_windows(X, [0, 0])[0],
    ):
        assert_array_equal(call([masked, masked]), call([holed, holed]))
