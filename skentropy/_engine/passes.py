"""One pass of a coarse-graining over a chunk, for all methods that share its series."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from skentropy._engine.measure import Measure
from skentropy._engine.method import Method, evaluate
from skentropy._signals import Chunk, Stretches
from skentropy._signals.series import Series, Trait
from skentropy._typing import Bools, Floats, Ints

#: Gives a trait for each window and channel of a chunk.
Traits: TypeAlias = Callable[[Trait], Floats]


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
        self._group_sets = [
            t for own in by_groups.values() for t in _group_sets(own, n_channels)
        ]

    @staticmethod
    def key(method: Method) -> tuple:
        """Give what is equal for the methods of one pass."""
        kind, sd = method.coarse_graining, method.train_sd
        making = type(kind), repr(vars(kind)), None if sd is None else sd.tobytes()
        return method.smoothing, method.measure.preparation, *making

    def fill(self, chunk: Chunk, traits: Traits, found: Features) -> None:
        """Write the cells of these methods."""
        for prepared, group_sets in self._prepare(chunk):
            self._fill(prepared, group_sets, traits, found)

    def prepared(self, chunk: Chunk) -> list[Chunk]:
        """Give all that the coarse-graining will be given."""
        return [prepared for prepared, _ in self._prepare(chunk)]

    def _prepare(self, chunk: Chunk) -> Iterator[tuple[Chunk, list[_GroupSet]]]:
        if self.smoothing is not None:  # only channels that stand alone are smoothed
            chunk = chunk._replace(signals=self.smoothing(chunk.signals), times=None)
        chunk = chunk.holding(self.preparation(chunk, self.train_sd))
        if chunk.times is None:
            yield chunk, self._group_sets
        elif self.coarse_graining.is_joint:
            everyone = np.arange(chunk.n_channels)[None]
            yield chunk.cut_alike(everyone), self._group_sets
        else:
            alone = [
                group_set
                for group_set in self._group_sets
                if group_set.channels.shape[1] == 1
            ]
            if alone:
                yield chunk, alone
            for group_set in self._group_sets:
                if group_set.channels.shape[1] > 1:
                    yield (
                        chunk.cut_alike(group_set.channels),
                        [group_set._replace(members=None)],
                    )

    def _fill(
        self, chunk: Chunk, group_sets: list[_GroupSet], traits: Traits, found: Features
    ) -> None:
        """Coarse-grain a chunk in which each group_set's groups are cut alike."""
        kind = self.coarse_graining
        shapes = {scale: kind.shape(chunk.longest, scale) for scale in self.scales}
        scales = [scale for scale, (_, length) in shapes.items() if length]
        if not scales:
            return
        each_scale = kind.all_series(chunk.signals, scales, chunk.n_channels)
        for scale, signals in zip(scales, each_scale, strict=False):
            n_offsets = shapes[scale][0]
            n_pooled = n_offsets if kind.pools_statistics else 1
            for group_set in group_sets:
                if scale in group_set.measures:
                    series = Series(
                        _arranged(signals, chunk, group_set, n_offsets),
                        n_pooled,
                        group_set.channels.shape[1],
                        kind.spacing(scale),
                        kind.rounds(scale),
                        _traits_of(traits, group_set, n_offsets),
                        kind.is_differenced,
                    )
                    for measure, columns in group_set.measures[scale]:
                        _write(measure, series, n_offsets // n_pooled, columns, found)
        for group_set in group_sets:
            for measure, columns in group_set.relative:
                signals = _arranged(chunk.signals, chunk, group_set, 1)
                size, own_traits = (
                    group_set.channels.shape[1],
                    _traits_of(traits, group_set, 1),
                )
                _subtract(
                    measure,
                    Series(signals, 1, size, 1, False, own_traits),
                    columns,
                    found,
                )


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


def _traits_of(traits: Traits, group_set: _GroupSet, n_offsets: int) -> Traits:
    def of_signals(trait: Trait) -> Floats:
        of_groups = traits(trait).take(group_set.channels[:, None], axis=1)
        return (of_groups.repeat(n_offsets, 2) if n_offsets > 1 else of_groups).ravel()

    return of_signals


def _write(
    measure: Measure, series: Series, n_averaged: int, columns: Ints, found: Features
) -> None:
    n_groups, n_outputs = columns.shape
    values, bounded = evaluate(measure, series)
    if n_averaged > 1:
        values = values.reshape(-1, n_averaged, n_outputs).mean(axis=1)
    found.values[:, columns] = values.reshape(-1, n_groups, n_outputs)
    if bounded is not None:
        by_offset = bounded.reshape(len(found.values), n_groups, n_averaged, -1)
        found.bounded[:, columns] = by_offset.any(axis=2)


def _subtract(measure: Measure, series: Series, columns: Ints, found: Features) -> None:
    values, bounded = evaluate(measure, series)
    shape = len(found.values), len(columns), -1, 1
    found.values[:, columns] -= values.reshape(shape)
    if bounded is not None:
        found.bounded[:, columns] |= bounded.reshape(shape)
