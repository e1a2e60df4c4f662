"""Running a copy of a model on noise, to compile it and to learn what it takes."""

import warnings
from copy import deepcopy
from typing import Any, NamedTuple

import numpy as np
from sklearn.exceptions import NotFittedError

from skentropy._base.records import Intake
from skentropy._input.readers import as_windows
from skentropy._inspection.models import as_rows, fitted_inside, own_intake
from skentropy._preprocessing.windowing import sliding_windows
from skentropy._typing import Array, Floats

#: Made-up windows must leave no row in a cache and no progress bar.
_QUIET = {"cache": None, "verbose": 0, "undefined": "bound"}
_CHANNEL_LAG = 101


class Rehearsal(NamedTuple):
    """What a model did with one window."""

    #: Its result with no rows, which has the width and the dtype of any other.
    no_rows: Array
    #: The length that reached each entropy estimator, which a filter may have changed.
    lengths: list[tuple[int, Intake]]


def noise_window(n_channels: int, length: int) -> Floats:
    """Give a batch of one window, in the memory of little more than one channel."""
    # Positive, as intervals and powers are, in case the model takes a logarithm.
    size = length + _CHANNEL_LAG * (n_channels - 1)
    noise = np.random.default_rng(0).uniform(0.5, 1.5, (1, size))
    return sliding_windows(noise, length, _CHANNEL_LAG).swapaxes(0, 1)


def gapped_window(n_channels: int, length: int, channel: int) -> Floats:
    """Give such a batch, with one sample of one channel missing."""
    window = noise_window(n_channels, length).copy()
    window[0, channel, length // 2] = np.nan
    return window


def _listen(estimator: Any, lengths: list[tuple[int, Intake]]) -> None:
    transform, intake = estimator.transform, own_intake(estimator)

    def noting_the_length(X: Any) -> Any:
        lengths.append((int(as_windows(X).lengths[0]), intake))
        return transform(X)

    estimator.transform = noting_the_length


def rehearse(model: Any, method: str, X: Array) -> Rehearsal:
    """Call a method of a silent copy, as a step may have state. Errors pass."""
    lengths: list[tuple[int, Intake]] = []
    copy = deepcopy(model)
    for estimator in list(fitted_inside(copy)):
        known = estimator.get_params(deep=False)
        estimator.set_params(**{name: _QUIET[name] for name in _QUIET if name in known})
        _listen(estimator, lengths)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return Rehearsal(as_rows(getattr(copy, method)(X))[:0].copy(), lengths)


def try_to_rehearse(model: Any, method: str, X: Array) -> Rehearsal | None:
    """Give None for a model that fails, which it may do for noise alone."""
    try:
        return rehearse(model, method, X)
    except NotFittedError:
        raise
    except Exception:
        return None
