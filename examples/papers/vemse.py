"""Xiao and Mandic, "Variational embedding multiscale sample entropy".

Entropy 24(1), 26, 2022.
"""

from collections.abc import Iterator
from functools import partial
from timeit import repeat

import numpy as np

from papers.claims import (
    Claim,
    apart,
    course,
    listed,
    mean,
    means_at,
    rises,
    sd,
)
from papers.lab import Lab, draw_lines, measure, side_by_side
from skentropy import (
    MultivariateMultiscaleEntropy,
    VariationalEmbeddingMultiscaleEntropy,
)

METHODS = {
    "MMSE": MultivariateMultiscaleEntropy,
    "veMSE": VariationalEmbeddingMultiscaleEntropy,
}
AUTOREGRESSIONS = [0.5], [0.5, 0.25], [0.5, 0.25, 0.125]
DIMENSIONS = range(1, 10)
CHANNEL_COUNTS = range(2, 9)


def profiles(lab: Lab) -> Iterator[Claim]:
    """Figures 5a and 6b: five kinds of noise, over the scales."""
    signals = lab.noises(20, 2, 3000, AUTOREGRESSIONS)
    panels = {name: measure(method(40), signals) for name, method in METHODS.items()}
    lab.compare("vemse_profiles", "Two channels of noise, N = 3,000", panels)
    mmse, vemse = panels.values()

    white, pink = mean(vemse["white"]), mean(vemse["1/f"])
    yield Claim(
        "White noise falls, 1/f noise keeps its level, and at coarse scales a higher "
        "AR order gives more",
        course(vemse, 1, 20, 40),
        [
            rises(-white[::5]),  # neighbouring scales differ by less than chance
            np.ptp(pink) < np.ptp(white) / 5,
            rises(means_at(vemse, 40)[2:]),
        ],
    )
    spreads = [sd(results["1/f"])[20:].mean() for results in (vemse, mmse)]
    yield Claim(
        "On 1/f noise at coarse scales, veMSE varies less than MMSE",
        f"Mean SD over scales 21 to 40: {spreads[0]:.3f} against {spreads[1]:.3f}",
        [spreads[0] < spreads[1]],
    )
    n_apart = [apart(each["AR(2)"], each["AR(3)"])[20:].sum() for each in (vemse, mmse)]
    yield Claim(
        "At coarse scales veMSE separates AR(2) from AR(3), and MMSE does not",
        f"Bands of one SD are apart at {n_apart[0]} of the scales 21 to 40, and for "
        f"MMSE at {n_apart[1]}",
        [n_apart[0] == 20, n_apart[1] < 20],
    )


def dimension(lab: Lab) -> Iterator[Claim]:
    """Figure 1: the largest embedding dimension that gives a value."""
    signals = lab.noises(20, 2, 1000, AUTOREGRESSIONS)
    panels = {
        name: side_by_side([measure(method(1, m=m), signals) for m in DIMENSIONS])
        for name, method in METHODS.items()
    }
    title = "Two channels, N = 1,000, scale 1; a line ends where a run is undefined"
    complete = {
        name: {
            noise: np.where(np.isnan(values).any(axis=0), np.nan, values)
            for noise, values in results.items()
        }
        for name, results in panels.items()
    }
    lab.compare("vemse_dimension", title, complete, xlabel="m", xlim=(0.5, 9.5))
    for noise, claimed in [("white", 5), ("AR(3)", 7)]:
        mmse, vemse = (
            np.isfinite(results[noise][0]).cumprod().sum()
            for results in complete.values()
        )
        yield Claim(
            f"On {noise} noise veMSE is defined up to m = {claimed}, further than MMSE",
            f"All runs are defined up to m = {vemse}, and for MMSE up to {mmse}",
            [vemse >= claimed, vemse > mmse],
        )


def channel_order(lab: Lab) -> Iterator[Claim]:
    """Figure 8: the same two channels, in both orders."""
    noises = lab.noises(20, 1, 3000, AUTOREGRESSIONS)
    signals = {}
    for pair in [("white", "AR(1)"), ("AR(1)", "AR(2)"), ("AR(2)", "AR(3)")]:
        for order in (pair, pair[::-1]):
            signals[", ".join(order)] = np.hstack([noises[name] for name in order])
    panels = {name: measure(method(40), signals) for name, method in METHODS.items()}
    with lab.figure("vemse_order", "Two channels in both orders, N = 3,000") as axes:
        for ax, (name, results) in zip(axes, panels.items(), strict=True):
            colours = np.repeat(["tab:blue", "tab:orange", "tab:green"], 2)
            ax.set_prop_cycle(color=colours, linestyle=["-", ":"] * 3)
            means = {order: mean(values) for order, values in results.items()}
            draw_lines(ax, means, title=name)

    curves = np.array([mean(values) for values in panels["veMSE"].values()])
    changes = abs(curves[::2] - curves[1::2])
    yield Claim(
        "veMSE does not depend on the order of the channels (abstract)",
        f"Swapping the channels of three pairs changes it by {listed(changes[:, 0])} "
        "at scale 1",
        [changes[:, 0].max() < 0.02],
    )
    yield Claim(
        "At coarse scales the order hardly matters (section 4.2; taken as under 0.05)",
        f"The changes are {listed(changes[:, -1], '.3f')} at scale 40",
        list(changes[:, -1] < 0.05),
    )


def speed(lab: Lab) -> Iterator[Claim]:
    """Figure 9: the time for a window, as channels are added."""
    batches = [lab.noises(5, count, 5000)["white"] for count in CHANNEL_COUNTS]
    times = {}
    for name, method in METHODS.items():
        calls = [partial(method(1).fit_transform, X) for X in batches]
        best = np.array([min(repeat(call, number=1, repeat=3)) for call in calls])
        times[name] = 1000 * best / len(batches[0])
    with lab.figure("vemse_speed", "White noise, N = 5,000, scale 1", 1) as (ax,):
        labels = {"xlabel": "Channels", "ylabel": "Milliseconds a window"}
        draw_lines(ax, times, CHANNEL_COUNTS, ylim=(0, None), **labels)
    ratios = times["MMSE"] / times["veMSE"]
    yield Claim(
        "veMSE is faster than MMSE",
        f"MMSE takes {ratios[0]:.1f} times as long on 2 channels, and {ratios[-1]:.1f} "
        "times on 8",
        list(ratios > 1),
    )
