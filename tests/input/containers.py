"""The same windows in each container that is read."""

import io

import dask.array as da
import h5py
import mne
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import xarray as xr
import zarr

import skentropy as se

NAMES = ["Fz", "Cz", "O1"]


def mse(**params):
    return se.MultiscaleEntropy(2, **{"r": 0.4} | params)


def epochs_of(X, names=NAMES, sfreq=100.0, types="eeg", bads=()):
    info = mne.create_info(list(names), sfreq, types)
    info["bads"] = list(bads)
    return mne.EpochsArray(X, info, verbose="error")


def labelled(X, names=NAMES):
    return xr.DataArray(X, {"channel": list(names)}, ("trial", "channel", "time"))


def _lists(X, names):
    return {name: X[:, place].tolist() for place, name in enumerate(names)}


NAMED = {
    "Epochs": epochs_of,
    "list of Epochs": lambda X, names: [epochs_of(w[None], names) for w in X],
    "pandas": lambda X, names: pd.DataFrame([list(w) for w in X], columns=names),
    "pandas with Series": lambda X, names: pd.DataFrame(
        [[pd.Series(row) for row in w] for w in X], columns=names
    ),
    "list of frames": lambda X, names: [pd.DataFrame(w, index=names) for w in X],
    "frames of a case each": lambda X, names: [
        pd.DataFrame(w, pd.MultiIndex.from_product([[case], names]))
        for case, w in enumerate(X)
    ],
    "polars lists": lambda X, names: pl.DataFrame(_lists(X, names)),
    "polars arrays": lambda X, names: pl.DataFrame(
        dict(zip(names, np.swapaxes(X, 0, 1), strict=True))
    ),
    "pyarrow": lambda X, names: pa.table(_lists(X, names)),
    "xarray": labelled,
    "xarray with time first": lambda X, names: labelled(X, names).T,
    "xarray with names beside": lambda X, names: xr.DataArray(
        X, {"label": ("channel", list(names))}, ("trial", "channel", "time")
    ),
    "list of xarrays": lambda X, names: [w.T for w in labelled(X, names)],
}


def _tensors(X, order=(0, 1, 2)):
    """Arrow's tensors, stored with their axes in another order if that is given."""
    stored = np.ascontiguousarray(X.transpose(order))
    kind = pa.fixed_shape_tensor(
        pa.from_numpy_dtype(X.dtype),
        stored.shape[1:],
        permutation=[axis - 1 for axis in order[1:]],
    )
    flat = pa.FixedSizeListArray.from_arrays(stored.ravel(), X[0].size)
    return pa.ExtensionArray.from_storage(kind, flat)


def _through_parquet(table):
    pq.write_table(table, file := io.BytesIO())
    return io.BytesIO(file.getvalue())


def _nulls(X):
    """Nested lists, with None for NaN."""
    return np.where(np.isnan(X), None, X).tolist()


def _nested(X):
    return pa.table({"signal": _nulls(X)})


def _encoded(X):
    return pa.array(X.ravel(), from_pandas=True).dictionary_encode()


def _in_h5py(X):
    return h5py.File(io.BytesIO(), "w").create_dataset("X", data=X)


def _lazy_epochs(X):
    raw = mne.io.RawArray(np.hstack(X), epochs_of(X, _numbers(X)).info, verbose="error")
    return mne.make_fixed_length_epochs(raw, X.shape[2] / 100, verbose="error")


def _numbers(X):
    return [f"e{channel}" for channel in range(X.shape[1])]


#: Every container of a batch (n_windows, n_channels, n_times), with NaN for a gap.
BATCHES = {name: lambda X, f=f: f(X, _numbers(X)) for name, f in NAMED.items()} | {
    "Fortran order": np.asfortranarray,
    "masked": np.ma.masked_invalid,
    "list": list,
    "nested lists": _nulls,
    "Series of windows": lambda X: pd.Series(list(X)),
    "lists of Series": lambda X: [[pl.Series(row) for row in w] for w in _nulls(X)],
    "tensors": _tensors,
    "transposed tensors": lambda X: _tensors(X, (0, 2, 1)),
    "sliced tensors": lambda X: pa.chunked_array([_tensors(X)[:1], _tensors(X)[1:]]),
    "table of tensors": lambda X: pa.table({"signal": _tensors(X)}),
    "tensors from Parquet": lambda X: pq.read_table(
        _through_parquet(pa.table({"signal": _tensors(X)}))
    ),
    "tensors in polars": lambda X: pl.from_arrow(pa.table({"signal": _tensors(X)})),
    "tensors in pandas": lambda X: pd.Series(
        pd.arrays.ArrowExtensionArray(_tensors(X))
    ),
    "nested Arrow array": lambda X: pa.array(_nulls(X)),
    "nested Arrow table": _nested,
    "nested record batch": lambda X: _nested(X).to_batches()[0],
    "nested polars column": lambda X: pl.Series(_nulls(X)),
    "nested polars lists": lambda X: pl.DataFrame({"signal": _nulls(X)}),
    "nested polars arrays": lambda X: pl.DataFrame({"signal": pl.Series(X)}),
    "pandas from Parquet": lambda X: pd.read_parquet(_through_parquet(_nested(X))),
    "pandas on Arrow": lambda X: _nested(X).to_pandas(types_mapper=pd.ArrowDtype),
    "encoded series": lambda X: [[_encoded(row) for row in w] for w in X],
    "encoded pandas series": lambda X: [
        [pd.Series(pd.arrays.ArrowExtensionArray(_encoded(row))) for row in w]
        for w in X
    ],
    "encoded lists": lambda X: pa.table(
        {
            name: pa.FixedSizeListArray.from_arrays(_encoded(own), X.shape[2])
            for name, own in zip(_numbers(X), X.swapaxes(0, 1), strict=True)
        }
    ),
    "encoded tables": lambda X: [
        pa.table({f"s{at}": _encoded(own) for at, own in enumerate(w.T)}) for w in X
    ],
    "h5py": _in_h5py,
    "zarr": lambda X: zarr.array(X, chunks=(2, 1, 100)),
    "dask": lambda X: da.from_array(X, chunks=(2, 1, 100)),
    "list of dask": lambda X: list(da.from_array(X)),
    "list of h5py": lambda X: list(map(_in_h5py, X)),
    "xarray on dask": lambda X: labelled(X, _numbers(X)).T.chunk(trial=1),
    "lazy Epochs": _lazy_epochs,
    "list of lazy Epochs": lambda X: [_lazy_epochs(w[None]) for w in X],
}
