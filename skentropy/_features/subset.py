"""Some columns of `EntropyFeatures`, and the least that computes them."""

from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

import numpy as np
from sklearn.base import clone

from skentropy._base import EntropyEstimator
from skentropy._checks import is_integer
from skentropy._typing import Array, Ints


def places_of(columns: Any, names: Array) -> Ints:
    """Find columns that are given by name, by index or as a mask."""
    if isinstance(columns, slice):
        columns = range(len(names))[columns]
    given = np.atleast_1d(np.array(columns, object)).tolist()
    if given and all(isinstance(each, bool | np.bool_) for each in given):
        if len(given) != len(names):
            raise ValueError(
                f"columns is a mask of {len(given):,} values, but there are "
                f"{len(names):,} columns. Fit the selector on these features."
            )
        given = np.flatnonzero(given).tolist()
    known = {name: place for place, name in enumerate(names)}
    places = [_place(each, known) for each in given]
    if not places or len(set(places)) < len(places):
        raise ValueError("columns must choose at least one column, and each only once.")
    return np.array(places)


def _place(column: Any, known: dict[str, int]) -> int:
    if is_integer(column) and -len(known) <= column < len(known):
        return int(column) % len(known)
    if isinstance(column, str) and column in known:
        return known[column]
    near = get_close_matches(str(column), known, n=1)
    raise ValueError(
        f"columns has {column!r:.80}, which is neither an index below {len(known):,} "
        "nor a name from get_feature_names_out(). Those depend on the preset, the "
        "channels and the length of the windows."
        + "".join(f" The nearest is {name!r}." for name in near)
    )


def parts_for(
    whole: EntropyEstimator, wanted: list[bool]
) -> Iterator[EntropyEstimator]:
    """Give, for each scale with a wanted column, an estimator of just its channels."""
    groups, scales = whole._measured_groups(), whole._plan().methods[0].scales
    is_wanted: Any = np.reshape(wanted, (len(groups), -1, len(scales))).any(axis=1)
    for scale, of_groups in zip(scales, is_wanted.T, strict=True):
        if of_groups.any():
            part = clone(whole).set_params(scales=[scale])
            if len(groups) > 1:
                kept = [list(groups[at]) for at in np.flatnonzero(of_groups)]
                are_single = max(map(len, kept)) == 1
                part.channels = [group[0] for group in kept] if are_single else kept
            yield part
