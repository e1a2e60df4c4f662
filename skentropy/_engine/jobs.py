"""Windows dealt into jobs of equal, modest load."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._engine.workers import call_each
from skentropy._input.selection import CHUNK_SAMPLES, Selection
from skentropy._kernels.compiler.parts import CALL_WORK
from skentropy._signals import Chunk
from skentropy._typing import Floats, Ints

# Once glibc has freed so large a block, it keeps a chunk's arrays for the next rather
# than have the system clear new pages, which can take most of the time. Once is enough.
np.empty(4 * CHUNK_SAMPLES)


class Job(NamedTuple):
    """A plan, and the windows and columns of the result that it fills."""

    plan: Plan
    selection: Selection
    indices: Ints
    #: None for all.
    columns: Ints | None = None
    #: False if the next job has further channels of these windows.
    is_last: bool = True

    def read(self) -> Chunk:
        """Give the windows."""
        selection = self.selection
        if len(self.indices) == len(selection.windows) and selection.is_one_chunk:
            return selection.read()  # which the check of the samples has kept
        return selection.read(self.indices)

    def write(self, rows: Features, features: Features) -> None:
        """Put the rows in their place."""
        at, columns = self.indices, self.columns
        where = at if columns is None else (at[:, None], columns)
        features.values[where], features.bounded[where] = rows


Receiver: TypeAlias = Callable[[Job, Features], None]


def run(jobs: Sequence[Job], n_workers: int, receive: Receiver) -> None:
    """Do the jobs, reading each one's windows only when a worker will soon be free."""
    arguments = ((job.plan, job.read()) for job in jobs)
    call_each(
        Plan.compute, arguments, n_workers, lambda at, rows: receive(jobs[at], rows)
    )


def split(job: Job, n_workers: int) -> list[Job]:
    """Split a job, whose indices rise, by window and, if they are wide, by channel."""
    tiles = _tiles(job)
    return [
        tile._replace(indices=indices, is_last=tile is tiles[-1])
        for indices in _chunks(job, n_workers)
        for tile in tiles
    ]


def _chunks(job: Job, n_workers: int) -> list[Ints]:
    """Deal the windows in order of length; a single chunk keeps their order."""
    lengths = job.selection.windows.lengths[job.indices]
    order = np.argsort(lengths, kind="stable")
    loads = _loads(job.plan, lengths[order])
    n_chunks = math.ceil(loads.sum() / n_workers) * n_workers
    places = (loads.cumsum() - loads / 2) * (n_chunks / loads.sum()) // 1
    if places[0] == places[-1]:
        return [job.indices]
    return np.split(job.indices[order], np.flatnonzero(np.diff(places)) + 1)


def _loads(plan: Plan, lengths: Ints) -> Floats:
    """Give the share of a chunk that a window fills, for rising lengths."""
    samples = np.maximum(plan.n_channels * lengths, plan.n_columns)
    # Work rises smoothly with length, and is slow to estimate for thousands.
    low, high = max(int(lengths[0]), 1), max(int(lengths[-1]), 1)
    probes = [low << step for step in range((high // low).bit_length())]
    probes += [high] * (high > probes[-1])
    work = np.interp(lengths, probes, [plan.work(n) for n in probes])
    return np.minimum(np.maximum(samples / CHUNK_SAMPLES, work / CALL_WORK), 1.0)


def _tiles(job: Job) -> list[Job]:
    runs = job.selection.runs_of_channels()
    if len(runs) == 1 or not job.plan.is_per_channel:
        return [job]
    tiles = []
    for channels in runs:
        plan, columns = job.plan.narrowed(channels)
        columns = columns if job.columns is None else job.columns[columns]
        tiles.append(Job(plan, job.selection.narrowed(channels), job.indices, columns))
    return tiles
