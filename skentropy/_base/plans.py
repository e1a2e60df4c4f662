"""Plans remembered by their parameters, as checking these outlasts a short window."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

import numpy as np

from skentropy._cache import FeatureCache
from skentropy.coarse_graining._base import CoarseGraining

Result = TypeVar("Result")

_PLAIN = frozenset({int, float, str, bool, type(None)})
_MOST_PLANS, _MOST_ITEMS = 128, 100_000
_remembered: dict[Hashable, Any] = {}


def key_of(value: Any) -> Any:
    """Give a key for what a parameter holds now; one like no other if it is unusual."""
    kind = type(value)
    if kind in (tuple, list, range) and len(value) <= _MOST_ITEMS:
        kinds = tuple(map(type, value))  # these keep True apart from 1
        return kinds, tuple(value if _PLAIN.issuperset(kinds) else map(key_of, value))
    if kind in _PLAIN or isinstance(value, np.number):
        return kind, value
    if isinstance(value, CoarseGraining):
        return kind, key_of(tuple(vars(value).items()))
    return kind if isinstance(value, FeatureCache) else object()


def remembered(key: Any, make: Callable[..., Result], *arguments: Any) -> Result:
    """Make something, unless that was lately done for the same key."""
    if (found := _remembered.get(key)) is None:
        if len(_remembered) >= _MOST_PLANS:
            _remembered.clear()
        found = _remembered[key] = make(*arguments)
    return found
