"""Any fitted model as a stream needs it: compiled, and with known input and output."""

from contextlib import suppress
from typing import Any

import numpy as np
from sklearn.utils.validation import check_is_fitted

from skentropy._base.records import Intake, intake_of
from skentropy._inspection.models import (
    as_rows,
    first_steps,
    fitted_inside,
    n_channels_of,
    own_intake,
)
from skentropy._inspection.summary import ProfileSummary
from skentropy._streaming.rehearsal import (
    gapped_window,
    noise_window,
    rehearse,
    try_to_rehearse,
)
from skentropy._typing import Array, Floats

#: Steps of other libraries get copies of the windows, so many samples at a time.
_BATCH_SAMPLES = 2**22
_MOST_CHANNELS_GUESSED = 1_024


def _unsummarised(step: Any) -> Any:
    if not isinstance(step, ProfileSummary):
        return step
    check_is_fitted(step)
    return step.estimator_


class LiveModel:
    """Entropy estimators say what they take. Of other first steps, trials tell."""

    def __init__(self, model: Any, method: str, length: int) -> None:
        self._model, self._method, self._length = model, method, length
        first = self._read_intakes()
        #: Whether the model takes one channel as (n_windows, n_times).
        self._is_table = False
        self._takes_gaps_in: set[int] = set()
        self._is_rehearsed = False
        self._no_rows = self._guess_no_rows()
        #: The channel count that the model is known to take, perhaps among others.
        self.n_channels: int | None = None
        #: The length that each entropy estimator gets, beside what it was fitted for.
        self.lengths: list[tuple[int, Intake]] = []

        if not any(self._try(*layout) for layout in self._likely_layouts()):
            self._rehearse_each_estimator(first)
        for estimator in fitted_inside(model):
            intake = own_intake(estimator)
            if intake.nan_policy == "omit":  # gaps have kernels of their own
                shape = len(intake.channel_names), length
                window = gapped_window(*shape, intake.used_channels[0])
                try_to_rehearse(estimator, "transform", window)

    def _rehearse_each_estimator(self, first: list[Any]) -> None:
        """Compile the parts of a model that failed. A first step's refusal is final."""
        for estimator in fitted_inside(self._model):
            window = noise_window(n_channels_of(estimator), self._length)
            if any(estimator is step for step in first):
                self.lengths += rehearse(estimator, "transform", window).lengths
                self.n_channels = n_channels_of(estimator)
            else:
                try_to_rehearse(estimator, "transform", window)

    def _likely_layouts(self) -> list[tuple[int, bool]]:
        if self._intakes and not self._has_foreign_step:
            return [(len(self._intakes[0].channel_names), False)]
        # scikit-learn counts the second axis: the samples of a table, or the channels.
        width = getattr(self._model, "n_features_in_", None)
        layouts = [(1, True)] if width == self._length else []
        if width and width <= _MOST_CHANNELS_GUESSED:
            layouts.append((width, False))
        layouts += [(n_channels_of(each), False) for each in fitted_inside(self._model)]
        return list(dict.fromkeys([*layouts, (1, True), (1, False)]))

    def _try(self, n_channels: int, is_table: bool) -> bool:
        window = noise_window(n_channels, self._length)
        X = window[:, 0] if is_table else window
        X = X.copy() if self._has_foreign_step else X
        if (rehearsal := try_to_rehearse(self._model, self._method, X)) is None:
            return False
        self._is_rehearsed, (self._no_rows, self.lengths) = True, rehearsal
        self.n_channels, self._is_table = n_channels, is_table
        return True

    def runs(self, model: Any) -> bool:
        """Tell whether this is the model that it was made for."""
        return model is self._model

    def _read_intakes(self) -> list[Any]:
        """Note what the first steps take, which a new fit may change; give them."""
        first = list(map(_unsummarised, first_steps(self._model)))
        self._intakes = [intake for intake in map(intake_of, first) if intake]
        self._has_foreign_step = len(self._intakes) < len(first)
        return first

    def intakes(self) -> tuple[list[Intake], bool]:
        """Give what its entropy estimators take, and whether they come first."""
        self._read_intakes()
        if not self._has_foreign_step:
            return self._intakes, True
        return list(map(own_intake, fitted_inside(self._model))), False

    def takes(self, n_channels: int) -> bool:
        """Tell whether a signal may have so many channels, for all that is known."""
        if n_channels == self.n_channels:
            return True
        if self._intakes:
            return False
        return self._try(n_channels, False) or self.n_channels is None

    def used_channels(self, n_channels: int) -> list[int]:
        """Give the channels that must hold numbers."""
        if self._has_foreign_step:
            return list(range(n_channels))
        return sorted({c for each in self._intakes for c in each.used_channels})

    def refusing_gaps(self, channels: list[int], n_channels: int) -> list[int]:
        """Give those of some channels in which the model would refuse a NaN."""
        strict = [each for each in self._intakes if each.nan_policy != "omit"]
        refusing = set(channels) & {c for each in strict for c in each.used_channels}
        if refusing or not self._has_foreign_step or not self._is_rehearsed:
            return sorted(refusing)
        for channel in set(channels) - self._takes_gaps_in:
            window = gapped_window(n_channels, self._length, channel)
            X = window[:, 0] if self._is_table else window
            if try_to_rehearse(self._model, self._method, X) is None:
                return [channel]
            self._takes_gaps_in.add(channel)
        return []

    def no_rows(self) -> Array:
        """Give the result for no windows, which models refuse to compute."""
        return self._no_rows.copy()

    def _guess_no_rows(self) -> Array:
        if self._method == "transform":
            with suppress(AttributeError, TypeError, ValueError):
                return np.empty((0, len(self._model.get_feature_names_out())))
        return np.empty(0)

    def __call__(self, windows: Floats) -> Array:
        """Give the result for some windows, which may be a read-only view."""
        call = getattr(self._model, self._method)
        if not self._has_foreign_step:
            rows = as_rows(call(windows))
        else:
            size = _BATCH_SAMPLES // windows[0].size or 1
            X = windows[:, 0] if self._is_table else windows
            batches = (X[at : at + size].copy() for at in range(0, len(X), size))
            rows = np.concatenate([as_rows(call(batch)) for batch in batches])
        self._no_rows = rows[:0].copy()
        return rows
