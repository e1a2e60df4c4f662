"""A method over a whole batch: chunks, workers, the cache and the progress bar."""

import math
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from joblib import Parallel, delayed, effective_n_jobs

from skentropy._engine.cache import FeatureCache
from skentropy._engine.cache_entries import decode, encode, setting_digest, window_keys
from skentropy._engine.method import Features, Method
from skentropy._engine.progress import Progress, progress_bar
from skentropy._engine.windows import CHUNK_SAMPLES, Windows
from skentropy._kernels.parts import CALL_WORK
from skentropy._typing import Floats, Ints

_WAIT_SECONDS = 0.02


@dataclass(frozen=True)
class Batch:
    """Some channels of checked windows, and the method to apply to them."""

    method: Method
    windows: Windows
    channels: Sequence[int]

    def train_sd(self) -> Floats:
        """Give the root of the mean window variance, shape (n_bands, n_channels)."""
        each = np.empty((len(self.windows), len(self.method.bands), len(self.channels)))
        for indices in self.windows.chunks():
            each[indices] = self.method.standard_deviations(self._read(indices))
        n_known = np.maximum((~np.isnan(each)).sum(axis=0), 1)
        # hypot adds squares without underflow; sorted, in any order of windows.
        return np.hypot.reduce(np.sort(np.nan_to_num(each), axis=0)) / np.sqrt(n_known)

    def features(
        self, n_jobs: int | None, cache: FeatureCache | None, label: str | None
    ) -> Features:
        """Give a row per window, with a progress bar if there is a label for it."""
        shape = len(self.windows), math.prod(self.method.shape)
        features = Features(np.empty(shape), np.empty(shape, bool))
        n_workers = effective_n_jobs(n_jobs)
        with progress_bar(label, len(self.windows)) as advance:
            if cache is None:
                found = self._computed(np.arange(len(self.windows)), n_workers, advance)
            else:
                found = self._through_cache(cache, n_workers, advance)
            for indices, rows in found:
                features.values[indices], features.bounded[indices] = rows
        return features

    def _read(self, indices: Ints) -> Floats:
        return self.windows.read(indices, self.channels)

    def _chunks(self, indices: Ints, n_workers: int) -> Iterator[Ints]:
        n_columns = math.prod(self.method.shape)
        for alike in self.windows.by_length(indices):
            n_times = int(self.windows.lengths[alike[0]])
            n_chunks = 1
            if len(alike) > 1:
                by_size = max(len(self.channels) * n_times, n_columns) / CHUNK_SAMPLES
                by_work = self.method.work(n_times) / CALL_WORK
                n_chunks = math.ceil(len(alike) * max(by_size, by_work))
            if len(alike) * n_workers > len(
                indices
            ):  # no other length fills the workers
                n_chunks = math.ceil(n_chunks / n_workers) * n_workers
            yield from np.array_split(alike, min(n_chunks, len(alike)))

    def _computed(
        self, indices: Ints, n_workers: int, advance: Progress
    ) -> Iterator[tuple[Ints, Features]]:
        chunks = list(self._chunks(indices, n_workers))
        results: Iterable[Features]
        if n_workers == 1:
            results = (self.method.compute(self._read(chunk)) for chunk in chunks)
        else:
            tasks = (
                delayed(self.method.compute)(self._read(chunk)) for chunk in chunks
            )
            results = _workers(n_workers)(tasks)
        for chunk, rows in zip(chunks, results, strict=True):
            advance(len(chunk))
            yield chunk, rows

    def _through_cache(
        self, cache: FeatureCache, n_workers: int, advance: Progress
    ) -> Iterator[tuple[Ints, Features]]:
        setting = setting_digest(self.method)
        keys = [b""] * len(self.windows)
        for indices in self.windows.chunks():
            own_keys = window_keys(setting, self._read(indices))
            for index, key in zip(indices, own_keys, strict=True):
                keys[index] = key

        pending: dict[bytes, list[int]] = {}
        for index, key in enumerate(keys):
            pending.setdefault(key, []).append(index)

        def deliver(entries: dict[bytes, bytes]) -> tuple[Ints, Features]:
            owners = [(index, key) for key in entries for index in pending.pop(key)]
            rows = decode([entries[key] for _, key in owners])
            return np.array([index for index, _ in owners]), rows

        while pending:
            with cache._claim(pending) as claim:
                if claim.found:
                    indices, rows = deliver(claim.found)
                    advance(len(indices))
                    yield indices, rows
                if claim.missing:
                    firsts = np.array([pending[key][0] for key in claim.missing])
                    for chunk, rows in self._computed(firsts, n_workers, advance):
                        own_keys = [keys[index] for index in chunk]
                        entries = dict(zip(own_keys, encode(rows), strict=True))
                        claim.store(entries)
                        indices, rows = deliver(entries)
                        advance(len(indices) - len(chunk))
                        yield indices, rows
                elif not claim.found:  # others are computing the rest
                    time.sleep(_WAIT_SECONDS)


def _workers(n_workers: int) -> Parallel:
    # Chunks are already of the right size, and too small to gain from a shared file.
    options = {"prefer": "threads", "batch_size": 1, "max_nbytes": None}
    try:
        return Parallel(n_workers, return_as="generator", **options)
    except ValueError:  # some backends only return lists
        return Parallel(n_workers, **options)
