"""The warning about signals, and warnings that point at the caller's own line."""

import inspect
import traceback
import warnings
from collections.abc import Callable
from contextvars import ContextVar

#: Is offered each warning first, and says whether it has taken it.
RECEIVER: ContextVar[Callable[[str, type[Warning]], bool] | None] = ContextVar(
    "RECEIVER", default=None
)


class SignalWarning(UserWarning):
    """A result is true to its definition, but probably not what was meant.

    The input has an outlier, a held value, a dead or a stimulus channel, swapped axes
    or too many gaps; or the radius does not suit it; or its unit, length, rank or
    sampling rate is not that of `fit`. Each kind comes at most once a call, with an
    example and the remedy, and changes no value.

    Examples
    --------
    Each kind starts with its own words, by which it can be silenced alone:

    >>> import warnings
    >>> from skentropy import SignalWarning
    >>> with warnings.catch_warnings():
    ...     warnings.filterwarnings("ignore", "The radius is under", SignalWarning)
    """


def warn(message: str, category: type[Warning]) -> None:
    """Warn from the first frame outside this package and those that drive it."""
    if (receive := RECEIVER.get()) and receive(message, category):
        return None
    for level, (frame, _) in enumerate(traceback.walk_stack(inspect.currentframe()), 1):
        package = frame.f_globals.get("__name__", "").partition(".")[0]
        if package not in ("skentropy", "sklearn", "joblib"):
            return warnings.warn(message, category, stacklevel=level)
    return warnings.warn(message, category, stacklevel=2)
