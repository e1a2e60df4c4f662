"""The features to compare: each turns an array of windows into a row for each."""

import warnings
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from scipy.signal import welch

import skentropy
from comparison.scoring import extra_trees, ridge


class Row(NamedTuple):
    """A line of the table, and the packages that it needs beyond skentropy."""

    title: str
    compute: Callable[[np.ndarray], np.ndarray]
    packages: tuple[str, ...] = ()
    classifier: Callable[[], Any] = ridge


def bank(X: np.ndarray, preset: str = "auto", amplitude: bool = True) -> np.ndarray:
    """Give the columns of `EntropyFeatures`."""
    return skentropy.EntropyFeatures(preset, amplitude=amplitude).fit_transform(X)


def bank_without_power(X: np.ndarray) -> np.ndarray:
    """Leave out all that is a log power, under that name or another."""
    features = skentropy.EntropyFeatures().fit(X)
    measures = skentropy.describe_features(features)["measure"]
    others = ~measures.str.contains("differential|log power|log covariance")
    return features.subset(others).transform(X)


def one_method(name: str, X: np.ndarray) -> np.ndarray:
    """Give one estimator's curves, at up to 20 scales of 24 points or more."""
    entropy = getattr(skentropy, name)()
    if "scales" in entropy.get_params():  # the hierarchy has levels instead
        entropy.set_params(scales=int(np.clip(X.shape[-1] // 24, 2, 20)))
    with warnings.catch_warnings():
        # What these warn of, a bound or a poor radius, is part of an untuned score.
        warnings.simplefilter("ignore", skentropy.UndefinedEntropyWarning)
        warnings.simplefilter("ignore", skentropy.SignalWarning)
        return entropy.fit_transform(X)


def band_powers(X: np.ndarray) -> np.ndarray:
    """Give the log of Welch's spectrum in up to 16 log-spaced bands."""
    _, power = welch(X, nperseg=min(256, X.shape[-1]))
    edges = np.unique(np.geomspace(1, power.shape[-1], 17).round().astype(int))
    bands = np.add.reduceat(power, edges[:-1], axis=-1)
    return np.log(np.maximum(bands, np.finfo(float).tiny)).reshape(len(X), -1)


def catch24(X: np.ndarray) -> np.ndarray:
    """Give catch22 with the mean and the SD, for each channel."""
    from pycatch22 import catch22_all

    series = X.reshape(-1, X.shape[-1])
    values = [catch22_all(x.tolist(), catch24=True)["values"] for x in series]
    return np.nan_to_num(values).reshape(len(X), -1)


def minirocket(X: np.ndarray) -> np.ndarray:
    """Give aeon's MiniRocket, which refuses signals as small as EEG in volts."""
    from aeon.transformations.collection.convolution_based import MiniRocket

    return MiniRocket(n_jobs=1, random_state=0).fit_transform(X / X.std())


def multirocket(X: np.ndarray) -> np.ndarray:
    """Give aeon's MultiRocket, of the same input as MiniRocket."""
    from aeon.transformations.collection.convolution_based import MultiRocket

    return MultiRocket(n_jobs=1, random_state=0).fit_transform(X / X.std())


def quant(X: np.ndarray) -> np.ndarray:
    """Give aeon's QUANT, the quantiles of intervals, of that input too."""
    from aeon.transformations.collection.interval_based import QUANTTransformer

    return np.asarray(QUANTTransformer().fit_transform(X / X.std()))


COMPARED = {
    "broad": Row("`EntropyFeatures()`", bank),
    "standard": Row('`preset="standard"`', partial(bank, preset="standard")),
    "fast": Row('`preset="fast"`', partial(bank, preset="fast")),
    "full": Row('`preset="full"`', partial(bank, preset="full")),
    "no-amplitude": Row("`amplitude=False`", partial(bank, amplitude=False)),
    "no-differential": Row("Without any power", bank_without_power, ("pandas",)),
    "minirocket": Row("MiniRocket", minirocket, ("aeon",)),
    "multirocket": Row("MultiRocket", multirocket, ("aeon",)),
    "quant": Row("QUANT", quant, ("aeon", "torch"), extra_trees),
    "band-powers": Row("Band powers", band_powers),
    "catch24": Row("catch24", catch24, ("pycatch22",)),
    "rcmse": Row("RCMSE", partial(one_method, "RefinedCompositeMultiscaleEntropy")),
}
DEFAULT_ROWS = ["broad", "minirocket", "multirocket", "quant", "band-powers"]
SINGLE_METHODS = {
    name: Row(f"`{name}`", partial(one_method, name))
    for name in skentropy.__all__
    if name.endswith(("Entropy", "Complexity", "Information", "Irreversibility"))
    and name[0].isupper()
}
