"""What becomes of values that are undefined."""

from collections.abc import Callable
from itertools import compress

import numpy as np

from skentropy._engine.measure import Undefined
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._input.checks.training import least_length
from skentropy._input.checks.wording import listed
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


def _describe(where: Bools, scales: Ints) -> str:
    shown = [str(scale) for scale in np.unique(scales[where.any(axis=0)])]
    if len(shown) > _SCALES_SHOWN:
        shown[_SCALES_SHOWN - 1 : -1] = ["..."]
    return (
        f"{where.sum():,} of {where.size:,} values, at scale{'s' * (len(shown) > 1)} "
        f"{', '.join(shown)} (first in window {where.any(axis=1).argmax()})"
    )


def _empty_signals(selection: Selection) -> Bools:
    """Tell which channels of which windows have only missing samples."""
    empty = np.zeros((len(selection.windows), selection.n_channels), bool)
    for windows, channels, chunk in selection.pieces():
        sizes = np.diff(chunk.signals.bounds).reshape(len(windows), -1)
        empty[windows, channels] = sizes == 0
    return empty & (selection.windows.lengths > 0)[:, None]


def _values_that_need(signals: Bools, plan: Plan) -> Bools:
    where = np.zeros((len(signals), plan.n_columns), bool)
    for method in plan.methods:
        needed = np.asarray(signals[:, method.groups].any(axis=2))
        if method.coarse_graining.is_joint:
            needed = np.asarray(signals.any(axis=1, keepdims=True))
        where[:, method.columns] = needed[..., None, None]
    return where


def settle(
    features: Features,
    policy: str,
    plan: Plan,
    selection: Selection,
    bounds: Callable[[], Floats],
    names: Callable[[Selection], list[str]],
    is_tunable: bool,
    fill_values: Callable[[], Floats | None],
) -> Floats:
    """Apply the policy, and warn once if it had anything to do.

    `bounds` gives, for each column, the bound that depends on `fit`, or else NaN, and
    `names` those of the channels in use. Remedies name the parameters of a measure
    only if the caller `is_tunable`. `fill_values` gives what replaces NaN, or None.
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
        where = bounded & own
        if where.any():
            outcome = {"bound": f"; they hold {why.bound}", "nan": "; they are NaN"}
            sentences.append(
                f"{why.cause} for {_describe(where, scales)}{outcome.get(policy, '')}. "
                f"{why.remedy}{why.tuning * is_tunable}."
            )
    ending, impute = "; they are NaN" * (policy != "raise"), True
    if (fills := fill_values()) is not None:
        np.copyto(values, fills, where=short)
        ending, impute = "; each is filled in with its median in fit", False
    if selection.omit and short.any() and (empty := _empty_signals(selection)).any():
        where = short & _values_that_need(empty, plan)
        short, lacking = (
            short & ~where,
            compress(names(selection), np.ravel(empty.any(axis=0))),
        )
        remedy = "with `channels`" if selection.windows.outer is None else "of x"
        sentences.append(
            f"A bad or empty channel, here {listed(list(lacking))}, is too short for "
            f"{_describe(where, scales)}{ending}. Leave such channels out {remedy}"
            f"{', or add a SimpleImputer before a classifier' * impute}."
        )
    if short.any():
        cause, least = (
            "The window is too short",
            least_length(plan.assumptions.templates),
        )
        remedy = f"Use longer windows, of {least:,} samples or more"
        remedy += ", fewer scales, or a smaller m or delay" * is_tunable
        if selection.omit:
            cause = "The window is too short, or too much of it is missing,"
            remedy += ". What counts is the longest stretch between gaps"
            remedy += ". Before a classifier, add a SimpleImputer" * impute
        sentences.append(f"{cause} for {_describe(short, scales)}{ending}. {remedy}.")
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
