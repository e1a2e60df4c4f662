"""Methods that share their series, so that a chunk is filtered once for all of them."""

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


class _Team(NamedTuple):
    """Groups of equal size, and the measures that are taken of all of them."""

    channels: Ints
    #: Their places among a window's signals; None if they are those, in order.
    members: Ints | None
    #: By scale, each measure with its columns, shape (n_groups, n_outputs).
    measures: dict[int, list[tuple[Measure, Ints]]]
    #: Each relative measure with its columns, shape (n_groups, n_outputs, n_scales).
    relative: list[tuple[Measure, Ints]]


def _teams(methods: Sequence[Method], n_channels: int) -> Iterator[_Team]:
    """Split the groups that these methods share, as all pairs outgrow a chunk."""
    groups = methods[0].groups
    step = max(2 * n_channels // groups.shape[1], 1)
    for part in (slice(at, at + step) for at in range(0, len(groups), step)):
        in_order = np.array_equal(groups[part].ravel(), np.arange(n_channels))
        team = _Team(groups[part], None if in_order else groups[part], {}, [])
        for method in methods:
            for place, scale in enumerate(method.scales):
                columns = method.columns[part, :, place]
                team.measures.setdefault(scale, []).append((method.measure, columns))
            if method.measure.is_relative:
                team.relative.append((method.measure, method.columns[part]))
        yield team


class Family:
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
        self._teams = [t for own in by_groups.values() for t in _teams(own, n_channels)]

    @staticmethod
    def key(method: Method) -> tuple:
        """Give what is equal for the methods of a family."""
        kind, sd = method.coarse_graining, method.train_sd
        making = type(kind), repr(vars(kind)), None if sd is None else sd.tobytes()
        return method.smoothing, method.measure.preparation, *making

    def fill(self, chunk: Chunk, traits: Traits, found: Features) -> None:
        """Write the cells of these methods."""
        for prepared, teams in self._prepare(chunk):
            self._fill(prepared, teams, traits, found)

    def prepared(self, chunk: Chunk) -> list[Chunk]:
        """Give all that the coarse-graining will be given."""
        return [prepared for prepared, _ in self._prepare(chunk)]

    def _prepare(self, chunk: Chunk) -> Iterator[tuple[Chunk, list[_Team]]]:
        if self.smoothing is not None:  # only channels that stand alone are smoothed
            chunk = chunk._replace(signals=self.smoothing(chunk.signals), times=None)
        chunk = chunk.holding(self.preparation(chunk, self.train_sd))
        if chunk.times is None:
            yield chunk, self._teams
        elif self.coarse_graining.is_joint:
            everyone = np.arange(chunk.n_channels)[None]
            yield chunk.cut_alike(everyone), self._teams
        else:
            alone = [team for team in self._teams if team.channels.shape[1] == 1]
            if alone:
                yield chunk, alone
            for team in self._teams:
                if team.channels.shape[1] > 1:
                    yield chunk.cut_alike(team.channels), [team._replace(members=None)]

    def _fill(
        self, chunk: Chunk, teams: list[_Team], traits: Traits, found: Features
    ) -> None:
        """Coarse-grain a chunk in which each team's groups are cut alike."""
        kind = self.coarse_graining
        shapes = {scale: kind.shape(chunk.longest, scale) for scale in self.scales}
        scales = [scale for scale, (_, length) in shapes.items() if length]
        if not scales:
            return
        each_scale = kind.all_series(chunk.signals, scales, chunk.n_channels)
        for scale, signals in zip(scales, each_scale, strict=False):
            n_offsets = shapes[scale][0]
            n_pooled = n_offsets if kind.pools_statistics else 1
            for team in teams:
                if scale in team.measures:
                    series = Series(
                        _arranged(signals, chunk, team, n_offsets),
                        n_pooled,
                        team.channels.shape[1],
                        kind.spacing(scale),
                        kind.rounds(scale),
                        _traits_of(traits, team, n_offsets),
                        kind.is_differenced,
                    )
                    for measure, columns in team.measures[scale]:
                        _write(measure, series, n_offsets // n_pooled, columns, found)
        for team in teams:
            for measure, columns in team.relative:
                signals = _arranged(chunk.signals, chunk, team, 1)
                size, own_traits = team.channels.shape[1], _traits_of(traits, team, 1)
                _subtract(
                    measure,
                    Series(signals, 1, size, 1, False, own_traits),
                    columns,
                    found,
                )


def _arranged(
    signals: Stretches, chunk: Chunk, team: _Team, n_offsets: int
) -> Stretches:
    """Reorder by window, group, offset and channel what came by channel and offset."""
    members = team.members
    if members is None:
        if n_offsets == 1 or team.channels.shape[1] == 1:
            return signals
        members = np.arange(chunk.n_channels).reshape(team.channels.shape)
    places = n_offsets * chunk.places(members)[:, None] + np.arange(n_offsets)[:, None]
    return signals.take(places.ravel())


def _traits_of(traits: Traits, team: _Team, n_offsets: int) -> Traits:
    def of_signals(trait: Trait) -> Floats:
        of_groups = traits(trait).take(team.channels[:, None], axis=1)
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
