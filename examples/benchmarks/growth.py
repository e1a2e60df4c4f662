"""How time and memory grow with the job, and what a first call costs."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
from headline import M_BY_R, search_of
from memory import peak_megabytes
from signals import white
from sklearn.model_selection import ParameterGrid
from timing import best_seconds

import skentropy as se
from skentropy.decomposition import memd

USUAL = 20, 3, 2048
_FIRST_CALL = """
import time, numpy, skentropy
X = numpy.random.default_rng(0).normal(size=(4, 2, 2048))
start = time.perf_counter()
skentropy.{}.fit_transform(X)
print(time.perf_counter() - start)
"""


def _measures() -> list[type]:
    classes = (
        getattr(se, name) for name in se.__all__ if name.startswith(("Multi", "Var"))
    )
    return [cls for cls in classes if "coarse_graining" in cls().get_params()]


def _cost(cls: type, shape: tuple[int, ...]) -> tuple[float, float]:
    """Give the seconds and the peak megabytes of one warm call at ten scales."""
    X, estimator = white(*shape), cls()
    estimator.fit_transform(X[:1, :, :2048])
    estimator.fit(X)
    seconds = []

    def call() -> None:
        start = time.perf_counter()
        estimator.transform(X)
        seconds.append(time.perf_counter() - start)

    peak = peak_megabytes(call)
    while sum(seconds) < 0.3:
        call()
    return min(seconds), peak


def long_series() -> Iterator[list[str]]:
    """Give each measure's cost on one window of 100,000 samples."""
    yield ["Ten scales of 100,000 samples", "Channels", "Seconds", "Peak MB"]
    for cls in _measures():
        is_group = any(
            word in cls.__name__ for word in ("Multivariate", "Variational", "Cross")
        )
        seconds, peak = _cost(cls, (1, 1 + is_group, 100_000))
        yield [f"`{cls.__name__}`", str(1 + is_group), f"{seconds:.3g}", f"{peak:.0f}"]


def tenfold() -> Iterator[list[str]]:
    """Give each measure's cost when one axis of a usual batch grows tenfold."""
    yield [
        "Ten scales",
        "20 × 3 × 2,048",
        "200 windows",
        "30 channels",
        "20,480 samples",
    ]
    for cls in [se.EntropyFeatures, *_measures()]:
        seconds, peak = _cost(cls, USUAL)
        row = [f"`{cls.__name__}`", f"{1e3 * seconds:,.1f} ms, {peak:.0f} MB"]
        for axis in range(3):
            shape = tuple(
                size * (10 if at == axis else 1) for at, size in enumerate(USUAL)
            )
            grown, peak = _cost(cls, shape)
            row.append(f"{grown / seconds:.0f}×, {peak:.0f} MB")
        yield row


def wide_windows() -> Iterator[list[str]]:
    """Give the cost of very many channels."""
    yield ["Wide windows", "Seconds", "Peak MB"]
    for cls, shape in [
        (se.EntropyFeatures, (10, 256, 2048)),
        (se.MultiscalePermutationEntropy, (1, 10_000, 200)),
        (se.MultiscalePermutationEntropy, (1, 100_000, 200)),
    ]:
        seconds, peak = _cost(cls, shape)
        size = " × ".join(f"{each:,}" for each in shape)
        yield [f"`{cls.__name__}`, {size}", f"{seconds:.3g}", f"{peak:.0f}"]


def sifts(folder: Path | None) -> Iterator[list[str]]:
    """Give the time of one sift of MEMD per sample, which should be level."""
    lengths = 1024, 8192, 65_536
    yield ["MEMD, 3 channels, samples", *(f"{length:,}" for length in lengths)]
    row = ["µs a sample and sift"]
    for length in lengths:
        x = white(1, 3, length)[0]
        # The rule cannot be met this soon, so exactly ten sifts are made.
        options = {
            "max_modes": 1,
            "max_sifts": 10,
            "stop": "s_number",
            "n_stable_sifts": 99,
        }
        (seconds,) = best_seconds(lambda x=x, options=options: memd(x, **options))
        row.append(f"{1e6 * seconds / 10 / length:.2f}")
    yield row


def large_grids() -> Iterator[list[str]]:
    """Give the cost of searches, beyond the windows themselves."""
    yield ["MSE search, 2 × 2,048", "Windows", "Their MB", "Seconds", "Peak MB"]
    radii = np.linspace(0.1, 0.34, 25)
    wide = {"entropy__m": [1, 2, 3, 4], "entropy__delay": [1, 2], "entropy__r": radii}
    for n_windows, grid in product([1044, 10_440], [M_BY_R, wide]):
        X, places = white(n_windows, 2, 2048), np.arange(n_windows)
        search = search_of(se.MultiscaleEntropy(), grid)
        search.fit(X[:72], places[:72] % 9, groups=places[:72] % 2)  # compiles
        start = time.perf_counter()
        peak = peak_megabytes(partial(search.fit, X, places % 9, groups=places % 4))
        yield [
            f"{len(ParameterGrid(grid))} settings",
            f"{n_windows:,}",
            *(f"{n:.0f}" for n in (X.nbytes / 1e6, time.perf_counter() - start, peak)),
        ]


def _first_calls(estimator: str, checkout: Path | None) -> list[float]:
    """Time the first call of a process that compiles, and of one that need not."""
    command = [sys.executable, "-c", _FIRST_CALL.format(estimator)]
    with tempfile.TemporaryDirectory() as empty:
        environment = os.environ | {"NUMBA_CACHE_DIR": empty}
        return [
            float(
                subprocess.check_output(command, env=environment, cwd=checkout or empty)
            )
            for _ in range(2)
        ]


def first_call(other: Path | None) -> Iterator[list[str]]:
    """Give the best time of the first call in a process, beyond its imports."""
    header = ["First call of a process", "Compiling", "From the disk cache"]
    yield header + [f"Compiling in {other}", "Ratio"] * bool(other)
    for estimator in ("MultiscaleEntropy(20)", "EntropyFeatures()"):
        checkouts = [None, other] if other else [None]
        rounds = [[_first_calls(estimator, own) for own in checkouts] for _ in range(3)]
        ours, *theirs = np.min(rounds, axis=0)
        row = [f"`{estimator}`", *(f"{seconds:.1f} s" for seconds in ours)]
        for seconds, _ in theirs:
            row += [f"{seconds:.1f} s", f"{ours[0] / seconds:.2f}"]
        yield row
