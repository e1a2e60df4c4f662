"""Plans remembered by their parameters, as checking these outlasts a short window."""

from collections.abc import Callable, Hashable
from dataclasses import fields
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar

import numpy as np

from skentropy._cache import FeatureCache
from skentropy.coarse_graining._base import CoarseGraining

Result = TypeVar("Result")

_PLAIN = frozenset({int, float, str, bool, type(None)})
_MOST_ENTRIES, _MOST_ITEMS = 128, 1024
_remembered: dict[Hashable, Any] = {}


@cache
def _reader(cls: type) -> Callable[[Any], tuple]:
    return attrgetter(*(field.name for field in fields(cls)))


def frozen(value: Any) -> Any:
    """Give a key for what a parameter holds now; one like no other if it is unusual."""
    kind = type(value)
    if kind in _PLAIN or isinstance(value, np.number):
        return kind, value  # the type keeps True apart from 1
    if kind in (list, tuple, range) and len(value) <= _MOST_ITEMS:
        kinds = tuple(map(type, value))
        plain = _PLAIN.issuperset(kinds)
        return kinds, tuple(value if plain else map(frozen, value))
    if isinstance(value, CoarseGraining):
        return kind, frozen(tuple(vars(value).items()))
    return kind if isinstance(value, FeatureCache) else object()


def parameters_of(estimator: Any) -> tuple:
    """Give a key for an estimator's class and parameters."""
    cls: Any = type(estimator)
    return cls, frozen(_reader(cls)(estimator))


def remembered(key: Hashable, build: Callable[[], Result]) -> Result:
    """Build something, unless that was lately done for the same key."""
    if (found := _remembered.get(key)) is None:
        if len(_remembered) >= _MOST_ENTRIES:
            _remembered.clear()
        found = _remembered[key] = build()
    return found
