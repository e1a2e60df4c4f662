"""Humeau-Heurtier, "Multivariate refined composite multiscale entropy analysis".

Published in 2016.
"""

from collections.abc import Iterator

import numpy as np

from papers.claims import Claim, Results, listed, mean, means_at, named, rises, sd
from papers.lab import Lab, Signals, draw_lines, measure
from skentropy import (
    MultivariateMultiscaleEntropy,
    MultivariateRefinedCompositeMultiscaleEntropy,
)

MRCMSE = MultivariateRefinedCompositeMultiscaleEntropy(20)
CORRELATION = 0.8  # the paper gives no value


def both_methods(signals: Signals) -> dict[str, Results]:
    """Measure with one offset of the blocks, and with all of them."""
    mmse = MultivariateMultiscaleEntropy(20)
    return {"MMSE": measure(mmse, signals), "MRCMSE": measure(MRCMSE, signals)}


def profiles(lab: Lab) -> Iterator[Claim]:
    """Figures 1 and 3: long and short series of white and 1/f channels."""
    mmse, long = both_methods(lab.mixtures(20, 10_000)).values()
    short = measure(MRCMSE, lab.mixtures(50, 1000))
    panels = {"N = 10,000": long, "N = 1,000": short}
    lab.compare("mrcmse_profiles", "MRCMSE of white and 1/f channels", panels)
    gap = max(abs(mean(mmse[name]) - mean(long[name])).max() for name in long)
    yield Claim(
        "At N = 10,000 MRCMSE stays close to MMSE, and grows with the 1/f channels",
        f"Means differ by at most {gap:.3f}. With 0 to 3 of them, at scale 20: "
        f"{listed(means_at(long, 20))}",
        [gap < 0.05, rises(means_at(long, 20))],
    )
    yield Claim(
        "At N = 1,000 that order is lost",
        f"At scale 20: {listed(means_at(short, 20))}",
        [not rises(means_at(short, 20))],
    )


def precision(lab: Lab) -> Iterator[Claim]:
    """Figure 4: the spread over runs of short series."""
    methods = both_methods(lab.mixtures(50, 1000))
    spreads = {
        method: {name: sd(values) for name, values in results.items()}
        for method, results in methods.items()
    }
    with lab.figure("mrcmse_precision", "Spread over runs, N = 1,000") as panels:
        panels[1].sharey(panels[0])
        for ax, (method, lines) in zip(panels, spreads.items(), strict=True):
            draw_lines(ax, lines, title=method, ylabel="SD of the defined runs")

    plain, refined = (np.array([*lines.values()])[:, 9] for lines in spreads.values())
    yield Claim(
        "MRCMSE is more precise than MMSE",
        f"SD at scale 10 with 0 to 3 channels of 1/f: {listed(refined, '.3f')} against "
        f"{listed(plain, '.3f')}",
        list(refined < plain),
    )
    gaps = [np.isnan(list(results.values())).sum() for results in methods.values()]
    yield Claim(
        "MMSE is sometimes undefined on short series, and MRCMSE never",
        f"Undefined values: {named(methods, gaps, 'd')}",
        [gaps[0] > 0, gaps[1] == 0],
    )


def correlation(lab: Lab) -> Iterator[Claim]:
    """Figure 2: two channels that are correlated with each other."""
    panels = {}
    for n_times in (10_000, 1000):
        alone = lab.noises(20, 2, n_times)
        together = lab.noises(20, 2, n_times, correlation=CORRELATION)
        signals: Signals = {}
        for name in alone:
            signals |= {name: alone[name], f"correlated {name}": together[name]}
        panels[f"N = {n_times:,}"] = measure(MRCMSE, signals)
    title = f"MRCMSE of two channels, independent or correlated by {CORRELATION}"
    lab.compare("mrcmse_correlation", title, panels)
    for length, results in panels.items():
        coarse = means_at(results, 20)
        yield Claim(
            f"At coarse scales and {length}: white < correlated white < 1/f < "
            "correlated 1/f",
            f"At scale 20, with a correlation of {CORRELATION}: {listed(coarse)}",
            list(np.diff(coarse) > 0),
        )
