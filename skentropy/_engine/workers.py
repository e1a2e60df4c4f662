"""Calls shared among joblib's workers, which are threads by default."""

from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import islice, starmap
from typing import Any

from joblib import Parallel, delayed
from joblib.parallel import get_active_backend

_CALLS_A_ROUND = 8


def count_workers(n_jobs: int | None) -> int:
    """Give the number of workers that `n_jobs` stands for."""
    if n_jobs is None:
        backend, n_jobs = get_active_backend()
        n_jobs = n_jobs or backend.default_n_jobs
    if n_jobs == 1:
        return 1
    # joblib.effective_n_jobs asks loky, which has one worker in a daemonic process.
    return get_active_backend(prefer="threads")[0].effective_n_jobs(n_jobs)


def call_each(
    function: Callable[..., Any],
    arguments: Iterable[tuple],
    n_workers: int,
    receive: Callable[[int, Any], None],
) -> None:
    """Make the calls, and pass on each one's place and result, in order."""
    results: Iterable[Any]
    if n_workers == 1:
        results = starmap(function, arguments)
    elif hasattr(get_active_backend()[0], "client"):
        results = _in_rounds(starmap(delayed(function), arguments), n_workers)
    else:
        results = _parallel(n_workers)(starmap(delayed(function), arguments))
    try:
        for place, result in enumerate(results):
            receive(place, result)
    except BaseException as error:
        if isinstance(results, Generator):  # under a kept traceback it would work on
            results.throw(error)
        raise


def _in_rounds(calls: Iterator[Any], n_workers: int) -> Iterator[Any]:
    """Make the arguments in this thread, a few for each worker at a time.

    joblib would make them in dask's event loop, which then could not compute the dask
    array that they are read from.
    """
    while some := list(islice(calls, _CALLS_A_ROUND * n_workers)):
        yield from _parallel(n_workers)(some)


def _parallel(n_workers: int) -> Parallel:
    # Chunks are already of the right size, and too small to gain from a shared file.
    options = {"prefer": "threads", "batch_size": 1, "max_nbytes": None}
    try:
        return Parallel(n_workers, return_as="generator", **options)
    except ValueError:  # some backends only return lists
        return Parallel(n_workers, **options)
