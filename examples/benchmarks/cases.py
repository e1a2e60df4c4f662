"""The rows of the speed table."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import peers
import signals
from peers import each_channel
from signals import white
from timing import AgainstPeers, Result, best_seconds, median_pair

import skentropy as se
from skentropy.decomposition import memd
from skentropy.decomposition._directions import spread_directions


class Case(NamedTuple):
    """A comparison, the ratio that it must reach, and the one that it aims for."""

    name: str
    run: Callable[[], Result]
    reach: float | None = 1
    aim: float | None = None


def _sample_peers(r: float = 0.15) -> dict[str, Callable]:
    return {
        "antropy": each_channel(peers.antropy_mse, 1, r),
        "cKDTree": each_channel(peers.tree_sample, r),
        "NeuroKit2": each_channel(peers.neurokit_sample, r),
    }


def against_antropy(
    X: np.ndarray | list, n_scales: int, n_for_peers: int, r: float = 0.15
) -> AgainstPeers:
    """Compare MSE with antropy; at one scale, with other peers too."""
    others = {"antropy": each_channel(peers.antropy_mse, n_scales, r)}
    others = _sample_peers(r) if n_scales == 1 else others
    return AgainstPeers(se.MultiscaleEntropy(n_scales, r=r), X, others, n_for_peers)


def _memd() -> Result:
    x, directions = white(1, 3, 1024)[0], spread_directions(3, 64)
    start = time.perf_counter()
    theirs = peers.pysdkit_memd(x, directions)
    their_seconds = time.perf_counter() - start
    # Its last modes differ, as it skips projections that lie below a fixed level.
    np.testing.assert_allclose(memd(x)[:8], theirs[:8], atol=1e-9)
    ours, again = best_seconds(
        lambda: memd(x), lambda: peers.pysdkit_memd(x, directions), rounds=1
    )
    return Result(ours, "PySDKit", min(their_seconds, again))


def _against_itself(ours: object, name: str, other: object, X: np.ndarray) -> Result:
    same_method = type(ours) is type(other)
    rows = [estimator.fit_transform(X) for estimator in (ours, other)]
    assert not same_method or np.array_equal(*rows)
    seconds = median_pair(lambda: ours.transform(X), lambda: other.transform(X))
    return Result(seconds[0] / len(X), name, seconds[1] / len(X))


def targets(folder: Path | None) -> Iterator[Case]:
    """Give the rows that have stated targets."""
    rcmse, batch = se.RefinedCompositeMultiscaleEntropy, white(256, 2, 2048)
    yield Case("MSE, 20 scales, 2 × 2,048", against_antropy(batch, 20, 8), 25, 150)
    offsets = {"antropy": each_channel(peers.antropy_offsets, 20)}
    run = AgainstPeers(
        rcmse(20), batch, offsets, 4, checked_as=se.CompositeMultiscaleEntropy(20)
    )
    yield Case("RCMSE, 20 scales, 2 × 2,048", run, 25, 150)
    yield Case(
        "Sample entropy, 100,000, noise",
        against_antropy(white(1, 1, 100_000), 1, 1),
        30,
        100,
    )
    yield Case(
        "Sample entropy, a day of RR",
        against_antropy(signals.day_of_beats(folder), 1, 1),
        100,
        500,
    )

    three = white(64, 3, 2048)
    run = AgainstPeers(
        se.MultivariateMultiscaleEntropy(1),
        three,
        {"cKDTree": peers.tree_multivariate},
        2,
    )
    yield Case("Multivariate sample, 3 × 2,048", run, 50, 300)
    cosine = se.MultivariateMultiscaleCosineSimilarityEntropy(1)
    run = AgainstPeers(cosine, three, {"EntropyHub": peers.hub_cosine}, 2)
    yield Case("Multivariate cosine, 3 × 2,048", run, 60, 200)
    yield Case("MEMD, 3 × 1,024, 64 directions", _memd, 15, 50)
    ordinal = {
        "antropy": each_channel(peers.antropy_permutation, 20),
        "ordpy": each_channel(peers.ordpy_permutation, 20),
    }
    run = AgainstPeers(se.MultiscalePermutationEntropy(20), batch, ordinal, 16)
    yield Case("Permutation, 20 scales, 2 × 2,048", run, 5, 20)
    approximate = {
        "antropy": each_channel(peers.antropy_approximate),
        "NeuroKit2": each_channel(peers.neurokit_approximate),
    }
    run = AgainstPeers(se.MultiscaleApproximateEntropy(1), batch[:, :1], approximate, 4)
    yield Case("Approximate, 2,048", run, 20)

    run = partial(
        _against_itself,
        rcmse(20, n_jobs=2),
        "one thread",
        rcmse(20),
        white(2048, 2, 2048),
    )
    yield Case("RCMSE on two threads", run, 1.7, 1.95)
    variational, multivariate = (
        se.VariationalEmbeddingMultiscaleEntropy(),
        se.MultivariateMultiscaleEntropy(),
    )
    for p in (2, 3):
        run = partial(
            _against_itself, variational, "MMSE", multivariate, white(32, p, 3000)
        )
        yield Case(f"veMSE, 10 scales, {p} × 3,000", run)


def other_measures(folder: Path | None) -> Iterator[Case]:
    """Give the rows of the remaining measures, at one scale of 2,048 samples."""
    hub = "EntropyHub"
    for name, cls, n_channels, others in [
        (
            "Multivariate permutation",
            se.MultivariateMultiscalePermutationEntropy,
            3,
            {"ordpy": peers.ordpy_pooled},
        ),
        (
            "Dispersion",
            se.MultiscaleDispersionEntropy,
            1,
            {hub: each_channel(peers.hub_dispersion)},
        ),
        (
            "Multivariate dispersion",
            se.MultivariateMultiscaleDispersionEntropy,
            3,
            {hub: peers.hub_multivariate_dispersion},
        ),
        (
            "Multivariate distribution",
            se.MultivariateMultiscaleDistributionEntropy,
            3,
            {"SciPy": peers.scipy_distribution},
        ),
        (
            "Diversity",
            se.MultiscaleDiversityEntropy,
            1,
            {hub: each_channel(peers.hub_diversity), "NumPy": peers.numpy_diversity},
        ),
        (
            "veMDE",
            se.VariationalEmbeddingMultiscaleDiversityEntropy,
            3,
            {"NumPy": peers.numpy_diversity},
        ),
        (
            "Cross-sample",
            se.MultiscaleCrossSampleEntropy,
            2,
            {hub: peers.hub_cross_sample, "cKDTree": peers.tree_cross_sample},
        ),
        (
            "Cross-approximate",
            se.MultiscaleCrossApproximateEntropy,
            2,
            {"cKDTree": peers.tree_cross_approximate},
        ),
    ]:
        # The peer's other SD moves a sample or two into the next class.
        tolerance = 2e-4 if "ispersion" in name else 1e-9
        run = AgainstPeers(cls(1), white(64, n_channels, 2048), others, 2, tolerance)
        yield Case(f"{name}, {n_channels} × 2,048", run)


def awkward_signals(folder: Path | None) -> Iterator[Case]:
    """Give the rows of sample entropy on input that could upset it."""
    short, long = white(2000, 1, 256), white(1, 1, 20_000)
    yield Case(
        "MSE, 10 scales, EEG, 64 × 1,600", against_antropy(signals.eeg(folder), 10, 1)
    )
    yield Case("MSE, 5 scales, 256", against_antropy(short, 5, 200))
    yield Case(
        "Sample entropy, 2,048, r = 2", against_antropy(white(64, 1, 2048), 1, 4, r=2)
    )
    yield Case("Sample entropy, 20,000, r = 2", against_antropy(long, 1, 1, r=2))
    yield Case("Sample entropy, 20,000, r = 0.01", against_antropy(long, 1, 1, r=0.01))
    yield Case(
        "Sample entropy, 2,048, two values",
        against_antropy(np.sign(white(64, 1, 2048)), 1, 4),
    )
    yield Case(
        "Sample entropy, 20,000, two values", against_antropy(np.sign(long), 1, 1)
    )
    spiked = long.copy()
    spiked[..., 99] = 1e9
    yield Case(
        "Sample entropy, 20,000, an outlier of 1e9", against_antropy(spiked, 1, 1)
    )
