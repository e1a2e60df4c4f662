"""One pass of a coarse-graining over a chunk, for all methods that share its series."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import groupby, islice
from typing import NamedTuple, TypeAlias

import numpy as np

from skentropy._engine.measure import Estimate, Measure
from skentropy._engine.method import Method, evaluate, series_work
from skentropy._engine.together import Together, joined
from skentropy._engine.units import evaluate_in_units
from skentropy._signals import Chunk, Stretches
from skentropy._signals.series import Series, Trait
from skentropy._typing import Bools, Floats, Ints

#: Gives a trait for each window and channel of a chunk.
Traits: TypeAlias = Callable[[Trait], Floats]
# On so few samples, Python takes longer than a measure does.
_SMALL = 8192


class Features(NamedTuple):
    """A row per window. NaN stands where it was too short; bounds are marked."""

    values: Floats
    bounded: Bools


class _GroupSet(NamedTuple):
    """Groups of equal size, and the measures that are taken of all of them."""

    channels: Ints
    #: Their places among a window's signals; None if they are those, in order.
    members: Ints | None
    #: By scale, each measure with its columns, shape (n_groups, n_outputs).
    measures: dict[int, list[tuple[Measure, Ints]]]
    #: Each relative measure with its columns, shape (n_groups, n_outputs, n_scales).
    relative: list[tuple[Measure, Ints]]
    #: Its place in the pass.
    number: int = 0


class _ScaleRun(NamedTuple):
    """One scale or, in a small chunk, neighbouring scales that are measured alike."""

    n_scales: int
    n_offsets: int
    spacing: int
    is_rounded: bool
    #: By group set, each measure with its columns, (n_scales, n_groups, n_outputs).
    measures: list[list[tuple[Measure, Ints]]]


def _group_sets(methods: Sequence[Method], n_channels: int) -> Iterator[_GroupSet]:
    """Split the groups that these methods share, as all pairs outgrow a chunk."""
    groups = methods[0].groups
    step = max(2 * n_channels // groups.shape[1], 1)
    for part in (slice(at, at + step) for at in range(0, len(groups), step)):
        in_order = np.array_equal(groups[part].ravel(), np.arange(n_channels))
        group_set = _GroupSet(groups[part], None if in_order else groups[part], {}, [])
        for method in methods:
            for place, scale in enumerate(method.scales):
                columns = method.columns[part, :, place]
                group_set.measures.setdefault(scale, []).append(
                    (method.measure, columns)
                )
            if method.measure.is_relative:
                group_set.relative.append((method.measure, method.columns[part]))
        for scale, measures in group_set.measures.items():
            if len(measures) > 1:
                group_set.measures[scale] = list(joined(measures))
        yield group_set


class Pass:
    """Methods with the same smoothing, preparation and coarse-graining."""

    def __init__(self, methods: Sequence[Method], n_channels: int) -> None:
        first = methods[0]
        self.smoothing, self.train_sd = first.smoothing, first.train_sd
        self.preparation = first.measure.preparation
        self.coarse_graining = first.coarse_graining
        self.scales = sorted({scale for each in methods for scale in each.scales})
        by_groups: dict[tuple, list[Method]] = {}
        for method in methods:
            key = method.groups.shape, method.groups.tobytes()
            by_groups.setdefault(key, []).append(method)
        sets = (s for own in by_groups.values() for s in _group_sets(own, n_channels))
        self._group_sets = [own._replace(number=at) for at, own in enumerate(sets)]
        self._runs_for = lru_cache(64)(self._find_runs)

    @staticmethod
    def key(method: Method) -> tuple:
        """Give what is equal for the methods of one pass."""
        kind, sd = method.coarse_graining, method.train_sd
        making = type(kind), repr(vars(kind)), None if sd is None else sd.tobytes()
        return method.smoothing, method.measure.preparation, *making

    def prepare(self, chunk: Chunk) -> Iterable[tuple[Chunk, list[_GroupSet]]]:
        """Give what is to be coarse-grained, and the groups that are measured in it.

        With gaps, a group of several channels is cut wherever any of them has one.
        """
        if self.smoothing is not None:  # only channels that stand alone are smoothed
            chunk = chunk._replace(signals=self.smoothing(chunk.signals), times=None)
        values = self.preparation(chunk, self.train_sd)
        if values is not chunk.signals.values:
            chunk = chunk.holding(values)
        if chunk.times is None:
            return [(chunk, self._group_sets)]
        return self._cut_alike(chunk)

    def _cut_alike(self, chunk: Chunk) -> Iterator[tuple[Chunk, list[_GroupSet]]]:
        if self.coarse_graining.is_joint:
            yield chunk.cut_alike(np.arange(chunk.n_channels)[None]), self._group_sets
            return
        if alone := [own for own in self._group_sets if own.channels.shape[1] == 1]:
            yield chunk, alone
        for own in self._group_sets:
            if own.channels.shape[1] > 1:
                yield chunk.cut_alike(own.channels), [own._replace(members=None)]

    def fill(self, whole: Chunk, traits: Traits, found: Features) -> None:
        """Write the values of these methods."""
        kind, is_small = self.coarse_graining, len(whole.signals.values) <= _SMALL
        scales, runs = self._runs_for(whole.longest, is_small)
        take: Callable[[Measure, Series], Estimate] = evaluate
        if whole.grids is not None:  # a block's variance is in steps squared
            take = partial(evaluate_in_units, power=getattr(kind, "moment", 1))
        for chunk, group_sets in self.prepare(whole) if scales else ():
            each_scale = kind.all_series(chunk.signals, scales, chunk.n_channels)
            for n_scales, n_offsets, spacing, is_rounded, measures in runs:
                each = list(islice(each_scale, n_scales))
                n_pooled = n_offsets if kind.pools_statistics else 1
                for own in group_sets:
                    if not measures[own.number]:
                        continue
                    series = Series(
                        Stretches.joined(
                            [_arranged(s, chunk, own, n_offsets) for s in each]
                        ),
                        n_pooled,
                        own.channels.shape[1],
                        spacing,
                        is_rounded,
                        partial(_trait_of_signals, traits, own, n_offsets, n_scales),
                        kind.is_differenced,
                    )
                    for measure, columns in measures[own.number]:
                        estimate = take(measure, series)
                        if n_offsets > n_pooled:
                            estimate = _averaged(measure, estimate, n_offsets)
                        _write(estimate, columns, found)
            for own in group_sets:
                for measure, columns in own.relative:
                    signals = _arranged(chunk.signals, chunk, own, 1)
                    trait = partial(_trait_of_signals, traits, own, 1, 1)
                    series = Series(signals, 1, own.channels.shape[1], 1, False, trait)
                    _subtract(take(measure, series), columns, found)

    def work(self, n_channels: int, n_times: int) -> float:
        """Estimate the nanoseconds for one window, at worst."""
        work = self.coarse_graining.work(n_channels, n_times, self.scales)
        for own in self._group_sets:
            for scale, measures in own.measures.items():
                n_series, length = self.coarse_graining.shape(n_times, scale)
                for measure, columns in measures if length > 0 else ():
                    work += len(columns) * n_series * series_work(measure, length)
        return work

    def _find_runs(
        self, n_times: int, is_small: bool
    ) -> tuple[list[int], list[_ScaleRun]]:
        """Give the scales that such a window has, and the runs that measure them."""
        kind, runs = self.coarse_graining, []

        def treatment(scale: int) -> tuple:
            layout = (
                kind.shape(n_times, scale)[0],
                kind.spacing(scale),
                kind.rounds(scale),
            )
            each = [own.measures.get(scale, ()) for own in self._group_sets]
            return layout, [[m for m, _ in own] for own in each], is_small or [scale]

        scales = [scale for scale in self.scales if kind.shape(n_times, scale)[1]]
        for (layout, *_), run in groupby(scales, treatment):
            alike, measures = list(run), []
            for own in self._group_sets:
                each = zip(
                    *(own.measures.get(scale, ()) for scale in alike), strict=True
                )
                measures.append(
                    [(one[0][0], np.stack([c for _, c in one])) for one in each]
                )
            runs.append(_ScaleRun._make([len(alike), *layout, measures]))
        return scales, runs


def _arranged(
    signals: Stretches, chunk: Chunk, group_set: _GroupSet, n_offsets: int
) -> Stretches:
    """Reorder by window, group, offset and channel what came by channel and offset."""
    members = group_set.members
    if members is None:
        if n_offsets == 1 or group_set.channels.shape[1] == 1:
            return signals
        members = np.arange(chunk.n_channels).reshape(group_set.channels.shape)
    places = n_offsets * chunk.places(members)[:, None] + np.arange(n_offsets)[:, None]
    return signals.take(places.ravel())


def _trait_of_signals(
    traits: Traits, group_set: _GroupSet, n_offsets: int, n_scales: int, trait: Trait
) -> Floats:
    of_groups = traits(trait).take(group_set.channels[:, None], axis=1)
    of_signals = of_groups.repeat(n_offsets, 2) if n_offsets > 1 else of_groups
    return np.tile(of_signals.ravel(), n_scales) if n_scales > 1 else of_signals.ravel()


def _averaged(measure: Measure, estimate: Estimate, n_offsets: int) -> Estimate:
    shape = -1, n_offsets, measure.n_outputs
    values, bounded = estimate.values.reshape(shape), estimate.bounded
    if isinstance(measure, Together):  # NumPy must add each up as it would alone
        values = np.ascontiguousarray(values.swapaxes(1, 2)).mean(axis=2)
    else:
        values = values.mean(axis=1)
    return Estimate(values, None if bounded is None else bounded.reshape(shape).max(1))


def _write(estimate: Estimate, columns: Ints, found: Features) -> None:
    shape = len(columns), len(found.values), *columns.shape[1:]
    found.values[:, columns] = estimate.values.reshape(shape).swapaxes(0, 1)
    if estimate.bounded is not None:
        bounded = estimate.bounded.reshape(*shape[:3], -1)
        found.bounded[:, columns] = bounded.swapaxes(0, 1)


def _subtract(estimate: Estimate, columns: Ints, found: Features) -> None:
    values, bounded = estimate
    shape = len(found.values), len(columns), -1, 1
    found.values[:, columns] -= values.reshape(shape)
    if bounded is not None:
        found.bounded[:, columns] |= bounded.reshape(shape)
