"""What becomes of cells that have no value."""

import inspect
import traceback
import warnings
from collections.abc import Sequence

import numpy as np

from skentropy._engine.method import Features
from skentropy._typing import Bools, Floats

POLICIES = ("bound", "nan", "raise")
_SCALES_SHOWN = 8


class UndefinedEntropyWarning(UserWarning):
    """Some values of a `transform` are only bounds, or NaN.

    Either no templates matched, or a window was too short for a scale. It comes once a
    call, with the number of such values, their scales and the remedies.

    Examples
    --------
    To accept such values in silence:

    >>> import warnings
    >>> from skentropy import UndefinedEntropyWarning
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("ignore", UndefinedEntropyWarning)
    """


def _describe(cells: Bools, scales: Sequence[int]) -> str:
    affected = cells.reshape(-1, len(scales)).any(axis=0)
    listed = [str(scale) for scale in np.compress(affected, scales)]
    if len(listed) > _SCALES_SHOWN:
        listed[_SCALES_SHOWN - 1 : -1] = ["..."]
    return (
        f"{cells.sum():,} of {cells.size:,} values, at scale{'s' * (len(listed) > 1)} "
        f"{', '.join(listed)} (first in window {cells.any(axis=1).argmax()})"
    )


def _level_of_caller() -> int:
    """Give the `stacklevel` of the first frame outside the libraries."""
    for level, (frame, _) in enumerate(traceback.walk_stack(inspect.currentframe())):
        package = frame.f_globals.get("__name__", "").partition(".")[0]
        if package not in ("skentropy", "sklearn", "joblib"):
            return level
    return 1


def settle(features: Features, policy: str, scales: Sequence[int], hint: str) -> Floats:
    """Apply the policy, and warn once if it had anything to do."""
    values, bounded = features
    short = np.isnan(values)
    if not (short.any() or bounded.any()):
        return values

    findings = []
    if bounded.any():
        outcome = {
            "bound": "; they hold the log of the number of pairs",
            "nan": "; they are NaN",
        }
        findings.append(
            f"No templates match for {_describe(bounded, scales)}"
            f"{outcome.get(policy, '')}. Use a larger r, a smaller m, longer windows, "
            "fewer scales or refined composite coarse-graining."
        )
    if short.any():
        findings.append(
            f"The window is too short for {_describe(short, scales)}"
            f"{'; they are NaN' * (policy != 'raise')}. Use longer windows, fewer "
            "scales, or a smaller m or delay."
        )
    message = f"Entropy is undefined. {' '.join(findings)}{hint}"
    if policy == "raise":
        raise ValueError(f'{message} Or set undefined="bound" or "nan" to go on.')
    if policy == "nan":
        values[bounded] = np.nan
    warnings.warn(message, UndefinedEntropyWarning, stacklevel=_level_of_caller())
    return values
