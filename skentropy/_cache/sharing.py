"""A batch through the cache: find the cells that it lacks, and compute only those."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from skentropy._cache import decompositions, released
from skentropy._cache.entries import Codec, header_of
from skentropy._cache.feature_cache import FeatureCache
from skentropy._cache.keys import Bundle, channel_digests
from skentropy._cache.store import CURVES, Entries
from skentropy._engine.family import Features
from skentropy._engine.jobs import Job, split
from skentropy._engine.method import Method
from skentropy._engine.plan import Plan
from skentropy._engine.progress import Progress
from skentropy._typing import Ints

# A round's entries are in memory together, and its windows keep the workers busy.
_ENTRIES_A_ROUND, _CELLS_A_ROUND = 2**14, 2**21


class _Want(NamedTuple):
    """Some groups of a bundle, whose entries have the same header."""

    bundle: int
    header: bytes
    groups: tuple[int, ...]


class SharedRun:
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
        self._bundles = Bundle.all_of(whole.plan)
        self._codecs = [Codec(bundle.methods) for bundle in self._bundles]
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
        left = released.fill(
            self._whole._replace(indices=distinct), self._features, self._cache
        )
        self._settle(len(distinct) - len(left))

        n_entries = sum(len(bundle.groups) for bundle in self._bundles)
        size = min(
            _ENTRIES_A_ROUND // n_entries, _CELLS_A_ROUND // self._whole.plan.n_columns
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
        keys = [bundle.keys(self._digests[windows]) for bundle in self._bundles]
        codecs: dict[bytes, Codec] = {}
        for own, codec in zip(keys, self._codecs, strict=True):
            codecs |= dict.fromkeys(own, codec)

        def suffices(key: bytes, entry: bytes) -> bool:
            return not len(codecs[key].shortfall(header_of(entry)).cells)

        def make(missing: list[bytes], found: Entries, put: Callable) -> None:
            short = {key: found.get(key, b"") for key in missing}
            self._make(windows, keys, short, put)

        entries = self._cache._obtain(CURVES, codecs, suffices, make)
        for own, codec in zip(keys, self._codecs, strict=True):
            codec.write([entries[key] for key in own], self._features, windows)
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
        wants_of: dict[int, tuple[_Want, ...]] = {}
        for wants, alike in self._wants(windows, keys, short).items():
            own_jobs = split(self._job(wants, np.array(alike)), self._n_workers)
            wants_of |= dict.fromkeys(map(id, own_jobs), wants)
            jobs += own_jobs

        def completed(want: _Want, indices: Ints) -> Iterator[tuple[bytes, bytes]]:
            own_windows = indices.repeat(len(want.groups))
            groups = np.tile(want.groups, len(indices))
            n_groups = len(self._bundles[want.bundle].groups)
            places = np.searchsorted(windows, own_windows) * n_groups + groups
            own_keys = [keys[want.bundle][place] for place in places.tolist()]
            entries = self._codecs[want.bundle].extended(
                [short[key] for key in own_keys], self._features, own_windows, groups
            )
            return zip(own_keys, entries, strict=True)

        def receive(job: Job, rows: Features) -> None:
            job.write(rows, self._features)
            if job.is_last:
                wants = wants_of[id(job)]
                put(
                    dict(
                        pair for want in wants for pair in completed(want, job.indices)
                    )
                )
                n_new = len(job.indices) - int(self._is_missed[job.indices].sum())
                self._is_missed[job.indices] = True
                self._cache._count(misses=n_new)
                self._advance(n_new)

        decompositions.run(jobs, self._n_workers, receive, self._cache)

    def _wants(
        self, windows: Ints, keys: list[list[bytes]], short: Entries
    ) -> dict[tuple[_Want, ...], list[int]]:
        """Sort the windows by what they lack, as those alike are computed together."""
        headers = {key: header_of(entry) for key, entry in short.items()}
        each_bundle = [
            zip(*[map(headers.get, own)] * len(bundle.groups), strict=True)
            for own, bundle in zip(keys, self._bundles, strict=True)
        ]
        alike: dict[tuple, list[int]] = {}
        for window, *state in zip(windows.tolist(), *each_bundle, strict=True):
            alike.setdefault(tuple(state), []).append(window)
        wanted = {tuple(_wants_of(state)): own for state, own in alike.items()}
        wanted.pop((), None)
        return wanted

    def _job(self, wants: tuple[_Want, ...], indices: Ints) -> Job:
        """Cut the plan down to the groups and scales that are wanted."""
        methods = []
        for bundle, header, groups in wants:
            places = self._codecs[bundle].shortfall(header).scales
            for method, own in zip(self._bundles[bundle].methods, places, strict=True):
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


def _wants_of(state: tuple[tuple[bytes | None, ...], ...]) -> Iterator[_Want]:
    """Read a header, or None if there is nothing to do, for each bundle and group."""
    for bundle, headers in enumerate(state):
        groups: dict[bytes, list[int]] = {}
        for group, header in enumerate(headers):
            if header is not None:
                groups.setdefault(header, []).append(group)
        yield from (_Want(bundle, header, tuple(own)) for header, own in groups.items())


def _reduced(whole: Job, methods: list[Method]) -> Job:
    """Give a job that has only these methods' channels and cells."""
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
    return Job(Plan(renumbered, len(channels)), selection, whole.indices, columns)
