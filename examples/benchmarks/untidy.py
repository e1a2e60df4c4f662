"""The rows for input as users have it: unequal lengths, gaps and single series."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import antropy
import numpy as np
import signals
from cases import Case
from signals import white
from timing import Result, best_seconds, median_pair

import skentropy as se


def _two_batches(estimator: object, X: object, name: str, other: object) -> Result:
    estimator.fit_transform(X), estimator.transform(other)
    seconds = median_pair(
        lambda: estimator.transform(X), lambda: estimator.transform(other)
    )
    return Result(seconds[0] / len(X), name, seconds[1] / len(other))


def _one_series(by_function: bool) -> Result:
    x = white(1, 1, 256)[0, 0]
    radius, fitted = float(0.15 * x.std(ddof=1)), se.MultiscaleEntropy(1).fit(x[None])
    ours = (
        partial(se.sample_entropy, x)
        if by_function
        else partial(fitted.transform, x[None])
    )
    theirs = partial(antropy.sample_entropy, x, 2, radius)
    np.testing.assert_allclose(ours(), theirs(), atol=1e-9)
    seconds = best_seconds(ours, theirs)
    return Result(seconds[0], "antropy", seconds[1])


def _without_checks() -> Result:
    X, checked, unchecked = white(256, 2, 2048), *map(se.MultiscaleEntropy, (20, 20))
    unchecked._inspects = False
    np.testing.assert_array_equal(checked.fit_transform(X), unchecked.fit_transform(X))
    seconds = median_pair(lambda: checked.transform(X), lambda: unchecked.transform(X))
    return Result(seconds[0] / len(X), "no signal checks", seconds[1] / len(X))


def rows(folder: Path | None) -> Iterator[Case]:
    """Give the rows."""
    segments = signals.five_minute_segments(folder)
    name = "MSE, 5 scales, five minutes of RR"
    beats = np.hstack(segments)[0]
    equal = beats[: len(beats) // len(segments) * len(segments)].reshape(
        len(segments), 1, -1
    )
    run = partial(
        _two_batches, se.MultiscaleEntropy(5), segments, "equal lengths", equal
    )
    yield Case(name, run, 1 / 1.5, 1 / 1.2)

    whole, omitting = signals.eeg(folder, 4800), se.MultiscaleEntropy(nan_policy="omit")
    few, many = (signals.with_gaps(whole, n_gaps, 0.2) for n_gaps in (12, 120))
    name = "MSE, 10 scales, EEG, 64 × 4,800, a fifth missing in {} gaps"
    yield Case(
        name.format(12),
        partial(_two_batches, omitting, few, "no gaps", whole),
        1 / 1.5,
        1,
    )
    yield Case(
        name.format(120),
        partial(_two_batches, omitting, many, "no gaps", whole),
        1 / 1.5,
    )

    yield Case("MSE, 20 scales, 2 × 2,048", _without_checks, 1 / 1.1, 1 / 1.03)
    yield Case("`sample_entropy(x)`, 256", partial(_one_series, True), 2, 10)
    yield Case("`transform` of that one window", partial(_one_series, False), 1, 3)
