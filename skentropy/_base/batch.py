"""A plan over a whole batch, with or without a cache and a progress bar."""

import numpy as np

from skentropy._cache import FeatureCache
from skentropy._cache.sharing import CachedRun
from skentropy._engine.jobs import Job, run, split
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._engine.progress import progress_bar
from skentropy._engine.workers import count_workers
from skentropy._input.selection import Selection


def compute_features(
    plan: Plan,
    selection: Selection,
    n_jobs: int | None,
    cache: FeatureCache | None,
    label: str | None,
) -> Features:
    """Give a row per window, with a progress bar if there is a label for it."""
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
