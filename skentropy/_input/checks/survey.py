"""A few statistics of every channel of every window, from one pass over the samples."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from skentropy._input.checks.assumptions import Assumptions
from skentropy._input.checks.wording import listed
from skentropy._input.samples import as_floats
from skentropy._input.selection import Selection
from skentropy._kernels.packed import survey as kernel
from skentropy._signals import Chunk, Stretches
from skentropy._typing import Bools, Floats, Ints

# In fewer samples of mere noise, the two extremes can set the SD.
_FEWEST_TO_CLIP = 20


class Problem(NamedTuple):
    """The parts of a warning about some signals."""

    #: The first words, by which a filter can tell it from the others.
    title: str
    #: Shape (n_windows, n_channels): the signals that have the problem.
    where: Bools
    example: str
    remedy: str


def screen(chunk: Chunk, assumptions: Assumptions) -> tuple[Floats, bool]:
    """Give the kernel's table for a chunk, and whether all its signals are ordinary."""
    values, edges, firsts = chunk.signals
    table = np.zeros((kernel.N_ROWS, len(firsts) - 1))
    finds_spikes = assumptions.centres or assumptions.scales_by_own_sd
    limits = assumptions.least_radii
    return table, kernel.survey(values, edges, firsts, finds_spikes, *limits, table)


class Survey:
    """Each statistic has shape (n_windows, n_channels), for the channels in use."""

    def __init__(
        self, selection: Selection, names: Sequence[str], assumptions: Assumptions
    ) -> None:
        self.selection, self.names = selection, names
        #: For a function, the axes of x that were flattened into windows.
        self.outer = selection.windows.outer
        shape = len(selection.windows), selection.n_channels
        table = np.zeros((kernel.N_ROWS, *shape))
        for windows, channels, chunk in selection.pieces():
            own, is_ordinary = screen(chunk, assumptions)
            if not is_ordinary:
                _measure_marked(chunk.signals, own)
            table[:, windows, channels] = own.reshape(len(own), len(windows), -1)
        self.n_samples = table[kernel.N_SAMPLES].astype(np.int64)
        self.mean, self.sd = table[kernel.MEAN], table[kernel.SD]
        self.only_rises = table[kernel.RISES] > 0
        #: The share of the SD that is left without the extremes; 1 if it is not small.
        self.clipped_share = table[kernel.CLIPPED_SHARE]
        #: The longest run of equal samples, if it counts as held.
        self.held_length = table[kernel.HELD_LENGTH].astype(np.int64)
        self.held_start = table[kernel.HELD_START].astype(np.int64)
        #: The quantisation step, if it may exceed a radius; else 0.
        self.step = table[kernel.STEP]

    @property
    def leave_out(self) -> str:
        """The remedy for a channel that should not be in use."""
        return "out with `channels`" if self.outer is None else "out of x"

    def first(self, where: Bools) -> tuple[int, int]:
        """Give the window and the channel of the first of some signals."""
        return divmod(int(where.argmax()), where.shape[1])

    def samples(self, window: int, channel: int) -> Floats:
        """Read one signal again, with NaN for its missing samples."""
        used = self.selection.channels
        own = self.selection.windows.window(window)
        return as_floats(np.asanyarray(own[channel if used is None else used[channel]]))

    def place(self, window: int, channel: int) -> str:
        """Name one signal."""
        if self.outer is None:
            return f"window {window}, channel {self.names[channel]}"
        return self.selection.windows.locate(window, channel)

    def extent(self, where: Bools) -> str:
        """Count the windows and name the channels of some signals."""
        if self.outer is not None and where.shape[1] == 1:
            rows = np.flatnonzero(where.reshape(-1, *self.outer[-1:]).any(axis=0))
            along = f" ({listed(list(map(str, rows)))})" * (len(self.outer) > 1)
            return f"in {where.sum():,} of {where.size:,} series{along}"
        names = list(compress(self.names, where.sum(axis=0)))
        n_windows = where.any(axis=1).sum()
        return f"in {n_windows:,} of {len(where):,} windows ({listed(names)})"


def _measure_marked(signals: Stretches, table: Floats) -> None:
    """Work out the two slow statistics, for the signals that the kernel has marked."""
    if len(spiky := np.flatnonzero(table[kernel.CLIPPED_SHARE] == 0)):
        sds = table[kernel.SD, spiky]
        table[kernel.CLIPPED_SHARE, spiky] = _clipped_sds(signals.take(spiky), sds)
    if len(coarse := np.flatnonzero(table[kernel.STEP])):
        table[kernel.STEP, coarse] = _steps(signals, coarse, table[kernel.SD, coarse])


def _at(rows: Floats, place: float) -> Floats:
    """Give a column of each row's value between two of its places."""
    before, after = rows[:, [int(place)]], rows[:, [int(place) + 1]]
    return before + place % 1 * (after - before)


def _clipped_sds(signals: Stretches, sds: Floats) -> Floats:
    """Give the share of each SD that clipping to percentiles 1 and 99 leaves."""
    shares = np.empty(len(sds))
    for places, rows in signals.without_gaps().by_length():
        # Sorting is several times faster than `np.percentile`.
        ordered, last = np.sort(rows), rows.shape[1] - 1
        # Under 101 samples a percentile would hold part of the very outlier.
        inset = max(0.01 * last, float(last >= _FEWEST_TO_CLIP))
        low, high = _at(ordered, inset), _at(ordered, last - inset)
        clipped = (np.clip(rows, low, high) - low) / sds[places, None]
        shares[places] = clipped.std(axis=1, ddof=1)
    return shares


def _steps(signals: Stretches, chosen: Ints, sds: Floats) -> Floats:
    """Give the least gap between two values of a signal; 0 unless most come again."""
    steps, sizes = np.zeros(len(sds)), np.diff(signals.bounds)[chosen]
    kept, edges = np.empty(sizes.sum()), np.zeros(len(sds) + 1, np.int64)
    kernel.drop_repeats(signals.values, signals.bounds, chosen, kept, edges)
    levels = Stretches(kept[: edges[-1]], edges, np.arange(len(edges)))
    for places, _, ordered in levels.ordered():
        gaps, sd = np.diff(ordered), sds[places, None]
        is_gap = gaps > np.minimum(kernel.EQUAL * np.abs(ordered[:, 1:]), 1e-6 * sd)
        n_gaps, least = is_gap.sum(axis=1), gaps.min(1, where=is_gap, initial=np.inf)
        is_quantised = (n_gaps > 0) & (2 * n_gaps < sizes[places] - 1)
        steps[places] = np.where(is_quantised, least, 0)
    return steps
