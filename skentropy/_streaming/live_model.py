"""A fitted model as a stream runs it, by the rules that `EntropyStream` states."""

import warnings
from contextlib import suppress
from copy import deepcopy
from typing import Any

import numpy as np
from sklearn.exceptions import NotFittedError
from sklearn.utils.validation import check_is_fitted

from skentropy._base.transformer import WindowTransformer
from skentropy._input.readers import as_windows
from skentropy._input.windows import FEW_COLUMNS
from skentropy._inspection.models import as_rows, first_steps, fitted_inside
from skentropy._inspection.summary import ProfileSummary
from skentropy._preprocessing.windowing import sliding_windows
from skentropy._typing import Array, Floats

#: Steps of other libraries get copies of the windows, so many samples at a time.
_BATCH_SAMPLES = 2**22
#: A larger second axis is taken for the samples of 2-D input.
_MANY_CHANNELS = 1_024
#: A made-up window must leave no row in a cache and no progress bar.
_QUIET = {"cache": None, "verbose": 0, "undefined": "bound"}


def _noise(n_channels: int, length: int, gap_in: int | None = None) -> Floats:
    """Give a batch of one window, in the memory of little more than one channel."""
    # Positive, as intervals and powers are, in case the model takes a logarithm.
    noise = np.random.default_rng(0).uniform(0.5, 1.5, (1, length + 101 * n_channels))
    window = sliding_windows(noise, length, 101)[:n_channels].swapaxes(0, 1)
    if gap_in is not None:
        window = window.copy()
        window[0, gap_in, length // 2] = np.nan
    return window


def _dry_run(
    model: Any, method: str, X: Array, may_fail: bool = True
) -> tuple[Array | None, list[tuple[int, Any]]]:
    """Run a silent copy. Note each entropy estimator's length, and those of `fit`."""
    lengths = []

    def note_length(estimator: Any) -> None:
        def transform(X: Any) -> Any:
            lengths.append((as_windows(X).longest, estimator._training().lengths))
            return type(estimator).transform(estimator, X)

        estimator.transform = transform

    try:
        copy = deepcopy(model)
        for each in list(fitted_inside(copy)):
            each.set_params(**{k: v for k, v in _QUIET.items() if hasattr(each, k)})
            note_length(each)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return as_rows(getattr(copy, method)(X)), lengths
    except Exception as error:  # a step may fail for noise alone
        if not may_fail or isinstance(error, NotFittedError):
            raise
        return None, lengths


def _unsummarised(step: Any) -> Any:
    if isinstance(step, ProfileSummary | WindowTransformer):
        check_is_fitted(step)
    return step.estimator_ if isinstance(step, ProfileSummary) else step


def _width(steps: list[Any]) -> int | None:
    names = "n_features_in_", "n_channels_in_"
    return next((getattr(s, n) for s in steps for n in names if hasattr(s, n)), None)


class LiveModel:
    """A compiled model. Pass `n_channels` once a chunk has told it."""

    def __init__(
        self, model: Any, method: str, length: int, n_channels: int | None = None
    ) -> None:
        self.model, self._method, self._length = model, method, length
        self._takes_gaps_in: set[int] = set()
        self.read_fit()
        inside = list(fitted_inside(model))
        count, width = inside[0].n_channels_in_ if inside else 1, _width(self._first)
        #: The second axis of X in `fit`: the channels, or the samples of 2-D input.
        self._width = width or _width(inside)
        #: The channel counts that a first chunk may have; none for any.
        self.counts = [width] if width else []
        if self.starts_with_entropy:
            self.counts = [self._first[0].n_channels_in_]
        elif width and (width == length or (width > _MANY_CHANNELS and width != count)):
            self.counts = [1]
        elif width and FEW_COLUMNS <= width != count:
            self.counts.append(1)
        elif width == 1:  # as scikit-learn also counts Epochs
            self.counts.append(count)

        window = self._laid_out(_noise(n_channels or [*self.counts, count][0], length))
        rows, self.lengths = _dry_run(model, method, window)
        self._ran = rows is not None
        self.no_rows = np.empty(0) if rows is None else rows[:0].copy()
        if rows is None and method == "transform":
            with suppress(AttributeError, TypeError, ValueError):
                self.no_rows = np.empty((0, len(model.get_feature_names_out())))
        for each in inside:
            window = _noise(each.n_channels_in_, length)
            if not self._ran:  # what a first step refuses, it would refuse live
                _dry_run(each, "transform", window, each not in self._first)
            # Quantised samples and gaps have kernels of their own.
            _dry_run(each, "transform", np.round(window, 1))
            if each._omits:
                window = _noise(each.n_channels_in_, length, each._plan().channels[0])
                _dry_run(each, "transform", window)

    def read_fit(self) -> None:
        """Note what the entropy estimators take, which a new fit may change."""
        self._first = list(map(_unsummarised, first_steps(self.model)))
        self.starts_with_entropy = all(
            isinstance(s, WindowTransformer) for s in self._first
        )
        #: The entropy estimators that get the chunks, or else all that the model holds.
        self.estimators = (
            self._first if self.starts_with_entropy else list(fitted_inside(self.model))
        )
        self._used = sorted({c for e in self.estimators for c in e._plan().channels})

    def used_channels(self, n_channels: int) -> list[int]:
        """Give the channels that must hold numbers."""
        return self._used if self.starts_with_entropy else list(range(n_channels))

    def refusing_gaps(self, channels: set[int], n_channels: int) -> list[int]:
        """Give those of some channels in which the model would refuse a NaN."""
        if self.starts_with_entropy:
            strict = [each._plan() for each in self.estimators if not each._omits]
            return sorted(channels & {c for plan in strict for c in plan.channels})
        for channel in sorted(channels - self._takes_gaps_in) if self._ran else ():
            window = self._laid_out(_noise(n_channels, self._length, channel))
            if _dry_run(self.model, self._method, window)[0] is None:
                return [channel]
            self._takes_gaps_in.add(channel)
        return []

    def _laid_out(self, windows: Floats) -> Floats:
        if self.starts_with_entropy:
            return windows
        is_2d = windows.shape[1] == 1 and self._width != 1
        return (windows[:, 0] if is_2d else windows).copy()

    def __call__(self, windows: Floats) -> Array:
        """Give the result for some windows, which may be a read-only view."""
        size = _BATCH_SAMPLES // windows[0].size or 1
        size = len(windows) if self.starts_with_entropy else size
        batches = (windows[at : at + size] for at in range(0, len(windows), size))
        call = getattr(self.model, self._method)
        rows = np.concatenate([as_rows(call(self._laid_out(X))) for X in batches])
        self.no_rows = rows[:0].copy()
        return rows
