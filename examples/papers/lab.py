"""The noise that the experiments use, and the figures that they make."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from sklearn.base import clone

from papers.claims import Results, mean, sd
from skentropy.datasets import make_ar_noise, make_pink_noise, make_white_noise

#: Batches of windows, by the name that a legend gives them.
Signals = dict[str, np.ndarray]

_QUICK_RUNS, _QUICK_LENGTH = 3, 1000
_PANEL_INCHES = 4.2, 3.4


class Lab:
    """One experiment's seeded source of noise, and the folder for its figure."""

    def __init__(self, output: Path, quick: bool) -> None:
        self.output = output
        self.quick = quick
        self._generator = np.random.default_rng(0)

    def noises(
        self,
        n_runs: int,
        n_channels: int,
        n_times: int,
        autoregressions: Sequence[Sequence[float]] = (),
        correlation: float = 0,
    ) -> Signals:
        """Give white noise, 1/f noise, and AR noise for each list of coefficients."""
        if self.quick:
            n_runs, n_times = min(n_runs, _QUICK_RUNS), min(n_times, _QUICK_LENGTH)
        shape = n_runs, n_channels, n_times
        options: Any = {"correlation": correlation, "random_state": self._generator}
        return {
            "white": make_white_noise(*shape, **options),
            "1/f": make_pink_noise(*shape, **options),
        } | {
            f"AR({len(each)})": make_ar_noise(*shape, coefficients=each, **options)
            for each in autoregressions
        }

    def mixtures(self, n_runs: int, n_times: int) -> Signals:
        """Give three channels, of which 0 to 3 are 1/f noise and the rest white."""
        mixtures = {}
        for n_pink in range(4):
            white, pink = self.noises(n_runs, 3, n_times).values()
            mixed = np.concatenate([pink[:, :n_pink], white[:, n_pink:]], axis=1)
            mixtures[f"{n_pink} of 3 channels 1/f"] = mixed
        return mixtures

    @contextmanager
    def figure(self, name: str, title: str, n_panels: int = 2) -> Iterator[Any]:
        """Give a row of panels to draw on, and then save it with one legend."""
        from matplotlib.figure import Figure

        width, height = _PANEL_INCHES
        figure = Figure(figsize=(width * n_panels, height + 0.4), layout="constrained")
        panels = figure.subplots(1, n_panels, squeeze=False)[0]
        yield panels
        handles, labels = panels[0].get_legend_handles_labels()
        n_columns = len(labels) if len(labels) < 6 else len(labels) // 2
        figure.legend(
            handles, labels, loc="outside lower center", ncols=n_columns, frameon=False
        )
        figure.suptitle(title)
        figure.savefig(self.output / f"{name}.png", dpi=90)

    def compare(
        self, name: str, title: str, panels: Mapping[str, Results], **options: Any
    ) -> None:
        """Save a figure with a panel of means and SDs for each entry."""
        with self.figure(name, title, len(panels)) as axes:
            for ax, (subtitle, results) in zip(axes, panels.items(), strict=True):
                draw_bands(ax, results, title=subtitle, **options)


def measure(entropy: Any, signals: Signals) -> Results:
    """Compute the profile of every run, with NaN where it is undefined."""
    entropy = clone(entropy).set_params(undefined="nan", n_jobs=-1)
    return {name: entropy.fit_transform(X) for name, X in signals.items()}


def side_by_side(settings: Sequence[Results]) -> Results:
    """Join results at one scale, so that the columns are settings and not scales."""
    return {name: np.hstack([each[name] for each in settings]) for name in settings[0]}


def draw_lines(
    ax: Any, lines: Results, x: Sequence[int] | None = None, **settings: Any
) -> None:
    """Draw a line for each entry, against `x` or else against scales from 1."""
    for name, line in lines.items():
        ax.plot(
            x or range(1, len(line) + 1), line, marker=".", markersize=4, label=name
        )
    ax.locator_params(axis="x", integer=True, nbins=8, steps=[1, 2, 5, 10])
    ax.set(**{"xlabel": "Scale", "ylabel": "Entropy", **settings})


def draw_bands(
    ax: Any, results: Results, x: Sequence[int] | None = None, **settings: Any
) -> None:
    """Draw each entry's mean, in a band of one SD."""
    means = {name: mean(values) for name, values in results.items()}
    draw_lines(ax, means, x, **settings)
    for line, values in zip(ax.lines, results.values(), strict=True):
        at, middle = line.get_data()
        low, high = middle - sd(values), middle + sd(values)
        ax.fill_between(at, low, high, color=line.get_color(), alpha=0.2, linewidth=0)
