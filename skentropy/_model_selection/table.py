"""The features of all windows under many plans, each distinct column computed once."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias
from uuid import uuid4
from weakref import WeakKeyDictionary

import numpy as np

from skentropy._base.transformer import WindowTransformer
from skentropy._cache import FeatureCache, decompositions
from skentropy._cache.entries import STORED_VALUE
from skentropy._cache.fingerprints import fingerprint
from skentropy._cache.sharing import CachedRun
from skentropy._engine.jobs import Job, Receiver, split
from skentropy._engine.method import Method
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._engine.progress import progress_bar
from skentropy._input.selection import Selection
from skentropy._typing import Array, Ints

#: Features are computed in blocks of this size; if there are several, they go to disk.
BLOCK_BYTES = 2**26

#: By the `key_of` a plan: a block or its file, and the plan's columns in it.
Table: TypeAlias = dict[bytes, tuple[Array | Path, Ints]]

_FIELDS = "value", "bounded"
_kinds: WeakKeyDictionary[Method, bytes] = WeakKeyDictionary()


class Setting(NamedTuple):
    """An entropy step that was fitted on all windows, and has learned no SD."""

    step: WindowTransformer
    plan: Plan
    selection: Selection
    #: Where its features are to be looked for and stored, if anywhere.
    cache: FeatureCache | None


def _kind(method: Method) -> bytes:
    if method not in _kinds:  # hashing takes longer than looking a fold up
        how = method.measure, method.coarse_graining, method.smoothing, method.train_sd
        _kinds[method] = fingerprint(how)
    return _kinds[method]


def key_of(plan: Plan, selection: Selection) -> bytes:
    """Digest all that decides a window's row, other than the window."""
    each = [
        (_kind(own), own.scales, own.groups.tolist(), own.columns.tobytes())
        for own in plan.methods
    ]
    return sha256(repr((each, _channels(selection), selection.omit)).encode()).digest()


def look_up(entry: tuple[Array | Path, Ints], windows: Ints | slice) -> Features:
    """Give some windows' rows from an entry of a table."""
    block, columns = entry
    own = (np.load(block, "r") if isinstance(block, Path) else block)[columns]
    return Features(*(np.array(own[name].T[windows], order="C") for name in _FIELDS))


def _channels(selection: Selection) -> list[int]:
    return [*map(int, selection.pick(np.arange(selection.windows.n_channels)))]


def _curves(setting: Setting) -> Iterator[tuple[Any, Method, tuple[int, ...], Ints]]:
    """Give each group of each method: its kind, its channels in X and its columns."""
    channels = np.array(_channels(setting.selection))
    for method in setting.plan.methods:
        for group, columns in zip(channels[method.groups], method.columns, strict=True):
            yield _kind(method), method, tuple(group.tolist()), columns


def _merged(settings: Sequence[Setting]) -> tuple[Plan, Selection, list[Ints]]:
    """Give one plan that has every setting's columns once, and where each one's are."""
    channels = list(
        dict.fromkeys(c for own in settings for c in _channels(own.selection))
    )
    curves = [list(_curves(own)) for own in settings]
    examples, scales = {}, {}  # type: Any, Any
    for kind, method, group, _ in (curve for own in curves for curve in own):
        examples[kind] = method
        scales.setdefault((kind, group), set()).update(method.scales)
    alike: dict[Any, list[tuple[int, ...]]] = {}
    for (kind, group), own in scales.items():
        alike.setdefault((kind, len(group), tuple(sorted(own))), []).append(group)

    places = np.zeros(max(channels) + 1, np.int64)
    places[channels] = np.arange(len(channels))
    methods, n_columns = [], 0
    found: dict[Any, tuple[tuple[int, ...], Ints]] = {}
    for (kind, _, own), groups in alike.items():
        shape = len(groups), examples[kind].columns.shape[1], len(own)
        columns = n_columns + np.arange(np.prod(shape)).reshape(shape)
        members, n_columns = places[np.array(groups)], n_columns + columns.size
        methods.append(
            replace(examples[kind], groups=members, scales=own, columns=columns)
        )
        found |= {(kind, g): (own, c) for g, c in zip(groups, columns, strict=True)}

    wanted = [np.empty(own.plan.n_columns, np.int64) for own in settings]
    for own_columns, own_curves in zip(wanted, curves, strict=True):
        for kind, method, group, columns in own_curves:
            all_scales, theirs = found[kind, group]
            own_columns[columns] = theirs[:, np.searchsorted(all_scales, method.scales)]
    windows, omit = settings[0].selection.windows, settings[0].selection.omit
    are_all = channels == [*range(windows.n_channels)]
    selection = Selection(windows, None if are_all else np.array(channels), omit)
    return Plan(methods, channels), selection, wanted


def _n_bytes(setting: Setting) -> int:
    return (
        setting.plan.n_columns * len(setting.selection.windows) * STORED_VALUE.itemsize
    )


def _radius(setting: Setting) -> float:
    return getattr(setting.plan.methods[0].measure, "r", 0.0)


def _blocks(settings: Sequence[Setting]) -> Iterator[list[Setting]]:
    """Sort settings into lists that can be one plan, and that fill a block at most."""
    alike: dict[Any, list[Setting]] = {}
    for own in sorted(settings, key=_radius):  # those of one radius share the most
        is_joint = any(each.coarse_graining.is_joint for each in own.plan.methods)
        decomposed = is_joint and tuple(_channels(own.selection))
        alike.setdefault((own.selection.omit, decomposed), []).append(own)
    for each in alike.values():
        places = np.cumsum([*map(_n_bytes, each)]) // BLOCK_BYTES
        for place in np.unique(places):
            yield [each[at] for at in np.flatnonzero(places == place)]


def _empty(plan: Plan, selection: Selection) -> tuple[Array, Job, Features]:
    """Give a block, the job of filling it, and its features."""
    n_windows = len(selection.windows)
    block = np.empty((plan.n_columns, n_windows), STORED_VALUE)
    features = Features(*(block[name].T for name in _FIELDS))
    return block, Job(plan, selection, np.arange(n_windows)), features


class _Exchange(CachedRun):
    """Reads a setting's cache, and gives it what it lacks from `known` features."""

    def __init__(self, setting: Setting, known: Features | None) -> None:
        assert setting.cache is not None
        self.block, whole, features = _empty(setting.plan, setting.selection)
        super().__init__(whole, features, setting.cache, 1, lambda n_done: None)
        self._known = known

    def _run(self, jobs: Sequence[Job], receive: Receiver) -> None:
        if self._known is None:
            raise LookupError
        for job in jobs:
            at = slice(None) if job.columns is None else job.columns
            rows: Any = (each[job.indices][:, at] for each in self._known)
            receive(job, Features(*rows))


class Tabulator:
    """Checks the windows, and computes what the settings' caches lack.

    Decompositions go to the `spare` cache, and blocks of features beside its file.
    """

    def __init__(self, spare: FeatureCache, n_workers: int, verbose: bool) -> None:
        self._spare, self._n_workers, self._verbose = spare, n_workers, verbose

    def table_of(self, settings: Sequence[Setting], y: Any) -> Table:
        """Leave out whatever raises, so that it does again in its candidates' fits."""
        blocks, table = list(_blocks(settings)), Table()
        is_large = sum(map(_n_bytes, settings)) > BLOCK_BYTES
        for place, own in enumerate(blocks, 1):
            with suppress(Exception):
                plan, selection, _ = _merged(own)
                own[0].step._inspect(selection, plan, is_fit=True, y=y)
                label = f"Entropy, part {place} of {len(blocks)}"
                for block, users in self._features(own, label):
                    kept = self._on_disk(block) if is_large else block
                    for setting, at in users:
                        table[key_of(setting.plan, setting.selection)] = kept, at
                    del block
        return table

    def _on_disk(self, block: Array) -> Path:
        path = Path(str(self._spare.path)).with_name(f"{uuid4().hex}.npy")
        np.save(path, block)
        return path

    def _features(
        self, settings: Sequence[Setting], label: str
    ) -> Iterator[tuple[Array, list[tuple[Setting, Ints]]]]:
        """Give blocks, each with the settings that it serves and their columns."""
        missing = []
        for own in settings:
            try:
                if own.cache is None:
                    raise LookupError
                (stored := _Exchange(own, None)).fill()
            except LookupError:
                missing.append(own)
            else:
                yield stored.block, [(own, np.arange(own.plan.n_columns))]
        if not missing:
            return
        plan, selection, columns = _merged(missing)
        block, whole, features = _empty(plan, selection)

        def receive(job: Job, rows: Features) -> None:
            job.write(rows, features)
            advance(len(job.indices) * job.is_last)

        n_workers, modes = self._n_workers, missing[0].cache or self._spare
        with progress_bar(
            label if self._verbose else None, len(whole.indices)
        ) as advance:
            decompositions.run(split(whole, n_workers), n_workers, receive, modes)
        users = list(zip(missing, columns, strict=True))
        for own, at in users:
            if own.cache is not None:
                _Exchange(own, look_up((block, at), slice(None))).fill()
        yield block, users
