"""A panel for each curve, with a line for each class."""

import math
from collections.abc import Sequence
from itertools import product
from textwrap import fill
from typing import Any

import numpy as np

from skentropy._inspection.plots.panels import (
    capitalised,
    given_panels,
    new_panels,
    pyplot,
    shortened,
)
from skentropy._inspection.plots.profiles import Profiles, ScaleAxis
from skentropy._typing import Array, Bools, Floats

_MARKERS = "os^D"
#: More panels than this are small, and share the labels of their axes.
_MOST_LARGE_PANELS = 6
#: Matplotlib's time for linked axes, which zoom together, is quadratic in their number.
_MOST_LINKED_PANELS = 32
#: The width and the height of one entry.
_LEGEND_INCHES = 2.0, 0.24


def draw_lines(shown: Profiles, ax: Any) -> tuple[Array, Array, Array | None]:
    """Give the panels, the lines of the means, and those of the surrogates."""
    n_curves = len(shown.channels)
    is_small = ax is None and n_curves > _MOST_LARGE_PANELS
    if ax is None:
        panels = _new_grid(shown, is_small)
    else:
        remedy = "The estimator's `channels` chooses curves."
        panels = given_panels(ax, n_curves, "curves", remedy)

    lines = _lines(panels, shown, shown.means, "", markersize=2 if is_small else 4)
    if shown.spreads is not None:
        for (curve, number), line in np.ndenumerate(lines):
            mean, spread = shown.means[number, curve], shown.spreads[number, curve]
            style = {"color": line.get_color(), "alpha": 0.2, "lw": 0}
            if len(mean) == 1:  # a band would have no width
                style |= {"lw": 6}
            draw = line.axes.vlines if len(mean) == 1 else line.axes.fill_between
            draw(shown.axis.values, mean - spread, mean + spread, **style)
    dashed = None
    if shown.surrogate_means is not None:
        means, name = shown.surrogate_means, shown.surrogate_name
        dashed = _lines(panels, shown, means, name, ls="--", lw=1, markersize=0)

    _label(panels, shown, is_small)
    if ax is None:
        _share_limits(panels, shown.measures)
    named = [line for line, name in zip(lines[0], shown.classes, strict=True) if name]
    named += [] if dashed is None else list(dashed[0])
    if shown.marks is not None:
        named.append(_mark(panels, shown.axis.values, shown.marks))
    if named:
        _legend(panels[0], named, is_outside=ax is None)
    return panels, lines, dashed


def _n_columns(shown: Profiles) -> int:
    """Make a square grid, in which each measure has columns of its own."""
    n_panels, n_measures = len(shown.measures), len(set(shown.measures))
    if n_panels <= 3:
        return n_panels
    return n_measures * math.ceil(math.sqrt(n_panels) / n_measures)


def _new_grid(shown: Profiles, is_small: bool) -> Array:
    inches = (1.75, 1.35) if is_small else (3.8, 2.9)
    return new_panels(len(shown.measures), _n_columns(shown), inches, (0.3, 0.6))


def _share_limits(panels: Array, measures: Sequence[str]) -> None:
    """Give all panels one x range, and those of a measure one y range."""
    corners = np.array([panel.dataLim.get_points() for panel in panels])
    everywhere = _extremes(corners)
    for measure in set(measures):
        is_alike = np.array(measures) == measure
        alike, own = panels[is_alike], _extremes(corners[is_alike])
        for panel in alike:
            # Limits that are set would stay, and hide what the user adds.
            panel.update_datalim(everywhere, updatey=False)
            panel.update_datalim(own)
            panel.autoscale_view()
            if panel is not alike[0] and len(panels) <= _MOST_LINKED_PANELS:
                panel.sharey(alike[0])


def _extremes(corners: Floats) -> Floats:
    return np.array([corners[:, 0].min(axis=0), corners[:, 1].max(axis=0)])


def _mark(panels: Array, scales: Array, marks: Bools) -> Any:
    """Put a star below the curves at each marked scale, and give one for the legend."""
    style = {"ls": "", "marker": "*", "color": pyplot().rcParams["text.color"]}
    for panel, is_marked in zip(panels, marks, strict=True):
        low, high = np.nan_to_num(panel.dataLim.intervaly, posinf=0, neginf=0)
        heights = np.full(is_marked.sum(), low - 0.06 * (high - low))
        panel.plot(scales[is_marked], heights, **style)
        panel.update_datalim([(scales[0], low - 0.06 * (high - low))])
    return pyplot().Line2D([], [], label="differs", **style)


def _lines(
    panels: Array, shown: Profiles, means: Floats, remark: str, **style: Any
) -> Array:
    lines = np.empty((len(panels), len(shown.classes)), dtype=object)
    colours = pyplot().rcParams["axes.prop_cycle"].by_key().get("color", [])
    if len(colours) < len(shown.classes):  # some styles have few
        colours = pyplot().get_cmap("tab10").colors
    for (curve, panel), (number, name) in product(
        enumerate(panels), enumerate(shown.classes)
    ):
        (lines[curve, number],) = panel.plot(
            shown.axis.values,
            means[number, curve],
            color=colours[number % len(colours)],
            marker=_MARKERS[number // len(colours) % len(_MARKERS)],
            label=", ".join(filter(None, [name, remark])),
            **style,
        )
    return lines


def _ticks(panel: Any, axis: ScaleAxis, n_ticks: int) -> None:
    plt = pyplot()
    if axis.unit == "Hz":
        panel.set_xscale("log", base=2)
        panel.xaxis.get_major_locator().set_params(numticks=n_ticks + 1)
        panel.xaxis.set_major_formatter(plt.FormatStrFormatter("%g"))
        panel.xaxis.set_minor_locator(plt.NullLocator())
    else:
        steps = [1, 2, 5, 10]
        locator = plt.MaxNLocator(n_ticks, integer=not axis.unit, steps=steps)
        panel.xaxis.set_major_locator(locator)


def _label(panels: Array, shown: Profiles, is_small: bool) -> None:
    n_columns, one_measure = _n_columns(shown), len(set(shown.measures)) == 1
    for at, panel in enumerate(panels):
        title, measure = shown.channels[at], capitalised(shown.measures[at])
        panel.set_title(shortened(title, 16 if is_small else 28), parse_math=False)
        _ticks(panel, shown.axis, 3 if is_small else 5)
        if not is_small:
            panel.set(xlabel=shown.axis.label, ylabel=fill(measure, 30))
            continue
        panel.title.set_fontsize("medium")
        panel.tick_params(
            labelsize="small",
            labelleft=at % n_columns == 0 or not one_measure,
            labelbottom=at + n_columns >= len(panels),
        )
        if not one_measure:
            panel.set_ylabel(fill(measure, 16), fontsize="small")
    if is_small:
        panels[0].figure.supxlabel(shown.axis.label)
        if one_measure:
            panels[0].figure.supylabel(measure)


def _legend(panel: Any, lines: list[Any], is_outside: bool) -> None:
    theirs = [
        each for each in panel.get_legend_handles_labels()[0] if each not in lines
    ]
    # Matplotlib would drop a label that starts with "_", so the texts go in afterwards.
    handles, blanks = theirs + lines, ["-"] * (len(theirs) + len(lines))
    if is_outside:
        figure, (width, height) = panel.figure, panel.figure.get_size_inches()
        n_columns = math.ceil(len(handles) * _LEGEND_INCHES[1] / height)
        figure.set_figwidth(width + n_columns * _LEGEND_INCHES[0])
        where = {"loc": "outside right center", "frameon": False, "ncols": n_columns}
        legend = figure.legend(handles, blanks, **where)
    else:
        legend = panel.legend(handles, blanks, fontsize="small")
    for text, handle in zip(legend.get_texts(), handles, strict=True):
        text.set(text=handle.get_label(), parse_math=handle in theirs)
