"""The grid of a figure."""

import math
from typing import Any

import numpy as np

from skentropy._optional import require
from skentropy._typing import Array


def pyplot() -> Any:
    """Import matplotlib, which is optional."""
    return require("matplotlib.pyplot", "Plotting")


def new_panels(
    n_panels: int,
    n_columns: int,
    inches: tuple[float, float],
    margins: tuple[float, float],
) -> Array:
    """Make a figure of panels of some width and height, row by row."""
    n_rows = math.ceil(n_panels / n_columns)
    size = inches[0] * n_columns + margins[0], inches[1] * n_rows + margins[1]
    figure = pyplot().figure(figsize=size, layout="constrained")
    grid = figure.add_gridspec(n_rows, n_columns)
    return np.array([figure.add_subplot(grid[at]) for at in range(n_panels)], object)


def given_panels(ax: Any, n_panels: int, what: str, remedy: str) -> Array:
    """Check the caller's Axes."""
    panels = np.ravel(ax)
    if len(panels) != n_panels:
        raise ValueError(
            f"ax must hold an Axes for each of the {n_panels} {what}, got "
            f"{len(panels)}. {remedy}"
        )
    return panels


def capitalised(words: str) -> str:
    """Raise the first letter, and keep the case of names such as Lempel-Ziv."""
    return words[:1].upper() + words[1:]


def shortened(channels: str, n_letters: int) -> str:
    """Cut the name of a wide group, after one of its channels."""
    if len(channels) <= n_letters or "+" not in channels[:n_letters]:
        return channels
    return channels[: channels.rindex("+", 0, n_letters)] + "+…"
