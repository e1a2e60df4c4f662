"""A batch through the cache: find the values that it lacks, and compute only those."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from skentropy._cache import decompositions, format_1
from skentropy._cache.entries import EntryLayout, header_of
from skentropy._cache.feature_cache import FeatureCache
from skentropy._cache.keys import channel_digests, entry_keys
from skentropy._cache.store import CURVES, Entries
from skentropy._engine.jobs import Job, Receiver, split
from skentropy._engine.method import Method
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._engine.progress import Progress
from skentropy._typing import Ints

# A round's entries are in memory together, and its windows keep the workers busy.
_ENTRIES_A_ROUND, _VALUES_A_ROUND = 2**14, 2**21


class _Missing(NamedTuple):
    """What some groups lack, whose entries have the same layout and header."""

    layout: int
    header: bytes
    groups: tuple[int, ...]


class CachedRun:
    """Fills the rows of a whole batch, and counts its distinct windows."""

    def __init__(
        self,
        whole: Job,
        features: Features,
        cache: FeatureCache,
        n_workers: int,
        advance: Progress,
    ) -> None:
        self._whole, self._features, self._cache = whole, features, cache
        self._n_workers, self._advance = n_workers, advance
        self._layouts = EntryLayout.all_of(whole.plan.methods)
        self._digests = channel_digests(whole.selection)
        self._is_missed = np.zeros(len(whole.indices), bool)

    def fill(self) -> None:
        """Write every row."""
        first_of: dict[bytes, int] = {}
        originals = np.array(
            [
                first_of.setdefault(own.tobytes(), at)
                for at, own in enumerate(self._digests)
            ]
        )
        distinct = np.array(list(first_of.values()))
        left = format_1.fill(
            self._whole._replace(indices=distinct), self._features, self._cache
        )
        self._settle(len(distinct) - len(left))

        n_entries = sum(len(layout.groups) for layout in self._layouts)
        size = min(
            _ENTRIES_A_ROUND // n_entries, _VALUES_A_ROUND // self._whole.plan.n_columns
        )
        size = max(size, self._n_workers)
        for start in range(0, len(left), size):
            self._fill_round(left[start : start + size])

        repeats = np.flatnonzero(originals != self._whole.indices)
        for each in self._features:
            each[repeats] = each[originals[repeats]]
        self._advance(len(repeats))

    def _settle(self, n_hits: int) -> None:
        self._cache._count(hits=n_hits)
        self._advance(n_hits)

    def _fill_round(self, windows: Ints) -> None:
        keys = [
            entry_keys(layout.methods, self._digests[windows])
            for layout in self._layouts
        ]
        layouts: dict[bytes, EntryLayout] = {}
        for own, layout in zip(keys, self._layouts, strict=True):
            layouts |= dict.fromkeys(own, layout)

        def suffices(key: bytes, entry: bytes) -> bool:
            return not len(layouts[key].shortfall(header_of(entry)).places)

        def make(missing: list[bytes], found: Entries, put: Callable) -> None:
            short = {key: found.get(key, b"") for key in missing}
            self._make(windows, keys, short, put)

        entries = self._cache._obtain(CURVES, layouts, suffices, make)
        for own, layout in zip(keys, self._layouts, strict=True):
            layout.write([entries[key] for key in own], self._features, windows)
        self._settle(len(windows) - int(self._is_missed[windows].sum()))

    def _make(
        self,
        windows: Ints,
        keys: list[list[bytes]],
        short: Entries,
        put: Callable[[Entries], None],
    ) -> None:
        """Compute what the entries in `short` lack, and store them job by job."""
        jobs: list[Job] = []
        missing_parts_of: dict[int, tuple[_Missing, ...]] = {}
        for missing_parts, alike in self._missing_parts(windows, keys, short).items():
            own_jobs = split(self._job(missing_parts, np.array(alike)), self._n_workers)
            missing_parts_of |= dict.fromkeys(map(id, own_jobs), missing_parts)
            jobs += own_jobs

        def completed(part: _Missing, indices: Ints) -> Iterator[tuple[bytes, bytes]]:
            own_windows = indices.repeat(len(part.groups))
            groups = np.tile(part.groups, len(indices))
            n_groups = len(self._layouts[part.layout].groups)
            places = np.searchsorted(windows, own_windows) * n_groups + groups
            own_keys = [keys[part.layout][place] for place in places.tolist()]
            entries = self._layouts[part.layout].extended(
                [short[key] for key in own_keys], self._features, own_windows, groups
            )
            return zip(own_keys, entries, strict=True)

        def receive(job: Job, rows: Features) -> None:
            job.write(rows, self._features)
            if job.is_last:
                missing_parts = missing_parts_of[id(job)]
                put(
                    dict(
                        pair
                        for part in missing_parts
                        for pair in completed(part, job.indices)
                    )
                )
                n_new = len(job.indices) - int(self._is_missed[job.indices].sum())
                self._is_missed[job.indices] = True
                self._cache._count(misses=n_new)
                self._advance(n_new)

        self._run(jobs, receive)

    def _run(self, jobs: Sequence[Job], receive: Receiver) -> None:
        decompositions.run(jobs, self._n_workers, receive, self._cache)

    def _missing_parts(
        self, windows: Ints, keys: list[list[bytes]], short: Entries
    ) -> dict[tuple[_Missing, ...], list[int]]:
        """Sort the windows by what they lack, as those alike are computed together."""
        headers = {key: header_of(entry) for key, entry in short.items()}
        each_layout = [
            zip(*[map(headers.get, own)] * len(layout.groups), strict=True)
            for own, layout in zip(keys, self._layouts, strict=True)
        ]
        alike: dict[tuple, list[int]] = {}
        for window, *state in zip(windows.tolist(), *each_layout, strict=True):
            alike.setdefault(tuple(state), []).append(window)
        wanted = {tuple(_missing_parts_of(state)): own for state, own in alike.items()}
        wanted.pop((), None)
        return wanted

    def _job(self, missing_parts: tuple[_Missing, ...], indices: Ints) -> Job:
        """Cut the plan down to the groups and scales that are wanted."""
        methods = []
        for layout, header, groups in missing_parts:
            places = self._layouts[layout].shortfall(header).scales
            for method, own in zip(self._layouts[layout].methods, places, strict=True):
                if own:
                    methods.append(
                        replace(
                            method,
                            groups=method.groups[list(groups)],
                            scales=tuple(method.scales[place] for place in own),
                            columns=method.columns[list(groups)][..., own],
                        )
                    )
        whole = self._whole._replace(indices=indices)
        if sum(method.columns.size for method in methods) == whole.plan.n_columns:
            return whole
        return _reduced(whole, methods)


def _missing_parts_of(
    state: tuple[tuple[bytes | None, ...], ...],
) -> Iterator[_Missing]:
    """Read a header, or None if there is nothing to do, for each layout and group."""
    for layout, headers in enumerate(state):
        groups: dict[bytes, list[int]] = {}
        for group, header in enumerate(headers):
            if header is not None:
                groups.setdefault(header, []).append(group)
        yield from (
            _Missing(layout, header, tuple(own)) for header, own in groups.items()
        )


def _reduced(whole: Job, methods: list[Method]) -> Job:
    """Give a job that has only these methods' channels and values."""
    if any(method.coarse_graining.is_joint for method in methods):
        channels = np.arange(whole.plan.n_channels)
    else:
        channels = np.unique(np.concatenate([each.groups.ravel() for each in methods]))
    columns = np.sort(np.concatenate([each.columns.ravel() for each in methods]))
    renumbered = [
        replace(
            method,
            groups=np.searchsorted(channels, method.groups),
            columns=np.searchsorted(columns, method.columns),
            train_sd=None if method.train_sd is None else method.train_sd[channels],
        )
        for method in methods
    ]
    selection = whole.selection
    if len(channels) < selection.n_channels:
        selection = selection.narrowed(channels)
    return Job(
        Plan(renumbered, [whole.plan.channels[at] for at in channels]),
        selection,
        whole.indices,
        columns,
    )
