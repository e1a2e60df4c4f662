"""Signals of any lengths, each in any number of stretches, in one buffer."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from skentropy._kernels.packed.layout import copy_runs, lay_out
from skentropy._kernels.packed.moments import add_up
from skentropy._typing import Array, Floats, Ints

_FEW_STRETCHES = 32


def running_total(counts: Array) -> Ints:
    """Give 0 and then the cumulative sums, which turns lengths into edges."""
    totals = np.zeros(len(counts) + 1, np.int64)
    np.add.accumulate(counts, dtype=np.int64, out=totals[1:])
    return totals


@lru_cache(maxsize=1024)
def _recalled(find: Callable, edges: bytes, firsts: bytes, options: tuple) -> Any:
    return find(*(np.frombuffer(b, np.int64).copy() for b in (edges, firsts)), *options)


def _laid_out(edges: Ints, firsts: Ints, *options: int) -> "Layout":
    return Layout(*lay_out(edges, firsts, *options))


def _end_to_end(edges: Ints, firsts: Ints, n_parts: int) -> tuple[Ints, Ints]:
    """Renumber the edges and firsts of several parts, each of which starts at 0."""
    firsts = firsts.reshape(n_parts, -1)
    lengths = np.delete(np.diff(edges), np.cumsum(firsts[:-1, -1] + 1) - 1)
    return running_total(lengths), running_total(np.diff(firsts).ravel())


class Stretches(NamedTuple):
    """A list of single-channel signals. All arrays are writable and contiguous.

    Nothing writes to them, so they may be shared.
    """

    values: Array
    #: Stretch k is `values[edges[k]:edges[k + 1]]`.
    edges: Ints
    #: Signal i has the stretches from `firsts[i]` up to `firsts[i + 1]`.
    firsts: Ints

    @classmethod
    def joined(cls, parts: Sequence["Stretches"]) -> "Stretches":
        """Put lists of equally many signals one after another."""
        if len(parts) == 1:
            return parts[0]
        each = cls(*map(np.concatenate, zip(*parts, strict=True)))
        return cls(each.values, *each.of_layout(_end_to_end, len(parts)))

    def of_layout(self, find: Callable, *options: int) -> Any:
        """Call `find(edges, firsts, *options)`, or recall that for a few stretches."""
        _, edges, firsts = self
        if len(edges) + len(firsts) > 2 * _FEW_STRETCHES:
            return find(edges, firsts, *options)
        return _recalled(find, edges.tobytes(), firsts.tobytes(), options)

    @property
    def n_signals(self) -> int:
        """The number of signals, with or without samples."""
        return len(self.firsts) - 1

    @property
    def lengths(self) -> Ints:
        """The samples in each stretch."""
        return self.edges[1:] - self.edges[:-1]

    @property
    def bounds(self) -> Ints:
        """Where each signal starts in `values`, and where the last one ends."""
        return self.edges[self.firsts]

    @property
    def owners(self) -> Ints:
        """The signal of each stretch."""
        return np.repeat(np.arange(self.n_signals), np.diff(self.firsts))

    def holding(self, values: Array) -> "Stretches":
        """Give the same stretches with other values."""
        return Stretches(values, self.edges, self.firsts)

    def for_each_sample(self, of_signals: Array) -> Array:
        """Repeat each signal's number for all its samples."""
        return np.repeat(of_signals, np.diff(self.bounds))

    def without_gaps(self) -> "Stretches":
        """Join each signal into one stretch, for statistics that ignore order."""
        return Stretches(self.values, self.bounds, np.arange(len(self.firsts)))

    def take(self, signals: Ints) -> "Stretches":
        """Copy some signals, in the order given."""
        starts = self.firsts[signals]
        counts = self.firsts[signals + 1] - starts
        firsts = running_total(counts)
        chosen = np.repeat(starts - firsts[:-1], counts) + np.arange(firsts[-1])
        sources = self.edges[chosen]
        edges = running_total(self.edges[chosen + 1] - sources)
        return Layout(sources, edges, firsts).filled(self.values)

    def layout(
        self, step: int = 1, lost: int = 0, n_offsets: int = 1, shortest: int = 1
    ) -> "Layout":
        """Plan `(length - lost) // step` values for each stretch from `shortest` up.

        Each signal becomes `n_offsets` signals, which start one sample apart.
        """
        return self.of_layout(_laid_out, step, lost, n_offsets, shortest)

    def by_length(self) -> Iterator[tuple[Ints, Array]]:
        """Give, for each length above 0, its stretches' places and a row for each."""
        lengths = self.lengths
        if len(self.values) and lengths.min() == lengths.max():
            yield np.arange(len(lengths)), self.values.reshape(len(lengths), -1)
            return
        order = np.argsort(lengths, kind="stable")
        edges = running_total(lengths[order])
        values = (
            Layout(self.edges[order], edges, self.firsts).filled(self.values).values
        )
        steps = np.flatnonzero(np.diff(lengths[order], prepend=0, append=0)).tolist()
        for start, stop in pairwise(steps):
            rows = values[edges[start] : edges[stop]].reshape(stop - start, -1)
            yield order[start:stop], rows

    def replaced(self, pieces: Iterable[tuple[Ints, Floats]]) -> "Stretches":
        """Undo `by_length` with new rows, and drop the stretches that get none."""
        sources, lengths = np.zeros((2, len(self.edges) - 1), np.int64)
        flat, start = [np.empty(0)], 0
        for places, rows in pieces:
            lengths[places] = rows.shape[1]
            sources[places] = start + np.arange(len(rows)) * rows.shape[1]
            flat.append(rows.ravel())
            start += rows.size
        kept = lengths > 0
        edges, firsts = running_total(lengths[kept]), running_total(kept)[self.firsts]
        if len(flat) == 2:
            return Stretches(flat[1], edges, firsts)
        return Layout(sources[kept], edges, firsts).filled(np.concatenate(flat))

    def sums(self) -> Floats:
        """Add up each signal."""
        return add_up(self.values, self.bounds)

    def ordered(self) -> Iterator[tuple[Ints, Ints, Floats]]:
        """Give signals of like size: their places, their sizes and their sorted values.

        The rows are filled up with NaN. Signals without a sample are left out.
        """
        signals, sizes = self.without_gaps(), np.diff(self.bounds)
        if len(self.values) and sizes.min() == sizes.max():
            yield (
                np.arange(len(sizes)),
                sizes,
                np.sort(self.values.reshape(len(sizes), -1)),
            )
            return
        octaves = np.frexp(sizes)[1]
        for octave in np.unique(octaves[sizes > 0]):
            places = np.flatnonzero(octaves == octave)
            is_sample = np.arange(sizes[places].max()) < sizes[places, None]
            rows = np.full(is_sample.shape, np.nan)
            rows[is_sample] = signals.take(places).values
            rows.sort()
            yield places, sizes[places], rows

    def medians(self) -> Floats:
        """Give each signal's median, or 0 if it has no sample."""
        found = np.zeros(self.n_signals)
        for places, sizes, rows in self.ordered():
            each = np.arange(len(rows))
            found[places] = (rows[each, (sizes - 1) // 2] + rows[each, sizes // 2]) / 2
        return found


class Layout(NamedTuple):
    """New stretches without their values, and where in the old values each starts."""

    sources: Ints
    edges: Ints
    firsts: Ints

    def empty(self, dtype: type = np.float64) -> Stretches:
        """Make room for the values."""
        return Stretches(np.empty(self.edges[-1], dtype), self.edges, self.firsts)

    def filled(self, values: Array, step: int = 1) -> Stretches:
        """Copy every `step`-th value from each source on."""
        stretches = self.empty(values.dtype.type)
        copy_runs(values, self.sources, self.edges, step, stretches.values)
        return stretches
