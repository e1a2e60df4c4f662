"""Mode decompositions as entries of their own, which all measures share.

Only the caller uses the cache. Workers, which may be on other machines, are first sent
the signals to decompose, and then the decompositions along with their jobs.
"""

import math
import struct
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from typing import Any

import numpy as np

from skentropy._cache.feature_cache import FeatureCache
from skentropy._cache.keys import key_of
from skentropy._cache.store import MODES, Entries
from skentropy._engine import jobs as plain
from skentropy._engine.jobs import Job, Receiver
from skentropy._engine.plan import Plan
from skentropy._engine.workers import call_each
from skentropy._input.selection import CHUNK_SAMPLES
from skentropy._signals import Chunk
from skentropy._typing import Floats
from skentropy.coarse_graining import EMD
from skentropy.decomposition._extraction import decompose
from skentropy.decomposition._validation import Options

# An entry starts with the number of modes that it serves: inf if there are no more.
_DEPTH = struct.Struct("<d")
_JOBS_A_WORKER = 8

Task = tuple[Floats, Options]


def _key(signal: Floats, options: Options) -> bytes:
    setting = signal.shape, tuple(options._replace(max_modes=None))
    return key_of(repr(setting).encode(), signal.tobytes())


def _depth(options: Options) -> float:
    return math.inf if options.max_modes is None else options.max_modes


def _make_entries(tasks: dict[bytes, Task]) -> Entries:
    entries = {}
    for key, (signal, options) in tasks.items():
        components, depth = decompose(signal, options), _depth(options)
        depth = depth if len(components) > depth else math.inf
        entries[key] = _DEPTH.pack(depth) + components.astype("<f8").tobytes()
    return entries


class _StoredModes:
    """Stands in for `decompose`. Further modes than are asked for change no sum."""

    def __init__(self, entries: Entries) -> None:
        self._entries = entries

    def __call__(self, signal: Floats, options: Options) -> Floats:
        entry = self._entries[_key(signal, options)]
        return np.frombuffer(entry, "<f8", -1, _DEPTH.size).reshape(-1, *signal.shape)


def _tasks(plan: Plan, chunk: Chunk) -> Iterator[Task]:
    """Give all that a plan will decompose."""
    for each_pass in plan.passes:
        if isinstance(kind := each_pass.coarse_graining, EMD):
            options = kind._options_for(each_pass.scales)
            for prepared, _ in each_pass.prepare(plan.in_steps(chunk)):
                for places in kind._stacks(prepared.signals, prepared.n_channels):
                    yield prepared.signals.values[places], options


def _with_stored_modes(plan: Plan, stored: _StoredModes) -> Plan:
    methods = []
    for method in plan.methods:
        if isinstance(method.coarse_graining, EMD):
            kind: Any = copy(method.coarse_graining)
            kind._decompose = stored
            method = replace(method, coarse_graining=kind)
        methods.append(method)
    return Plan(methods, plan.channels)


def _obtain(tasks: dict[bytes, Task], n_workers: int, cache: FeatureCache) -> Entries:
    def suffices(key: bytes, entry: bytes) -> bool:
        return _DEPTH.unpack_from(entry)[0] >= _depth(tasks[key][1])

    def make(missing: list[bytes], _: Entries, put: Callable[[Entries], None]) -> None:
        n_parts = min(_JOBS_A_WORKER * n_workers, len(missing))
        parts = (
            ({k: tasks[k] for k in missing[at::n_parts]},) for at in range(n_parts)
        )
        call_each(_make_entries, parts, n_workers, lambda _, made: put(made))

    return cache._obtain(MODES, tasks, suffices, make)


def _run_wave(
    jobs: Sequence[Job], n_workers: int, receive: Receiver, cache: FeatureCache
) -> None:
    chunks, keys = [job.read() for job in jobs], []
    tasks: dict[bytes, Task] = {}
    for job, chunk in zip(jobs, chunks, strict=True):
        keys.append(own := list[bytes]())
        for task in _tasks(job.plan, chunk):
            own.append(key := _key(*task))
            tasks[key] = max(task, tasks.get(key, task), key=lambda t: _depth(t[1]))
    entries = _obtain(tasks, n_workers, cache)
    plans = (
        _with_stored_modes(job.plan, _StoredModes({key: entries[key] for key in own}))
        for job, own in zip(jobs, keys, strict=True)
    )
    arguments = zip(plans, chunks, strict=True)
    call_each(
        Plan.compute, arguments, n_workers, lambda at, rows: receive(jobs[at], rows)
    )


def _waves(jobs: Sequence[Job], n_workers: int) -> Iterator[list[Job]]:
    """Take so few jobs at a time that their decompositions fit in memory."""
    wave, n_samples = [], 0
    for job in jobs:
        wave.append(job)
        lengths = job.selection.windows.lengths[job.indices]
        n_samples += job.plan.n_channels * int(lengths.sum())
        is_full = n_samples >= n_workers * CHUNK_SAMPLES and len(wave) >= n_workers
        if is_full or len(wave) == _JOBS_A_WORKER * n_workers or job is jobs[-1]:
            yield wave
            wave, n_samples = [], 0


def run(
    jobs: Sequence[Job], n_workers: int, receive: Receiver, cache: FeatureCache
) -> None:
    """Do the jobs, and decompose nothing that the cache has."""
    kinds = (each_pass.coarse_graining for job in jobs for each_pass in job.plan.passes)
    if not any(isinstance(kind, EMD) for kind in kinds):
        return plain.run(jobs, n_workers, receive)
    for wave in _waves(jobs, n_workers):
        _run_wave(wave, n_workers, receive, cache)
