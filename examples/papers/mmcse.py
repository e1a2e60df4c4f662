"""Xiao et al., "Multivariate multiscale cosine similarity entropy", 2022."""

from collections.abc import Iterator

import numpy as np

from papers.claims import Claim, apart, course, holds_from, mean
from papers.lab import Lab, measure, side_by_side
from skentropy import (
    MultivariateMultiscaleCosineSimilarityEntropy,
    MultivariateMultiscaleEntropy,
)

AUTOREGRESSIONS = [0.9], [0.85, 0.1]
LENGTHS = 10, 20, 30, 60, 100, 200, 300, 600, 1000, 2000, 3000


def profiles(lab: Lab) -> Iterator[Claim]:
    """Figure 5: four kinds of noise, over the scales."""
    signals = lab.noises(10, 3, 10_000, AUTOREGRESSIONS)
    mmse = measure(MultivariateMultiscaleEntropy(20), signals)
    mmcse = measure(MultivariateMultiscaleCosineSimilarityEntropy(20), signals)
    title = "Three channels of noise, N = 10,000"
    lab.compare("mmcse_profiles", title, {"MMSE": mmse, "MMCSE": mmcse})

    white, pink, first_order, second_order = map(mean, mmcse.values())
    yield Claim(
        "The tolerance from the channel count gives white noise an MMCSE of 0.365",
        f"From {white.min():.3f} to {white.max():.3f} over scales 1 to 20",
        [abs(white - 0.365).max() < 0.01],
    )
    n_mmse_above = (mean(mmse["1/f"]) > mean(mmse["white"])).sum()
    yield Claim(
        "MMCSE puts 1/f above white noise at every scale, and MMSE does not",
        f"MMCSE at {(pink > white).sum()} of 20 scales, MMSE at {n_mmse_above}",
        [(pink > white).all(), n_mmse_above < 20],
    )
    yield Claim(
        "AR(2) stays above AR(1), and both fall towards white noise",
        course(mmcse, 1, 20),
        [
            (second_order > first_order).all(),
            *(white[-1] < ar[-1] < ar[0] for ar in (first_order, second_order)),
        ],
    )


def length(lab: Lab) -> Iterator[Claim]:
    """Figure 4: how many samples tell the noises apart."""
    # The paper's 10 runs would leave the length of separation to chance.
    batches = [lab.noises(100, 3, n_times, AUTOREGRESSIONS) for n_times in LENGTHS]
    mmse, mmcse = (
        side_by_side([measure(method(1), signals) for signals in batches])
        for method in (
            MultivariateMultiscaleEntropy,
            MultivariateMultiscaleCosineSimilarityEntropy,
        )
    )
    lab.compare(
        "mmcse_length",
        "Three channels of noise, scale 1",
        {"MMSE": mmse, "MMCSE": mmcse},
        x=LENGTHS,
        xlabel="Samples",
        xscale="log",
    )

    gaps = [np.isnan([v[:, 0] for v in each.values()]).mean() for each in (mmcse, mmse)]
    yield Claim(
        "MMCSE is defined on 10 samples",
        f"Undefined in {gaps[0]:.0%} of runs, and MMSE in {gaps[1]:.1%}",
        [gaps[0] == 0],
    )
    for first, second, claimed in [("white", "1/f", 60), ("AR(1)", "AR(2)", 600)]:
        needed = holds_from(apart(mmcse[first], mmcse[second]), LENGTHS)
        yield Claim(
            f"MMCSE separates {first} from {second} noise past {claimed} samples",
            f"Bands of one SD are apart from {needed:,} samples",
            [needed <= LENGTHS[LENGTHS.index(claimed) + 1]],
        )
