"""The bytes of an entry: a header that lists methods and scales, then their values."""

import struct
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from skentropy._engine.method import Method
from skentropy._engine.passes import Features
from skentropy._typing import Ints

STORED_VALUE = np.dtype([("value", "<f8"), ("bounded", "?")])
#: A method's place in its layout, and a scale. It has a value for each output.
Label: TypeAlias = tuple[int, int]

_SIZE = struct.Struct("<I")
# A method, its first scale, and the number of scales that follow one another.
_RUN = struct.Struct("<3I")


def header_of(entry: bytes) -> bytes:
    """Give the start of an entry, which is empty if the entry is."""
    return entry[: int.from_bytes(entry[: _SIZE.size], "little")]


def _write_header(labels: Iterable[Label]) -> bytes:
    runs: list[list[int]] = []
    for method, scale in labels:
        if runs and (runs[-1][0], runs[-1][1] + runs[-1][2]) == (method, scale):
            runs[-1][2] += 1
        else:
            runs.append([method, scale, 1])
    size = _SIZE.pack(_SIZE.size + len(runs) * _RUN.size)
    return size + b"".join(_RUN.pack(*run) for run in runs)


def _read_header(header: bytes) -> list[Label]:
    return [
        (method, scale)
        for method, first, n_scales in _RUN.iter_unpack(header[_SIZE.size :])
        for scale in range(first, first + n_scales)
    ]


class Shortfall(NamedTuple):
    """What entries with some header lack."""

    #: For each method, the places among its scales.
    scales: list[list[int]]
    #: The places among the wanted values.
    places: Ints
    #: The header once those are appended.
    header: bytes


class EntryLayout:
    """Methods on the same groups, whose values share an entry for a window and group.

    It converts between such entries and the columns that the methods fill.
    """

    @classmethod
    def all_of(cls, methods: Sequence[Method]) -> list["EntryLayout"]:
        """Sort the methods of a plan."""
        alike: dict[tuple, list[Method]] = {}
        for method in methods:
            groups, is_joint = method.groups, method.coarse_graining.is_joint
            key = groups.shape, groups.tobytes(), is_joint
            alike.setdefault(key, []).append(method)
        return [cls(own) for own in alike.values()]

    def __init__(self, methods: Sequence[Method]) -> None:
        self.methods, self.groups = methods, methods[0].groups
        self._wanted = [(at, s) for at, own in enumerate(methods) for s in own.scales]
        #: Shape (n_groups, n_wanted_values), by method, scale and output.
        self._columns = np.hstack(
            [own.columns.swapaxes(1, 2).reshape(len(own.groups), -1) for own in methods]
        )
        self._shortfalls: dict[bytes, Shortfall] = {}

    def _places(self, labels: list[Label], among: list[Label]) -> Ints:
        """Find the values of some labels among those of others."""
        stored, n_stored = {}, 0
        for label in among:
            n_outputs = self.methods[label[0]].columns.shape[1]
            stored[label] = range(n_stored, n_stored := n_stored + n_outputs)
        return np.array([at for label in labels for at in stored[label]], np.int64)

    def shortfall(self, header: bytes) -> Shortfall:
        """Tell what an entry lacks of the wanted values."""
        if header not in self._shortfalls:
            present = dict.fromkeys(_read_header(header))
            lacking = [label for label in self._wanted if label not in present]
            self._shortfalls[header] = Shortfall(
                [
                    [at for at, s in enumerate(own.scales) if (place, s) not in present]
                    for place, own in enumerate(self.methods)
                ],
                self._places(lacking, self._wanted),
                _write_header([*present, *lacking]),
            )
        return self._shortfalls[header]

    def extended(
        self, entries: list[bytes], features: Features, windows: Ints, groups: Ints
    ) -> list[bytes]:
        """Append to entries with one header what they lack, before any policy."""
        header = header_of(entries[0])
        shortfall = self.shortfall(header)
        at = windows[:, None], self._columns[groups[:, None], shortfall.places]
        stored = np.empty(at[1].shape, STORED_VALUE)
        stored["value"], stored["bounded"] = features.values[at], features.bounded[at]
        added, size = stored.tobytes(), stored[0].nbytes
        return [
            shortfall.header + entry[len(header) :] + added[start : start + size]
            for entry, start in zip(entries, range(0, len(added), size), strict=True)
        ]

    def write(self, entries: list[bytes], features: Features, windows: Ints) -> None:
        """Fill the windows' columns from whole entries, by window and then group."""
        alike: dict[bytes, list[int]] = {}
        for place, entry in enumerate(entries):
            alike.setdefault(header_of(entry), []).append(place)
        for header, places in alike.items():
            joined = b"".join([entries[place][len(header) :] for place in places])
            stored = np.frombuffer(joined, STORED_VALUE).reshape(len(places), -1)
            wanted = self._places(self._wanted, _read_header(header))
            rows, groups = np.divmod(places, len(self._columns))
            at = windows[rows, None], self._columns[groups]
            features.values[at] = stored["value"][:, wanted]
            features.bounded[at] = stored["bounded"][:, wanted]
