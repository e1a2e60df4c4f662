"""All the methods that make up a window's row."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from skentropy._engine.assumptions import assumptions_of
from skentropy._engine.method import Method
from skentropy._engine.passes import Features, Pass
from skentropy._engine.units import traits_of
from skentropy._input.checks.assumptions import Assumptions
from skentropy._limits import (
    MAX_GROUP_CHANNELS,
    MAX_LENGTH,
    MAX_WINDOW_SAMPLES,
    MAX_WINDOW_WORK,
)
from skentropy._signals import Chunk
from skentropy._signals.grids import in_steps
from skentropy._typing import Ints

_LENGTHS_REMEMBERED = 256
_CUT = "Cut the recording into shorter windows with skentropy.make_windows"


class Plan:
    """All that is computed of a window: methods whose columns fill its row.

    `channels` are the places in the input of the channels that the methods read.
    """

    def __init__(self, methods: Sequence[Method], channels: Sequence[int]) -> None:
        self.methods, self.channels = tuple(methods), tuple(channels)
        self.n_channels = n_channels = len(channels)
        self.is_in_order = self.channels == tuple(range(n_channels))
        self._is_joint = any(method.coarse_graining.is_joint for method in methods)
        if n_channels > MAX_GROUP_CHANNELS and self._is_joint:
            raise ValueError(
                f"{n_channels:,} channels would be decomposed together, past the limit "
                f"of {MAX_GROUP_CHANNELS:,}. Choose fewer with `channels`."
            )
        self.n_columns = sum(method.columns.size for method in methods)
        alike: dict[tuple, list[Method]] = {}
        for method in methods:
            alike.setdefault(Pass.key(method), []).append(method)
        self.passes = [Pass(own, n_channels) for own in alike.values()]
        self._work: dict[int, float] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Plan, (self.methods, self.channels)

    @property
    def is_per_channel(self) -> bool:
        """Whether every value depends on one channel alone."""
        return all(
            method.groups.shape[1] == 1 and not method.coarse_graining.is_joint
            for method in self.methods
        )

    @cached_property
    def assumptions(self) -> Assumptions:
        """What its measures take for granted of their input."""
        return assumptions_of(self.methods)

    def narrowed(self, channels: slice) -> tuple["Plan", Ints]:
        """Give a per-channel plan for a run of channels, and the columns it fills."""
        start, stop, _ = channels.indices(self.n_channels)
        methods, filled, n_filled = [], [], 0
        for method in self.methods:
            kept = (method.groups[:, 0] >= start) & (method.groups[:, 0] < stop)
            if (columns := method.columns[kept]).size:
                anew = n_filled + np.arange(columns.size).reshape(columns.shape)
                sd = None if method.train_sd is None else method.train_sd[channels]
                groups = method.groups[kept] - start
                methods.append(
                    replace(method, groups=groups, columns=anew, train_sd=sd)
                )
                filled.append(columns.ravel())
                n_filled += columns.size
        return Plan(methods, self.channels[channels]), np.concatenate(filled)

    def scale_of_columns(self) -> Ints:
        """Give each column's scale."""
        scales = np.empty(self.n_columns, np.int64)
        for method in self.methods:
            scales[method.columns] = method.scales
        return scales

    def work(self, n_times: int) -> float:
        """Estimate the nanoseconds for one window, at worst."""
        if (work := self._work.get(n_times)) is None:
            work = sum(each.work(self.n_channels, n_times) for each in self.passes)
            if len(self._work) < _LENGTHS_REMEMBERED:
                self._work[n_times] = work
        return work

    def check_size(self, n_times: int) -> None:
        """Refuse windows that are too long, or that would take too long."""
        n_at_once = self.n_channels
        if n_at_once > MAX_GROUP_CHANNELS and self.is_per_channel:
            n_at_once = MAX_GROUP_CHANNELS
        if n_times > MAX_LENGTH or n_at_once * n_times > MAX_WINDOW_SAMPLES:
            raise ValueError(
                f"A window of {self.n_channels} × {n_times:,} samples is past the "
                f"limit of {MAX_LENGTH:,} a channel or the limit of "
                f"{MAX_WINDOW_SAMPLES:,} in all. {_CUT}."
            )
        if (work := self.work(n_times)) > MAX_WINDOW_WORK:
            raise ValueError(
                f"A window of {self.n_channels} × {n_times:,} samples could take "
                f"{work / MAX_WINDOW_WORK:.2g} hours with these settings, past the "
                f"limit of one hour's work a window. {_CUT}, or use fewer channels "
                f"or scales.{self._sampling_advice(n_times)}"
            )

    def _sampling_advice(self, n_times: int) -> str:
        """Name `max_pairs`, if that alone would bring the work within the limit."""
        for max_pairs in (10**7, 10**6, 10**5):
            methods: list[Any] = list(self.methods)
            for place, method in enumerate(methods):
                if hasattr(method.measure, "max_pairs"):
                    sampled = replace(method.measure, max_pairs=max_pairs)
                    methods[place] = replace(method, measure=sampled)
            if Plan(methods, self.channels).work(n_times) <= MAX_WINDOW_WORK:
                return (
                    " Fuzzy, distribution and cosine similarity entropy can also "
                    f"compare a sample of the pairs: pass max_pairs={max_pairs:_}."
                )
        return ""

    def in_steps(self, chunk: Chunk) -> Chunk:
        """Give what the passes take: the chunk, with whole numbers for each grid."""
        return in_steps(chunk, share_step=self._is_joint)

    def compute(self, chunk: Chunk) -> Features:
        """Give a row for each window."""
        chunk, shape = chunk.writable(), (chunk.n_windows, self.n_columns)
        found = Features(np.empty(shape), np.zeros(shape, bool))
        found.values.fill(np.nan)
        counted = self.in_steps(chunk)
        traits = traits_of(chunk, counted)
        for each in self.passes:
            each.fill(counted, traits, found)
        return found
