"""A digest of a measure and its coarse-graining that stays the same in every release.

It is joblib's hash, which covers each class's module and fields. So that stored keys
stay valid, a class is hashed under the module that first held it, and without the
fields that it has gained since, while these have the values that change nothing.
"""

import pickle
from collections.abc import Mapping
from typing import Any

from joblib.hashing import NumpyHasher

_FIRST_MODULES = {
    name: f"skentropy.{module}"
    for module, names in {
        "_engine.method": "unfiltered",
        "_measures.cross_sample": "CrossSample",
        "_measures.embedding": "Embedding",
        "coarse_graining._bands": "Bands",
        "coarse_graining._block_statistics": "Median StandardDeviation Variance",
        "coarse_graining._butterworth": "Butterworth",
        "coarse_graining._hierarchical": "Hierarchical",
        "coarse_graining._increments": "Increments",
        "coarse_graining._means": "Composite Mean MovingAverage RefinedComposite",
        "coarse_graining._modes": "EMD MEMD",
        "coarse_graining._time_shift": "TimeShift",
    }.items()
    for name in names.split()
}
#: The fields that classes have gained since a release, with those values.
SINCE_0_2 = {"filter": "smooth"}
SINCE_0_1 = SINCE_0_2 | {"max_pairs": None, "sd_mode": "window", "weights": None}


class _Hasher(NumpyHasher):
    def __init__(self, left_out: Mapping[str, Any]) -> None:
        super().__init__(hash_name="sha1")
        self._left_out = left_out

    def reducer_override(self, obj: Any) -> Any:
        if not type(obj).__module__.startswith("skentropy"):
            return NotImplemented
        make, arguments, state, *rest = obj.__reduce_ex__(self.proto)
        if state:
            idle = [
                k for k, v in self._left_out.items() if k in state and state[k] == v
            ]
            state = {name: value for name, value in state.items() if name not in idle}
        return make, arguments, state, *rest

    def save(self, obj: Any) -> None:
        is_ours = isinstance(obj, type) and obj.__module__.startswith("skentropy")
        if not is_ours or id(obj) in self.memo:
            return super().save(obj)
        module = _FIRST_MODULES.get(obj.__name__, obj.__module__)
        self.write(pickle.GLOBAL + f"{module}\n{obj.__name__}\n".encode())
        self.memoize(obj)


def fingerprint(setting: Any, left_out: Mapping[str, Any] = SINCE_0_2) -> bytes:
    """Digest any objects."""
    return _Hasher(left_out).hash(setting).encode()
