"""Maps of channel by scale: one for each class, and their differences."""

import math
from textwrap import fill
from typing import Any, NamedTuple

import numpy as np

from skentropy._inspection.plots.panels import (
    capitalised,
    given_panels,
    new_panels,
    pyplot,
    shortened,
)
from skentropy._inspection.plots.profiles import Profiles
from skentropy._typing import Array, Bools, Floats

_MOST_COLUMNS = 5
_MOST_ROW_LABELS = 80
_MOST_SCALE_LABELS = 5
_LONGEST_ROW_LABEL = 24
_LONGEST_REPEATED_LABEL = 10
_ROW_INCHES = 0.14


class _Series(NamedTuple):
    """Maps that share a colour bar."""

    titles: list[str]
    maps: Floats
    channels: list[str]
    label: str
    is_difference: bool = True
    marks: Bools | None = None


def _series_of(shown: Profiles, measure: str) -> list[_Series]:
    rows = [row for row, each in enumerate(shown.measures) if each == measure]
    means, channels = shown.means[:, rows], [shown.channels[row] for row in rows]
    marks = None if shown.marks is None else shown.marks[rows]
    series = [_Series(shown.classes, means, channels, capitalised(measure), False)]
    if len(shown.classes) == 2:
        title = " − ".join(shown.classes[::-1])
        series.append(_Series([title], means[1:] - means[:1], channels, "Difference"))
    series[-1] = series[-1]._replace(marks=marks)
    if shown.surrogate_means is not None:
        titles = [
            f"{name or 'Signal'} − {shown.surrogate_name}" for name in shown.classes
        ]
        excess = means - shown.surrogate_means[:, rows]
        series.append(_Series(titles, excess, channels, "Difference from surrogates"))
    return series


def draw_heatmaps(shown: Profiles, ax: Any) -> tuple[Array, Array]:
    """Give the panels and their images."""
    measures = list(dict.fromkeys(shown.measures))
    series = [each for measure in measures for each in _series_of(shown, measure)]
    n_maps = sum(len(each.maps) for each in series)
    n_columns = n_maps // len(measures)
    n_columns = math.ceil(n_columns / math.ceil(n_columns / _MOST_COLUMNS))
    if ax is None:
        n_labels = min(len(series[0].channels), _MOST_ROW_LABELS)
        inches = 3.3, max(_ROW_INCHES * n_labels + 0.9, 2.4)
        panels = new_panels(n_maps, n_columns, inches, (1.0, 0.1))
    else:
        remedy = "There is one for each class, and one for each difference."
        panels = given_panels(ax, n_maps, "maps", remedy)

    images: list[Any] = []
    for each in series:
        style = _colours(each)
        for title, values in zip(each.titles, each.maps, strict=True):
            panel = panels[len(images)]
            panel.set_title(title, parse_math=False, fontsize="medium")
            images.append(
                panel.imshow(values, aspect="auto", interpolation="nearest", **style)
            )
            if each.marks is not None:
                panel.plot(
                    *each.marks.nonzero()[::-1], "o", ms=3, mfc="k", mec="w", mew=0.5
                )
            _label(panel, shown, each.channels)
            is_wordy = max(map(len, each.channels)) > _LONGEST_REPEATED_LABEL
            if ax is None and is_wordy and (len(images) - 1) % n_columns:
                panel.tick_params(labelleft=False)
        # A bar as tall as 64 channels would be as wide as a column of the map.
        aspect = max(20, min(len(each.channels), _MOST_ROW_LABELS) * 0.8)
        panel.figure.colorbar(
            images[-1], ax=panel, label=fill(each.label, 28), aspect=aspect
        )
    return panels, np.array(images, dtype=object)


def _colours(series: _Series) -> dict[str, Any]:
    plt, known = pyplot(), series.maps[np.isfinite(series.maps)]
    low, high = (known.min(), known.max()) if known.size else (0, 0)
    if series.is_difference:
        high = max(-low, high) or 1
        low = -high
    colours = plt.get_cmap("RdBu_r" if series.is_difference else "viridis")
    return {"cmap": colours.with_extremes(bad="0.6"), "norm": plt.Normalize(low, high)}


def _label(panel: Any, shown: Profiles, channels: list[str]) -> None:
    rows = range(0, len(channels), math.ceil(len(channels) / _MOST_ROW_LABELS))
    names = [shortened(channels[row], _LONGEST_ROW_LABEL) for row in rows]
    panel.set_yticks(rows, names, parse_math=False, fontsize="small")
    values = shown.axis.values
    every = math.ceil(len(values) / _MOST_SCALE_LABELS)
    places = range(every - 1, len(values), every)
    style = ".3g" if shown.axis.unit else "g"
    panel.set_xticks(
        places, [format(values[at], style) for at in places], fontsize="small"
    )
    panel.set_xlabel(shown.axis.label)
