"""A measure taken at every scale of a coarse-graining, on a chunk of windows."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from skentropy._engine.limits import MAX_LENGTH, MAX_WINDOW_SAMPLES, MAX_WINDOW_WORK
from skentropy._engine.windows import CHUNK_SAMPLES
from skentropy._kernels.parts import CALL_WORK
from skentropy._measures.base import Measure, Series
from skentropy._measures.scaling import standard_deviation
from skentropy._typing import Bools, Floats, Ints
from skentropy.coarse_graining._base import CoarseGraining

# What a series costs however short it is, in nanoseconds.
_SERIES_WORK = 200.0


def unfiltered(windows: Floats) -> Floats:
    """Pass the windows on as they are."""
    return windows


class Features(NamedTuple):
    """A row per window. NaN stands where it was too short; bounds are marked."""

    values: Floats
    bounded: Bools


class _Batch(NamedTuple):
    """Groups of channels that have the same measure."""

    measure: Measure
    places: Ints
    members: Ints


@dataclass(frozen=True)
class Method:
    """Everything that decides a window's row, and nothing else."""

    #: Each group's measure. They prepare channels alike, and have the same outputs.
    measures: tuple[Measure, ...]
    #: Each group's channels, as places along the channel axis of a chunk.
    groups: tuple[tuple[int, ...], ...]
    coarse_graining: CoarseGraining
    scales: tuple[int, ...]
    #: Filters that come before all else; each gets curves of its own.
    bands: tuple[Callable[[Floats], Floats], ...] = (unfiltered,)
    #: Shape (n_bands, n_channels), for measures that scale by a learned SD.
    train_sd: Floats | None = None

    @cached_property
    def n_channels(self) -> int:
        """The number of channels in a chunk."""
        return max(map(max, self.groups)) + 1

    @cached_property
    def shape(self) -> tuple[int, int, int, int]:
        """The columns of a row: groups, bands, outputs and scales."""
        outputs = self.measures[0].outputs
        return len(self.groups), len(self.bands), len(outputs), len(self.scales)

    @cached_property
    def _batches(self) -> list[_Batch]:
        places: dict[Measure, list[int]] = {}
        for place, measure in enumerate(self.measures):
            places.setdefault(measure, []).append(place)
        return [
            _Batch(measure, np.array(own), np.array([self.groups[at] for at in own]))
            for measure, own in places.items()
        ]

    def work(self, n_times: int) -> float:
        """Estimate the nanoseconds for one window, at worst."""
        work = self.coarse_graining.work(self.n_channels, n_times, self.scales)
        for scale in self.scales:
            n_series, length = self.coarse_graining.shape(n_times, scale)
            for measure, places, _ in self._batches:
                work += len(places) * n_series * (measure.work(length) + _SERIES_WORK)
        return len(self.bands) * work

    def check_size(self, n_times: int) -> None:
        """Refuse windows that are too long, or that would take too long."""
        remedy = "Cut the recording into shorter windows with skentropy.make_windows"
        if n_times > MAX_LENGTH or self.n_channels * n_times > MAX_WINDOW_SAMPLES:
            raise ValueError(
                f"A window of {self.n_channels} × {n_times:,} samples is past the "
                f"limit of {MAX_LENGTH:,} a channel or the limit of "
                f"{MAX_WINDOW_SAMPLES:,} in all. {remedy}."
            )
        if (work := self.work(n_times)) > MAX_WINDOW_WORK:
            raise ValueError(
                f"A window of {self.n_channels} × {n_times:,} samples could take "
                f"{work / 3.6e12:.2g} hours with these settings, past the limit of one "
                f"hour's work a window. {remedy}, or use fewer channels or scales."
            )

    def standard_deviations(self, windows: Floats) -> Floats:
        """Give shape (n_windows, n_bands, n_channels); NaN where too short for one."""
        found = np.full((len(windows), len(self.bands), self.n_channels), np.nan)
        for place, band in enumerate(self.bands):
            if (filtered := band(windows)).shape[-1] > 1:
                found[:, place] = standard_deviation(filtered)
        return found

    def compute(self, windows: Floats) -> Features:
        """Give the rows of a chunk of shape (n_windows, n_channels, n_times)."""
        # A chunk that was sent to another process may arrive read-only.
        windows = np.require(windows, requirements=["C", "W", "E"])
        values = np.full((len(windows), *self.shape), np.nan)
        bounded = np.zeros(values.shape, bool)
        for place, band in enumerate(self.bands):
            if (filtered := band(windows)).size == 0:
                continue
            train_sd = None if self.train_sd is None else self.train_sd[place]
            prepared = self.measures[0].prepare(filtered, train_sd)
            each_scale = self.coarse_graining.all_series(prepared, self.scales)
            for column, series in enumerate(each_scale):
                for groups, found in self._measure(series, self.scales[column]):
                    values[:, :, place, :, column][:, groups] = found.values
                    bounded[:, :, place, :, column][:, groups] = found.bounded
        return Features(
            values.reshape(len(windows), -1), bounded.reshape(len(windows), -1)
        )

    def _measure(self, series: Floats, scale: int) -> Iterator[tuple[Ints, Features]]:
        """Give groups and their results, of shape (n_windows, n_groups, n_outputs)."""
        n_windows, n_channels, n_series, length = series.shape
        spacing = self.coarse_graining.spacing(scale)
        n_pooled = n_series if self.coarse_graining.pools_statistics else 1
        for measure, places, members in self._batches:
            if length < measure.min_length(spacing):
                continue
            # Groups may overlap, as all pairs do, and so be far larger than the chunk.
            group_size = members.shape[1]
            room = max(series.size, CHUNK_SAMPLES) // (series.size // n_channels)
            step = max(room // group_size, 1)
            for start in range(0, len(places), step):
                cells = _gather(series, members[start : start + step])
                cells = cells.reshape(-1, n_pooled, group_size, length)
                found = _evaluate(measure, Series(cells, spacing, rounded=scale > 1))
                shape = n_windows, -1, n_series // n_pooled, self.shape[2]
                values = found.values.reshape(shape).sum(axis=2) / shape[2]
                bounded = found.bounded.reshape(*shape[:3], 1).max(axis=2)
                yield places[start : start + step], Features(values, bounded)


def _gather(series: Floats, members: Ints) -> Floats:
    """Give shape (n_windows, n_groups, n_series, group_size, length)."""
    if members.ravel().tolist() == list(range(series.shape[1])):
        grouped = series.reshape(len(series), *members.shape, *series.shape[2:])
    else:
        grouped = series[:, members]
    return np.ascontiguousarray(grouped.swapaxes(2, 3))


def _evaluate(measure: Measure, series: Series) -> Features:
    """Take a measure of all cells, so few at a time that Ctrl-C is soon noticed."""
    n_cells = len(series.values)
    values = np.empty((n_cells, len(measure.outputs)))
    bounded = np.empty(n_cells, bool)
    cell_work = series.n_pooled * (measure.work(series.length) + _SERIES_WORK)
    step = int(CALL_WORK / cell_work) + 1
    for start in range(0, n_cells, step):
        some = series._replace(values=series.values[start : start + step])
        estimate = measure.value(measure.statistics(some))
        values[start : start + step] = estimate.values.reshape(len(some.values), -1)
        bounded[start : start + step] = estimate.bounded
    return Features(values, bounded)
