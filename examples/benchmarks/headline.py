"""The rows that matter most: a search, the main job, and calls on one series."""

import sys
from collections.abc import Callable, Iterator
from functools import partial
from math import log2
from pathlib import Path

import antropy
import numpy as np
import peers
import signals
from cases import Case, against_antropy
from signals import white
from sklearn.linear_model import RidgeClassifier
from sklearn.model_selection import GridSearchCV, LeaveOneGroupOut
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler
from timing import AgainstPeers, Result, best_seconds, median_pair

import skentropy as se
from skentropy.datasets import make_bearing_faults

sys.path.append(str(Path(__file__).parents[1]))
from recordings import cwru

M_BY_R = {"entropy__m": [1, 2, 3], "entropy__r": [0.1, 0.15, 0.2, 0.25, 0.3]}


def bearings(folder: Path | None) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Give 1,044 windows of 2 × 2,048 samples, their faults and their four loads."""
    if folder is not None:
        found = cwru.load(folder / "cwru")
        return found.X, found.y, found.groups
    X, y, _ = se.make_windows(*make_bearing_faults(random_state=0), length=2048)
    chosen = np.arange(1044) % len(X)
    return X[chosen], y[chosen], np.arange(1044) % 4


def search_of(
    entropy: object, grid: dict, cls: type = se.EntropyGridSearchCV
) -> GridSearchCV:
    """Give a search with a scaler and a ridge classifier, leaving one load out."""
    steps = [("entropy", entropy), ("scale", StandardScaler())]
    model = Pipeline([*steps, ("ridge", RidgeClassifier())])
    return cls(model, grid, cv=LeaveOneGroupOut())


def _whole_search(cls: type, folder: Path | None) -> Result:
    X, y, loads = bearings(folder)
    search = search_of(cls(), M_BY_R)
    plain = search_of(cls(cache=se.FeatureCache()), M_BY_R, GridSearchCV)
    ours, theirs = (own.fit(X, y, groups=loads).cv_results_ for own in (search, plain))
    for name in (f"split{split}_test_score" for split in range(4)):
        np.testing.assert_array_equal(ours[name], theirs[name])
    seconds = median_pair(
        lambda: search.fit(X, y, groups=loads), lambda: cls().fit_transform(X), rounds=5
    )
    return Result(seconds[0] / len(X), "one pass", seconds[1] / len(X))


def _one_call(ours: Callable, theirs: Callable, divisor: float = 1) -> Result:
    np.testing.assert_allclose(
        np.ravel(ours()), np.ravel(theirs()) / divisor, atol=1e-9
    )
    seconds = best_seconds(ours, theirs, rounds=9)
    return Result(seconds[0], "antropy", seconds[1])


def _one_window() -> Result:
    X = white(1, 1, 256)
    ours = partial(se.MultiscaleEntropy(5).fit(X).transform, X)
    return _one_call(ours, partial(peers.antropy_mse, X[0, 0], 5))


def _one_series() -> Iterator[Case]:
    x = white(1, 1, 1000)[0, 0]
    x -= x.mean()  # which antropy's SVD entropy does not do
    radius = float(0.15 * x.std(ddof=1))
    for ours, theirs, divisor in [
        (se.sample_entropy, lambda: antropy.sample_entropy(x, 2, radius), 1),
        (se.approximate_entropy, lambda: antropy.app_entropy(x, 2, radius), 1),
        (se.permutation_entropy, lambda: antropy.perm_entropy(x, normalize=True), 1),
        (se.svd_entropy, lambda: antropy.svd_entropy(x, normalize=True), 1),
        (
            se.spectral_entropy,
            lambda: antropy.spectral_entropy(x, 1, method="fft"),
            log2(len(x) // 2),
        ),
        (
            se.lempel_ziv_complexity,
            lambda: antropy.lziv_complexity(x > np.median(x), normalize=True),
            1,
        ),
    ]:
        run = partial(_one_call, partial(ours, x), theirs, divisor)
        yield Case(f"One call: `{ours.__name__}(x)`, 1,000", run, 1, 5)


def rows(folder: Path | None) -> Iterator[Case]:
    """Give the rows."""
    for name, cls, most_passes in [
        ("RCMSE", se.RefinedCompositeMultiscaleEntropy, 8),
        ("MSE", se.MultiscaleEntropy, 10),
        ("multivariate MSE", se.MultivariateMultiscaleEntropy, 10),
    ]:
        run = partial(_whole_search, cls, folder)
        yield Case(f"Search of 3 `m` by 5 `r`, {name}", run, 1 / most_passes, 1 / 4)

    X = signals.vibration(folder)
    yield Case("MSE, 20 scales, bearing, 2 × 2,048", against_antropy(X, 20, 8), 60, 150)
    run = AgainstPeers(
        se.RefinedCompositeMultiscaleEntropy(20),
        X,
        {"antropy": peers.each_channel(peers.antropy_offsets, 20)},
        4,
        checked_as=se.CompositeMultiscaleEntropy(20),
    )
    yield Case("RCMSE, 20 scales, bearing, 2 × 2,048", run, 55, 150)
    segments = signals.five_minute_segments(folder)
    run = against_antropy(segments, 5, len(segments))
    yield Case("MSE, 5 scales, five minutes of RR", run, 25, 50)

    yield from _one_series()
    yield Case("One call: `transform` of 256, five scales", _one_window, 1, 5)
