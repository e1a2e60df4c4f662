"""Whole rows that version 0.1.0 stored, which are served where they are still right.

Its keys hold joblib's hash of its own objects, so this describes a plan by stand-ins
that pickle as those did.
"""

import pickle
from dataclasses import fields
from functools import cache
from hashlib import sha256
from typing import Any

import numpy as np
from joblib.hashing import NumpyHasher

from skentropy._cache.entries import CELL
from skentropy._cache.feature_cache import FeatureCache
from skentropy._engine.family import Features
from skentropy._engine.jobs import Job
from skentropy._engine.method import Method
from skentropy._engine.plan import Plan
from skentropy._input.selection import Selection
from skentropy._typing import Ints

_TOLERANCE = "embedding r r_mode"
# By module and name, the fields that each class had.
_FIELDS = {
    "_measures.approximate.Approximate": _TOLERANCE,
    "_measures.cosine.Cosine": "embedding r standardize",
    "_measures.cross_sample.CrossSample": _TOLERANCE,
    "_measures.dispersion.Dispersion": "embedding normalize n_classes",
    "_measures.distribution.Distribution": "embedding normalize n_bins",
    "_measures.diversity.Diversity": "embedding normalize n_bins",
    "_measures.embedding.Embedding": "m delay",
    "_measures.fuzzy.Fuzzy": (
        f"{_TOLERANCE} method membership power centre remove_baseline"
    ),
    "_measures.permutation.Permutation": "embedding normalize",
    "_measures.sample.Sample": f"{_TOLERANCE} method",
    "_measures.symbolic.Symbolic": "word_length threshold",
    "_measures.variational.Variational": _TOLERANCE,
    "coarse_graining._a_trous.ATrousResidual": "level",
}
# What a field that came later was in effect, where that is not its default.
_IMPLIED = {"sd_mode": "window"}
# Butterworth is left out: 0.1.0 did not filter the first sample, so its rows are wrong.
_COARSE_GRAININGS = (
    *("mean", "composite", "refined_composite", "time_shift", "moving_average"),
    *("variance", "std", "median", "hierarchical", "emd", "memd"),
)


class _NotReleasedError(Exception):
    """0.1.0 could not compute this, or computed it wrongly."""


class _StandIn:
    pass


@cache
def _stand_in(path: str) -> type:
    return type(path, (_StandIn,), {})


class _Hasher(NumpyHasher):
    def save(self, obj: Any) -> None:
        is_stand_in = isinstance(obj, type) and issubclass(obj, _StandIn)
        if not is_stand_in or id(obj) in self.memo:
            return super().save(obj)
        module, _, name = obj.__name__.rpartition(".")
        self.write(pickle.GLOBAL + f"skentropy.{module}\n{name}\n".encode())
        self.memoize(obj)


def _as_released(value: Any) -> Any:
    """Copy a value. Pickle marks an object that comes twice, and none did."""
    if isinstance(value, tuple):
        return tuple(list(value))  # noqa: C414
    if isinstance(value, int | float | str):
        return value
    cls = type(value)
    path = f"{cls.__module__}.{cls.__name__}".removeprefix("skentropy.")
    if path not in _FIELDS:
        raise _NotReleasedError
    released = _stand_in(path)()
    for field in fields(value):
        own = getattr(value, field.name)
        if field.name in _FIELDS[path].split():
            setattr(released, field.name, _as_released(own))
        elif own != _IMPLIED.get(field.name, field.default):
            raise _NotReleasedError
    return released


def _setting(plan: Plan) -> bytes:
    """Give the digest of the one method that 0.1.0 had for this whole plan."""
    first = plan.methods[0]
    kind, size = first.coarse_graining, first.columns[0].size
    if getattr(kind, "name", None) not in _COARSE_GRAININGS:
        raise _NotReleasedError
    # A row went by group, smoothing, output and scale.
    by_smoothing = {method.smoothing: method for method in plan.methods}
    smoothings, n_levels = list(by_smoothing), len(by_smoothing)
    by_place: dict[int, tuple[Method, list[int]]] = {}
    for method in plan.methods:
        places = method.columns[:, 0, 0] // (n_levels * size)
        starts = (places * n_levels + smoothings.index(method.smoothing)) * size
        if not (
            method.coarse_graining is kind
            and method.scales == first.scales
            and np.array_equal(
                method.columns.reshape(len(starts), -1), starts[:, None] + range(size)
            )
        ):
            raise _NotReleasedError
        for place, group in zip(places.tolist(), method.groups.tolist(), strict=True):
            by_place[place] = method, group
    curves = [by_place[place] for place in sorted(by_place)]
    unfiltered = _stand_in("_engine.method.unfiltered")
    sds = [method.train_sd for method in by_smoothing.values()]
    setting = [
        "0.1.0",
        tuple(_as_released(method.measure) for method, _ in curves),
        tuple(tuple(group) for _, group in curves),
        kind,
        first.scales,
        tuple(unfiltered if own is None else _as_released(own) for own in smoothings),
        None if first.train_sd is None else np.array(sds),
    ]
    return _Hasher(hash_name="sha1").hash(setting).encode()


def _keys(setting: bytes, selection: Selection, indices: Ints) -> dict[int, bytes]:
    """Give the key of each window that has no gaps."""
    signals = selection.read(indices).signals
    bounds = signals.bounds[:: selection.n_channels]
    sizes = selection.n_channels * selection.windows.lengths[indices]
    keys = {}
    for place in np.flatnonzero(np.diff(bounds) == sizes):
        digest = sha256(setting)
        digest.update(signals.values[bounds[place] : bounds[place + 1]].data)
        keys[int(indices[place])] = digest.digest()
    return keys


def fill(job: Job, features: Features, cache: FeatureCache) -> Ints:
    """Write the rows that 0.1.0 left in the cache, and give the job's other windows."""
    if not cache._has_released_rows():
        return job.indices
    try:
        setting = _setting(job.plan)
    except _NotReleasedError:
        return job.indices
    is_left = np.zeros(len(job.selection.windows), bool)
    is_left[job.indices] = True
    for indices in job.selection.runs_of_windows():
        keys = _keys(setting, job.selection, indices)
        rows = cache._released_rows(list(keys.values()))
        for index, key in keys.items():
            if key in rows:
                cells = np.frombuffer(rows[key], CELL)
                features.values[index] = cells["value"]
                features.bounded[index] = cells["bounded"]
                is_left[index] = False
    return np.flatnonzero(is_left)
