"""Whole rows that version 0.1.0 stored, which are served where they are still right."""

import pickle
from hashlib import sha256

import numpy as np

from skentropy._cache.entries import STORED_VALUE
from skentropy._cache.feature_cache import FeatureCache
from skentropy._cache.fingerprints import SINCE_0_1, fingerprint
from skentropy._engine.jobs import Job
from skentropy._engine.method import Method
from skentropy._engine.passes import Features
from skentropy._engine.plan import Plan
from skentropy._input.selection import Selection
from skentropy._signals.grids import are_altered
from skentropy._signals.rounding import SLIGHT
from skentropy._signals.scaling import standard_deviations
from skentropy._typing import Ints
from skentropy.coarse_graining import Butterworth

# 0.1.0 had a function of this name for "no smoothing", which pickled as a class does.
_UNFILTERED = type("unfiltered", (), {"__module__": __name__})


def _setting(plan: Plan) -> bytes | None:
    """Digest the one method that 0.1.0 had for this whole plan, if it had one."""
    first = plan.methods[0]
    kind, size = first.coarse_graining, first.columns[0].size
    if isinstance(kind, Butterworth):  # 0.1.0 did not filter the first sample
        return None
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
            return None
        for place, group in zip(places.tolist(), method.groups.tolist(), strict=True):
            by_place[place] = method, group
    curves = [by_place[place] for place in sorted(by_place)]
    sds = [method.train_sd for method in by_smoothing.values()]
    setting = [
        "0.1.0",
        # Pickle marks an object that comes twice, and each curve had its own measure.
        tuple(pickle.loads(pickle.dumps(method.measure)) for method, _ in curves),
        tuple(tuple(group) for _, group in curves),
        kind,
        first.scales,
        tuple(own or _UNFILTERED for own in smoothings),
        None if first.train_sd is None else np.array(sds),
    ]
    return fingerprint(setting, SINCE_0_1)


def _keys(setting: bytes, selection: Selection, indices: Ints) -> dict[int, bytes]:
    """Give the key of each window that has no gaps, and is measured as it comes."""
    signals = (chunk := selection.read(indices)).signals
    as_it_comes = ~are_altered(chunk).reshape(len(indices), -1).any(axis=1)
    bounds = signals.bounds[:: selection.n_channels]
    sizes = selection.n_channels * selection.windows.lengths[indices]
    keys = {}
    for place in np.flatnonzero(as_it_comes & (np.diff(bounds) == sizes)):
        digest = sha256(setting)
        digest.update(signals.values[bounds[place] : bounds[place + 1]].data)
        keys[int(indices[place])] = digest.digest()
    return keys


def _binned_rounding_error(job: Job, index: int) -> bool:
    """Tell whether a window has a constant series, whose distribution was wrong."""
    if type(job.plan.methods[0].measure).__name__ != "Distribution":
        return False
    (only,), window = job.plan.passes, job.selection.read(np.array([index]))
    ((chunk, _),), kind = only.prepare(window), only.coarse_graining
    scales = [scale for scale in only.scales if kind.shape(chunk.longest, scale)[1]]
    each = kind.all_series(chunk.signals, scales, chunk.n_channels) if scales else ()
    return any(0 < sd < SLIGHT for own in each for sd in standard_deviations(own))


def fill(job: Job, features: Features, cache: FeatureCache) -> Ints:
    """Write the rows that 0.1.0 left in the cache, and give the job's other windows."""
    if not (cache._has_format_1_rows() and (setting := _setting(job.plan))):
        return job.indices
    is_left = np.zeros(len(job.selection.windows), bool)
    is_left[job.indices] = True
    for indices in job.selection.runs_of_windows():
        keys = _keys(setting, job.selection, indices)
        rows = cache._format_1_rows(list(keys.values()))
        for index, key in keys.items():
            if key in rows and not _binned_rounding_error(job, index):
                stored = np.frombuffer(rows[key], STORED_VALUE)
                features.values[index] = stored["value"]
                features.bounded[index] = stored["bounded"]
                is_left[index] = False
    return np.flatnonzero(is_left)
