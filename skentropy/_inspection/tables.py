"""Tables that say what each feature is."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from skentropy._checks import is_sequence
from skentropy._inspection.lineage import Feature, features_of
from skentropy._inspection.models import as_rows
from skentropy._inspection.summary import Summary
from skentropy._optional import require

_ALWAYS = ["measure", "channel", "coarse_graining", "scale"]
_OF_SUMMARIES = ["statistic", "first_scale", "last_scale"]
_OF_ENVELOPES = ["modulation_low_hz", "modulation_high_hz"]
_WITH_A_RATE = ["seconds", "low_hz", "high_hz"]
# The names that polars, pandas and scikit-learn give to columns without one.
_MADE_UP = re.compile(r"(column_|x)?\d+")


def _row(feature: Feature) -> dict[str, Any]:
    record, rate = feature.record, feature.sfreq
    if record is None:
        return {}
    row: dict[str, Any]
    if isinstance(record, Summary):
        columns = record.columns
        row = dict(zip(_OF_SUMMARIES, (record.statistic, *record.limits), strict=True))
    else:
        columns, row = [record], {"scale": record.scale}
        if rate and record.span is not None:
            row["seconds"] = record.span / rate
    edges = [edge for column in columns for edge in column.band or ()]
    if rate and edges:
        row |= {"low_hz": min(edges) * rate, "high_hz": max(edges) * rate}
    if rate and columns[0].modulation:
        row |= dict(
            zip(_OF_ENVELOPES, np.multiply(columns[0].modulation, rate), strict=True)
        )
    return row | {
        "measure": columns[0].measure,
        "channel": columns[0].channel,
        "coarse_graining": columns[0].coarse_graining,
    }


def describe_features(fitted: Any, *, sfreq: float | None = None) -> Any:
    """Say which measure, channel and scale each feature is, in a pandas DataFrame.

    Parameters
    ----------
    fitted : estimator
        A fitted entropy estimator or `ProfileSummary`, or a Pipeline, union or search
        that holds some. Scalers and selectors are followed. If the last step predicts,
        the features are those that it takes, in the order of its coefficients.
    sfreq : float, default=None
        The sampling rate in Hz, of the windows as the entropy estimator gets them.
        None takes that of the Epochs seen in `fit`, if any.

    Returns
    -------
    description : DataFrame
        A row for each feature, indexed by its name, with these columns. A cell that
        means nothing is NaN, as is the whole row of a feature that is no entropy.

        - ``measure``, ``channel``, ``coarse_graining`` and ``scale``. The channels of
          a group are joined by "+".
        - With a `ProfileSummary`: ``statistic``, ``first_scale`` and ``last_scale``.
        - With a rate: ``seconds``, the time that the scale stands for, and ``low_hz``
          and ``high_hz``, the band that the coarse-graining or a log power keeps. An
          envelope spectrum adds ``modulation_low_hz`` and ``modulation_high_hz``.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, describe_features
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(2, n_channels=2, n_times=500, random_state=0)
    >>> mse = MultiscaleEntropy([1, 5], channel_names=["Fz", "Oz"]).fit(X)
    >>> describe_features(mse, sfreq=100)[["channel", "scale", "seconds"]]
              channel  scale  seconds
    feature
    mse_Fz_s1      Fz      1     0.01
    mse_Fz_s5      Fz      5     0.05
    mse_Oz_s1      Oz      1     0.01
    mse_Oz_s5      Oz      5     0.05
    """
    pandas = require("pandas", "A table of features")
    features = features_of(fitted, sfreq)
    columns = list(_ALWAYS)
    if any(isinstance(each.record, Summary) for each in features):
        columns += _OF_SUMMARIES
    if any(each.sfreq for each in features):
        columns += _WITH_A_RATE
    names = pandas.Index([each.name for each in features], name="feature")
    rows = list(map(_row, features))
    if any(_OF_ENVELOPES[0] in row for row in rows):
        columns += _OF_ENVELOPES
    return pandas.DataFrame(rows, names, columns)


def as_values(features: Any, names: list[str]) -> Any:
    """Give the features as an array, with its columns in the order of the names."""
    given = list(getattr(features, "columns", ()))
    if given != names and any(isinstance(name, str) for name in given):
        if len(given) == len(names) and set(given) == set(names):
            features = features[names]
        elif not all(_MADE_UP.fullmatch(str(name)) for name in given):
            odd = sorted(set(given) ^ set(names), key=str)
            raise ValueError(
                f"features must have the columns of fitted, but differ in {odd[:4]}"
                f"{' and more' * (len(odd) > 4)}. Pass other columns as metadata, "
                "or an array to go by position."
            )
    wanted = (
        f"features must be the numbers that fitted gives, of shape (n_windows, "
        f"{len(names)})"
    )
    try:
        values = as_rows(features, float)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{wanted}: {error}") from None
    if values.ndim != 2 or values.shape[1] != len(names):
        raise ValueError(f"{wanted}; got shape {values.shape}.")
    return values


def _as_table(pandas: Any, metadata: Any, n_windows: int) -> Any:
    """Give the metadata by position, whatever index it has."""
    if hasattr(metadata, "to_frame") and metadata.name not in (None, ""):
        metadata = metadata.to_frame()
    if hasattr(metadata, "columns"):
        if len(set(metadata.columns)) < len(metadata.columns):
            raise ValueError("metadata has two columns of one name. Rename one.")
        metadata = {name: metadata[name] for name in metadata.columns}
    if not isinstance(metadata, Mapping):
        raise ValueError(
            "metadata must be a DataFrame or a dict of columns, such as "
            f"{{'subject': groups}}; got {type(metadata).__name__}."
        )
    columns = {}
    for name, column in metadata.items():
        shape = getattr(column, "shape", (len(column),)) if is_sequence(column) else ()
        if shape != (n_windows,):
            raise ValueError(
                f"metadata must have a row for each of the {n_windows} windows, but "
                f"its column {name!r} has shape {shape}."
            )
        columns[name] = pandas.Series(column).reset_index(drop=True)
    return pandas.DataFrame(columns, index=range(n_windows))


def to_long(
    fitted: Any, features: Any, *, metadata: Any = None, sfreq: float | None = None
) -> Any:
    """Turn features into a pandas DataFrame with a row for each window and feature.

    This is the form that seaborn and mixed models take.

    Parameters
    ----------
    fitted : estimator
        What made the features, as for `describe_features`.
    features : array-like of shape (n_windows, n_features)
        Its result. The columns of a DataFrame are matched by name.
    metadata : DataFrame, named Series or dict of columns, default=None
        A row for each window, such as ``epochs.metadata``. Rows are matched by
        position, never by index.
    sfreq : float, default=None
        The sampling rate in Hz, as for `describe_features`.

    Returns
    -------
    table : DataFrame
        Window by window, with the columns ``window``, those of `describe_features`,
        ``value``, and those of `metadata`. A NaN value keeps its row. If two features
        have one description, as with two values of `m`, ``feature`` has their names.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, to_long
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(2, n_times=2000, random_state=0)
    >>> mse = MultiscaleEntropy([1, 5]).fit(X)
    >>> table = to_long(mse, mse.transform(X), metadata={"age": [24, 71]})
    >>> table[["window", "channel", "scale", "value", "age"]].round(1)
       window channel  scale  value  age
    0       0     ch0      1    2.5   24
    1       0     ch0      5    1.7   24
    2       1     ch0      1    2.5   71
    3       1     ch0      5    1.7   71
    """
    pandas = require("pandas", "A table of features")
    description = describe_features(fitted, sfreq=sfreq)
    values = as_values(features, list(description.index))
    if description.duplicated().any():
        description.insert(0, "feature", description.index)
    facts = _as_table(pandas, {} if metadata is None else metadata, len(values))
    if taken := [name for name in facts if name in ("window", "value", *description)]:
        raise ValueError(
            f"metadata has the columns {taken}, which the table has too. Rename them."
        )
    windows, columns = np.indices(values.shape).reshape(2, -1)
    table = description.iloc[columns].reset_index(drop=True)
    table.insert(0, "window", windows)
    table["value"] = values.flatten()
    return pandas.concat([table, facts.iloc[windows].reset_index(drop=True)], axis=1)


def to_xarray(fitted: Any, features: Any, *, sfreq: float | None = None) -> Any:
    """Turn features into curves, as an xarray DataArray.

    MNE's cluster tests take ``curves.transpose("window", "scale", "channel").values``,
    and its maps ``curves.sel(scale=5).mean("window").values``.

    Parameters
    ----------
    fitted : estimator
        What made the features, as for :func:`describe_features`. All its curves must
        be over the same kind of scale.
    features : array-like of shape (n_windows, n_features)
        Its result. The columns of a DataFrame are matched by name.
    sfreq : float, default=None
        The sampling rate in Hz, as for :func:`describe_features`.

    Returns
    -------
    curves : DataArray of dimensions (window, channel, scale)
        Named for the measure, with channels and scales in the estimator's order. With
        a rate, ``seconds``, ``low_hz`` and ``high_hz`` lie along ``scale``, where they
        have a meaning. Several measures or wavelet levels add a last dimension,
        ``measure``. What a selector has dropped is NaN.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, to_xarray
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(4, n_channels=2, n_times=500, random_state=0)
    >>> mse = MultiscaleEntropy(3, channel_names=["Fz", "Oz"]).fit(X)
    >>> curves = to_xarray(mse, mse.transform(X), sfreq=100)
    >>> dict(curves.sizes), curves.seconds.values
    ({'window': 4, 'channel': 2, 'scale': 3}, array([0.01, 0.02, 0.03]))
    """
    xarray = require("xarray", "to_xarray")
    table = describe_features(fitted, sfreq=sfreq)
    values, axes = (
        as_values(features, list(table.index)),
        ["channel", "scale", "measure"],
    )
    scales = table.filter(["scale", "coarse_graining", *_WITH_A_RATE]).drop_duplicates()
    if (
        table["scale"].isna().any()
        or scales["coarse_graining"].nunique() != 1
        or scales["scale"].duplicated().any()
        or table.duplicated(axes).any()
    ):
        raise ValueError(
            "The features are not curves over one kind of scale. Pass one entropy "
            "estimator with its own result, or use to_long, which takes any features."
        )
    places, labels = zip(*(table[axis].factorize() for axis in axes), strict=True)
    data = np.full((len(values), *map(len, labels)), np.nan)
    data[(slice(None), *places)] = values
    coords: dict[str, Any] = {"window": np.arange(len(values))}
    coords |= {axis: each.tolist() for axis, each in zip(axes, labels, strict=True)}
    for name, unit in zip(_WITH_A_RATE, ("s", "Hz", "Hz"), strict=True):
        if name in scales and scales[name].notna().any():
            coords[name] = "scale", scales[name].to_numpy(float), {"units": unit}
    attrs = {"coarse_graining": scales["coarse_graining"].iloc[0]}
    curves = xarray.DataArray(data, coords, ["window", *axes], "entropy", attrs)
    if len(labels[-1]) > 1:
        return curves
    return curves.squeeze("measure", drop=True).rename(labels[-1][0])
