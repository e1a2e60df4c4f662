"""The rows of `EntropyFeatures`, its subsets, and the measures between channels."""

import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec
from itertools import combinations, permutations
from pathlib import Path

import infomeasure
import numpy as np
from cases import Case
from signals import vibration, white
from statsmodels.tsa.stattools import grangercausalitytests
from threadpoolctl import threadpool_limits
from timing import AgainstPeers, Result, best_seconds

import skentropy as se

sys.path.append(str(Path(__file__).parents[1]))
from comparison.rows import bank, minirocket
from recordings.tasks import TASKS

#: Of three different series, each among the slowest to make and to measure.
_COSTLY = "log_covariance", "log_power", "attention"


def _against_minirocket(folder: Path | None) -> Result:
    """Fit and transform each task once, in turns, and add up the times."""
    tasks = (load(folder).X for load in TASKS.values()) if folder else [vibration(None)]
    seconds, n_windows = np.zeros(2), 0
    for X in tasks:
        n_windows += len(X)
        for place, compute in enumerate([bank, minirocket]):
            with threadpool_limits(1):
                compute(X[:2])  # compiles
                start = time.process_time()
                compute(X)
                seconds[place] += time.process_time() - start
    ours, theirs = (seconds / n_windows).tolist()
    return Result(ours, "MiniRocket", theirs)


def _against_the_whole(X: np.ndarray) -> Result:
    whole = se.EntropyFeatures().fit(X)
    names = whole.get_feature_names_out()
    ends = [
        at for at, name in enumerate(names) if name.endswith(("band1", "envelope1"))
    ]
    places = [next(at for at in ends if names[at].startswith(m)) for m in _COSTLY]
    subset = whole.subset(places)
    np.testing.assert_array_equal(subset.transform(X), whole.transform(X)[:, places])
    few, every = best_seconds(partial(subset.transform, X), partial(whole.transform, X))
    return Result(few / len(X), "all columns", every / len(X))


def _granger(a: np.ndarray, b: np.ndarray) -> float:
    statistic = grangercausalitytests(np.c_[b, a], [3])[3][0]["lrtest"][0]
    return statistic / (2 * (len(a) - 3))


def _of_pairs(measure: Callable, pairs: Callable, window: np.ndarray) -> list[float]:
    return [measure(a, b) for a, b in pairs(window, 2)]


def rows(folder: Path | None) -> Iterator[Case]:
    """Give the rows; that of MiniRocket needs aeon, and takes about a minute."""
    if find_spec("aeon"):
        name = f"`EntropyFeatures`, {'the 16 tasks' if folder else 'bearings'}"
        yield Case(name, partial(_against_minirocket, folder), 2.5, 10)
    X = white(16, 19, 1000)
    for shape, windows in [("2 × 2,048", vibration(folder)), ("19 × 1,000", X)]:
        run = partial(_against_the_whole, windows)
        yield Case(f"A `subset` of three costly columns, {shape}", run, 4, 20)
    ordinal = {"approach": "ordinal", "embedding_dim": 3}
    for name, estimator, peer, measure, pairs in [
        (
            "Ordinal mutual information",
            se.MultiscaleMutualInformation(1, kind="ordinal"),
            "infomeasure",
            partial(infomeasure.mutual_information, **ordinal),
            combinations,
        ),
        (
            "Ordinal transfer entropy",
            se.MultiscaleTransferEntropy(1, kind="ordinal"),
            "infomeasure",
            partial(infomeasure.transfer_entropy, **ordinal),
            permutations,
        ),
        (
            "Gaussian transfer entropy",
            se.MultiscaleTransferEntropy(1),
            "statsmodels",
            _granger,
            permutations,
        ),
    ]:
        run = AgainstPeers(estimator, X, {peer: partial(_of_pairs, measure, pairs)})
        yield Case(f"{name}, all pairs of 19 × 1,000", run, 20, 100)
