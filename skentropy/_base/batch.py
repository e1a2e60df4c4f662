"""A plan over a whole batch, with or without a cache and a progress bar."""

from abc import ABC, abstractmethod
from contextlib import AbstractContextManager

import numpy as np

from skentropy._cache import FeatureCache
from skentropy._cache.sharing import CachedRun
from skentropy._engine.jobs import Job, run, split
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._engine.progress import progress_bar
from skentropy._engine.workers import count_workers
from skentropy._input.selection import Selection


class SearchCache(FeatureCache, ABC):
    """What a step has for its cache while a search shares its work with others."""

    @abstractmethod
    def holding_warnings(self) -> AbstractContextManager[None]:
        """Keep warnings for the end of the search."""

    @abstractmethod
    def skips_checks(
        self, plan: Plan, selection: Selection, did_fit: bool | None
    ) -> bool:
        """Tell whether others check these windows; `did_fit` check its own, if over."""

    @abstractmethod
    def look_up(self, plan: Plan, selection: Selection) -> Features | None:
        """Give the rows, if the search has them."""

    @abstractmethod
    def in_reach(self) -> FeatureCache | None:
        """Give the cache for the other rows."""


def compute_features(
    plan: Plan,
    selection: Selection,
    n_jobs: int | None,
    cache: FeatureCache | None,
    label: str | None,
) -> Features:
    """Give a row per window, with a progress bar if there is a label for it."""
    if isinstance(cache, SearchCache):
        if (found := cache.look_up(plan, selection)) is not None:
            return found
        cache = cache.in_reach()
    n_windows = len(selection.windows)
    if n_windows == 1 and selection.is_one_chunk and cache is None and not label:
        return plan.compute(selection.read())
    shape, n_workers = (n_windows, plan.n_columns), count_workers(n_jobs)
    features = Features(np.empty(shape), np.empty(shape, bool))
    whole = Job(plan, selection, np.arange(n_windows))

    def receive(job: Job, rows: Features) -> None:
        job.write(rows, features)
        advance(len(job.indices) * job.is_last)

    with progress_bar(label, n_windows) as advance:
        if cache is None:
            run(split(whole, n_workers), n_workers, receive)
        else:
            CachedRun(whole, features, cache, n_workers, advance).fill()
    return features
