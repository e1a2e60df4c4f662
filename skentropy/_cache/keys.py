"""What an entry of the cache depends on, and the key that says so."""

from collections.abc import Sequence
from hashlib import sha256
from itertools import pairwise
from typing import TypeAlias
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from skentropy import _version
from skentropy._cache.fingerprints import fingerprint
from skentropy._cache.store import KEY_BYTES
from skentropy._engine.method import Method
from skentropy._input.selection import Selection
from skentropy._signals import Chunk
from skentropy._signals.grids import are_altered

#: Shape (n_windows, n_channels, KEY_BYTES).
Digests: TypeAlias = NDArray[np.uint8]

_settings: WeakKeyDictionary[Method, bytes] = WeakKeyDictionary()


def key_of(*parts: bytes) -> bytes:
    """Give the key of some bytes, for results as they now are."""
    digest = sha256(f"{_version.VERSION_OF_RESULTS}\0".encode())
    for part in parts:
        digest.update(part)
    return digest.digest()[:KEY_BYTES]


def _setting(method: Method) -> bytes:
    if method not in _settings:  # hashing takes longer than many windows do
        setting = [method.measure, method.coarse_graining, method.smoothing]
        _settings[method] = fingerprint(setting)
    return _settings[method]


def _signal_digests(chunk: Chunk) -> Digests:
    values, edges, firsts = chunk.signals
    samples = values.data
    digests = [
        sha256(samples[start:stop]).digest()
        for start, stop in pairwise(edges[firsts].tolist())
    ]
    if chunk.times is not None:
        timing = np.column_stack([chunk.times, np.diff(edges)]).astype("<i8")
        for signal, (first, stop) in enumerate(pairwise(firsts.tolist())):
            # A channel without gaps has one key, whatever else its chunk holds.
            if chunk.times[first:stop].any():
                gaps = b"gaps" + timing[first:stop].tobytes()
                digests[signal] = sha256(gaps + digests[signal]).digest()
    # 0.2.0 measured such samples as they came, and its values may be wrong.
    for signal in np.flatnonzero(are_altered(chunk)).tolist():
        digests[signal] = sha256(b"grid" + digests[signal]).digest()
    shape = chunk.n_windows, chunk.n_channels, -1
    return np.frombuffer(b"".join(digests), np.uint8).reshape(shape)[..., :KEY_BYTES]


def channel_digests(selection: Selection) -> Digests:
    """Digest the samples and gaps of every channel of every window."""
    shape = len(selection.windows), selection.n_channels, KEY_BYTES
    digests = np.empty(shape, np.uint8)
    for indices, channels, chunk in selection.pieces():
        digests[indices, channels] = _signal_digests(chunk)
    return digests


def entry_keys(methods: Sequence[Method], digests: Digests) -> list[bytes]:
    """Key each window's groups, for methods that have the same groups."""
    groups = methods[0].groups
    n_windows, n_groups = len(digests), len(groups)
    sds = [each.train_sd for each in methods if each.train_sd is not None]
    channels = digests
    for sd in sds:
        learned = sd.astype("<f8")[:, None].view(np.uint8)
        channels = np.dstack([channels, np.tile(learned, (n_windows, 1, 1))])
    learns = bytes(each.train_sd is not None for each in methods)
    setting = key_of(*map(_setting, methods), learns)
    if methods[0].coarse_graining.is_joint:
        windows = [key_of(setting, each.tobytes()) for each in channels]
        places = [group.astype("<i8").tobytes() for group in groups]
        return [key_of(window, group) for window in windows for group in places]
    joined = channels[:, groups].tobytes()
    size = len(joined) // (n_windows * n_groups)
    return [
        sha256(setting + joined[at : at + size]).digest()[:KEY_BYTES]
        for at in range(0, len(joined), size)
    ]
