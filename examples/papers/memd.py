"""Ahmed et al., "Dynamical complexity of human responses", 2012.

Each run is decomposed alone, as the estimators do. The paper decomposes together the
signals that it compares.
"""

from collections.abc import Iterator

import numpy as np

from papers.claims import Claim, Results, holds_from, listed, mean, means_at, rises
from papers.lab import Lab, Signals, measure
from skentropy import MEMDMultiscaleEntropy, MultivariateMultiscaleEntropy

#: Mode n of white noise stands for about scale 2^(n - 1), so scale 16 is mode 5.
COARSE_SCALE = {"MMSE": 16, "MEMD-enhanced MMSE": 5}


def both_methods(signals: Signals) -> dict[str, Results]:
    """Measure on block means, and on sums of modes."""
    return {
        "MMSE": measure(MultivariateMultiscaleEntropy(20), signals),
        "MEMD-enhanced MMSE": measure(MEMDMultiscaleEntropy(9), signals),
    }


def two_channels(lab: Lab) -> Iterator[Claim]:
    """Figure 7: white against 1/f noise."""
    methods = both_methods(lab.noises(20, 2, 5000))
    lab.compare("memd_two_channels", "Two channels of noise, N = 5,000", methods)
    for method, results in methods.items():
        white, pink = map(mean, results.values())
        crossing = holds_from(white < pink, range(1, len(white) + 1))
        yield Claim(
            f"By {method}, white noise starts above 1/f noise and falls below it "
            "(Figure 7)",
            f"{white[0]:.2f} against {pink[0]:.2f} at scale 1; below from scale "
            f"{crossing}",
            [white[0] > pink[0], np.isfinite(crossing)],
        )


def three_channels(lab: Lab) -> Iterator[Claim]:
    """Figure 8: more and more channels of 1/f noise."""
    methods = both_methods(lab.mixtures(20, 10_000))
    lab.compare("memd_three_channels", "White and 1/f channels, N = 10,000", methods)
    for method, scale in COARSE_SCALE.items():
        coarse = means_at(methods[method], scale)
        yield Claim(
            f"More 1/f channels give more {method} at coarse scales (Figure 8)",
            f"With 0 to 3 of them, at scale {scale}: {listed(coarse)}",
            [rises(coarse)],
        )
