"""Humeau-Heurtier, "The multiscale entropy algorithm and its variants: a review".

Entropy 17(5), 3110–3123, 2015.
"""

from collections.abc import Iterator

import numpy as np
from scipy.special import erf

from papers.claims import Claim, holds_from, mean, named, rises, sd
from papers.lab import Lab, draw_lines, measure
from skentropy import (
    CompositeMultiscaleEntropy,
    ModifiedMultiscaleEntropy,
    MultiscaleEntropy,
    RefinedCompositeMultiscaleEntropy,
    RefinedMultiscaleEntropy,
)

SCALES = range(1, 21)


def profiles(lab: Lab) -> Iterator[Claim]:
    """Sections 2 and 3: MSE and refined MSE of long noise."""
    signals = lab.noises(20, 1, 30_000)
    mse = measure(MultiscaleEntropy(SCALES), signals)
    refined = measure(RefinedMultiscaleEntropy(SCALES), signals)
    lab.compare(
        "review_profiles",
        "White and 1/f noise, N = 30,000",
        {"MSE": mse, "Refined MSE": refined},
        ylim=(0.8, 2.7),
    )

    white, pink = map(mean, mse.values())
    error = abs(white + np.log(erf(0.15 * np.sqrt(SCALES) / 2))).max()
    yield Claim(
        "MSE of white noise follows its closed form",
        f"Off by at most {error:.3f} over scales 1 to 20",
        [error < 0.02],
    )
    yield Claim(
        "MSE of 1/f noise is level, at 1.8",
        f"From {pink.min():.2f} to {pink.max():.2f}; white noise falls by "
        f"{np.ptp(white):.2f}",
        [np.ptp(pink) < np.ptp(white) / 5, abs(pink - 1.8).max() < 0.1],
    )
    crossing = holds_from(white < pink, SCALES)
    yield Claim(
        "White noise starts above 1/f noise, and is below it from scale 5",
        f"{white[0]:.2f} against {pink[0]:.2f} at scale 1; below from scale {crossing}",
        [white[0] > pink[0], crossing <= 5],
    )

    white, pink = map(mean, refined.values())
    yield Claim(
        "Refined MSE is flat for white noise, and rises slowly for 1/f noise",
        f"White stays within {white.min():.2f} to {white.max():.2f}; 1/f goes from "
        f"{pink[0]:.2f} to {pink[-1]:.2f}",
        [np.ptp(white) < 0.1, rises(pink[[0, 4, 9, 19]])],
    )


def short_series(lab: Lab) -> Iterator[Claim]:
    """Sections 4 to 6: the variants made for short series."""
    signals = {"1/f": lab.noises(200, 1, 1000)["1/f"]}
    methods = {
        "MSE": MultiscaleEntropy(SCALES),
        "CMSE": CompositeMultiscaleEntropy(SCALES),
        "RCMSE": RefinedCompositeMultiscaleEntropy(SCALES),
        "modified MSE": ModifiedMultiscaleEntropy(SCALES),
    }
    results = {name: measure(each, signals)["1/f"] for name, each in methods.items()}
    spreads = {name: sd(values) for name, values in results.items()}
    gaps = {name: np.isnan(values).mean(axis=0) for name, values in results.items()}
    with lab.figure("review_short_series", "1/f noise, N = 1,000") as (left, right):
        draw_lines(left, spreads, title="Precision", ylabel="SD of the defined runs")
        draw_lines(right, gaps, title="Validity", ylabel="Share of runs undefined")

    # Spread is compared at scale 10, where nearly all runs are still defined.
    spread = {name: values[9] for name, values in spreads.items()}
    gap = {name: values[19] for name, values in gaps.items()}

    def evidence(*names: str) -> str:
        return (
            f"SD at scale 10: {named(names, (spread[name] for name in names), '.3f')}. "
            f"Undefined at scale 20: {named(names, (gap[n] for n in names), '.0%')}"
        )

    yield Claim(
        "On short 1/f noise CMSE is more precise than MSE, but more often undefined",
        evidence("MSE", "CMSE"),
        [spread["CMSE"] < spread["MSE"], gap["CMSE"] > gap["MSE"]],
    )
    yield Claim(
        "RCMSE is more precise than CMSE, and never undefined",
        evidence("CMSE", "RCMSE"),
        [spread["RCMSE"] < spread["CMSE"], not gaps["RCMSE"].any()],
    )
    yield Claim(
        "Modified MSE is more precise than MSE, and never undefined",
        evidence("MSE", "modified MSE"),
        [spread["modified MSE"] < spread["MSE"], not gaps["modified MSE"].any()],
    )
