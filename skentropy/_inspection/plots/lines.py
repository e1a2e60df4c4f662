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
from skentropy._typing import Array, Floats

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
    if named := named + ([] if dashed is None else list(dashed[0])):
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
    drawn = [panel for panel in panels if np.isfinite(panel.dataLim.bounds).all()]
    if not drawn:
        return
    x_limits = _widest([panel.get_xlim() for panel in drawn])
    for measure in set(measures):
        alike = list(panels[np.array(measures) == measure])
        y_limits = _widest(
            [each.get_ylim() for each in set(alike) & set(drawn) or alike]
        )
        for panel in alike:
            panel.set(xlim=x_limits, ylim=y_limits)
            if panel is not alike[0] and len(panels) <= _MOST_LINKED_PANELS:
                panel.sharey(alike[0])


def _widest(limits: list[tuple[float, float]]) -> tuple[float, float]:
    return np.min(limits), np.max(limits)


def _lines(
    panels: Array, shown: Profiles, means: Floats, remark: str, **style: Any
) -> Array:
    lines = np.empty((len(panels), len(shown.classes)), dtype=object)
    for (curve, panel), (number, name) in product(
        enumerate(panels), enumerate(shown.classes)
    ):
        (lines[curve, number],) = panel.plot(
            shown.axis.values,
            means[number, curve],
            color=f"C{number}",
            marker=_MARKERS[number // 10 % len(_MARKERS)],  # there are ten colours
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
