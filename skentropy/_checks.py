"""Checks of single parameters, with errors that name the parameter."""

import math
from collections.abc import Collection
from numbers import Integral, Real
from typing import Any

import numpy as np
from sklearn.utils import check_random_state


def is_integer(value: Any) -> bool:
    """Tell whether this is a Python or NumPy integer, and no boolean."""
    return isinstance(value, int | Integral) and not isinstance(value, bool)


def is_sequence(value: Any) -> bool:
    """Tell whether this is an ordered collection, and no text."""
    if isinstance(value, str | bytes | dict | set | frozenset):
        return False
    return isinstance(value, Collection) and getattr(value, "ndim", 1) > 0


def check_integer(name: str, value: Any, low: int = 1, high: int | None = None) -> int:
    """Return the value as an int, if it is one from `low` to `high`."""
    if not is_integer(value) or value < low:
        raise ValueError(f"{name} must be an integer of at least {low}, got {value!r}.")
    if high is not None and value > high:
        raise ValueError(
            f"{name}={value} is past the limit of {high:,}. Choose a smaller value."
        )
    return int(value)


def check_real(
    name: str,
    value: Any,
    low: float = -math.inf,
    high: float = math.inf,
    *,
    above_low: bool = False,
) -> float:
    """Return the value as a float, if it is finite and from `low` to `high`."""
    if isinstance(value, Real) and not isinstance(value, bool):
        number = float(value)
        in_range = low <= number <= high and not (above_low and number == low)
        if in_range and math.isfinite(number):
            return number
    bounds = []
    if low > -math.inf:
        bounds.append(f" above {low:g}" if above_low else f" of at least {low:g}")
    if high < math.inf:
        bounds.append(f" up to {high:g}")
    raise ValueError(
        f"{name} must be a finite number{' and'.join(bounds)}, got {value!r}."
    )


def check_flag(name: str, value: Any) -> bool:
    """Return the value as a bool, if it is one."""
    if not isinstance(value, bool | np.bool_):
        raise ValueError(f"{name} must be True or False, got {value!r}.")
    return bool(value)


def check_choice(name: str, value: Any, choices: Collection[str]) -> str:
    """Return the value as a str, if it is one of the choices."""
    if not isinstance(value, str) or value not in choices:
        listed = ", ".join(map(repr, choices))
        raise ValueError(f"{name} must be one of {listed}, got {value!r}.")
    return str(value)


def as_generator(random_state: Any) -> np.random.RandomState | np.random.Generator:
    """Accept a NumPy Generator beside what scikit-learn does."""
    if isinstance(random_state, np.random.Generator):
        return random_state
    return check_random_state(random_state)
