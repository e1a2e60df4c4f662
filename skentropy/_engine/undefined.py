"""What becomes of cells that have no value."""

from collections.abc import Callable

import numpy as np

from skentropy._engine.measure import Undefined
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._input.selection import Selection
from skentropy._typing import Bools, Floats, Ints
from skentropy._warnings import warn

_SCALES_SHOWN = 8


class UndefinedEntropyWarning(UserWarning):
    """Some values of a `transform` are only bounds, or NaN.

    No templates matched, or a series was flat, or a window was too short for a scale.
    It comes once a call, with the number of such values, their scales and the remedies.

    Examples
    --------
    To accept such values in silence:

    >>> import warnings
    >>> from skentropy import UndefinedEntropyWarning
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("ignore", UndefinedEntropyWarning)
    """


def _describe(cells: Bools, scales: Ints) -> str:
    listed = [str(scale) for scale in np.unique(scales[cells.any(axis=0)])]
    if len(listed) > _SCALES_SHOWN:
        listed[_SCALES_SHOWN - 1 : -1] = ["..."]
    return (
        f"{cells.sum():,} of {cells.size:,} values, at scale{'s' * (len(listed) > 1)} "
        f"{', '.join(listed)} (first in window {cells.any(axis=1).argmax()})"
    )


def settle(
    features: Features,
    policy: str,
    plan: Plan,
    selection: Selection,
    bounds: Callable[[], Floats],
    is_tunable: bool,
) -> Floats:
    """Apply the policy, and warn once if it had anything to do.

    `bounds` gives, for each column, the bound that depends on `fit`, or else NaN.
    Remedies name the parameters of a measure only if the caller `is_tunable`.
    """
    values, bounded = features
    short = np.isnan(values)
    if not (np.count_nonzero(short) or np.count_nonzero(bounded)):
        return values

    scales, bounded, sentences = plan.scale_of_columns(), bounded & ~short, []
    columns: dict[Undefined, Bools] = {}
    for method in plan.methods:
        own = columns.setdefault(method.measure.undefined, np.zeros(len(scales), bool))
        own[method.columns] = True
    for why, own in columns.items():
        cells = bounded & own
        if cells.any():
            outcome = {"bound": f"; they hold {why.bound}", "nan": "; they are NaN"}
            sentences.append(
                f"{why.cause} for {_describe(cells, scales)}{outcome.get(policy, '')}. "
                f"{why.remedy}{why.tuning * is_tunable}."
            )
    if short.any():
        cause, remedy = "The window is too short", "Use longer windows"
        remedy += ", fewer scales, or a smaller m or delay" * is_tunable
        if selection.omit:
            cause = "The window is too short, or too much of it is missing,"
            remedy += (
                ". What counts is the longest stretch between gaps; a bad or empty "
                "channel has none. Before a classifier, add a SimpleImputer"
            )
        outcome_of_short = "; they are NaN" * (policy != "raise")
        sentences.append(
            f"{cause} for {_describe(short, scales)}{outcome_of_short}. {remedy}."
        )
    hint = selection.windows.axis_hint
    message = f"Entropy is undefined. {' '.join(sentences)}{hint}"
    if policy == "raise":
        raise ValueError(f'{message} Or set undefined="bound" or "nan" to go on.')
    if policy == "nan":
        values[bounded] = np.nan
    else:
        learned = bounds()
        np.copyto(values, learned, where=bounded & ~np.isnan(learned))
    warn(message, UndefinedEntropyWarning)
    return values
