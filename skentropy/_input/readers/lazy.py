"""Arrays that are read or computed when sliced: those of h5py, zarr and dask."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from skentropy._input.readers.conversion import as_array
from skentropy._input.samples import as_floats
from skentropy._input.windows import Unread
from skentropy._typing import Array, Floats, Ints

# A block has at least the first size and at most the second. A store decodes or
# computes each chunk whole, so a block may grow to some chunks, up to the third size.
_USUAL_BYTES, _MOST_BYTES, _MOST_BYTES_OF_CHUNKS = 2**20, 2**23, 2**30
_MOST_CHUNKS = 64


def is_lazy(candidate: Any) -> bool:
    """Tell whether this is an array that is stored in chunks, or could be."""
    kind = type(candidate)
    has_chunks = all(hasattr(kind, name) for name in ("chunks", "shape", "dtype"))
    # Objects are series of unequal lengths, and h5py has datasets without a shape.
    return has_chunks and candidate.dtype != object and candidate.shape is not None


def _shape(source: Any, order: Sequence[int]) -> tuple[int, ...]:
    if any(size is None or size != size for size in source.shape):
        raise ValueError(
            f"X has shape {source.shape}, which is not known in full. Call "
            "X.compute_chunk_sizes() first."
        )
    return tuple(source.shape[axis] for axis in order)


def _read(source: Any, order: Sequence[int]) -> Array:
    # xarray's own conversion would keep what it has read.
    return np.atleast_2d(as_array(source[...]).transpose(order))


def unread(source: Any, order: Sequence[int]) -> Unread:
    """Take one or two axes for a window; `order` lists them with time last."""
    shape = (1, *_shape(source, order))[-2:]
    return Unread(shape, source.dtype, partial(_read, source, order))


def _chunks(source: Any) -> Sequence[Any]:
    """Give the chunks along each axis; xarray notes those of a file apart."""
    if source.chunks or not hasattr(source, "encoding"):
        return source.chunks or [1] * len(source.shape)
    return [source.encoding.get("preferred_chunks", {}).get(d, 1) for d in source.dims]


def _around(chunks: Any, size: int, start: int, stop: int) -> range:
    """Widen a range to whole chunks, of one size or, as dask has it, of listed ones."""
    if isinstance(chunks, tuple):
        edges = np.cumsum((0, *chunks)).tolist()
        ends = bisect_right(edges, start) - 1, bisect_left(edges, min(stop, size))
        return range(edges[ends[0]], edges[ends[1]])
    return range(start - start % chunks, min(stop + -stop % chunks, size))


class LazyWindows:
    """Reads blocks of neighbouring windows and channels, and keeps the last.

    `order` lists the source's axes with time last, and before it that of the channels
    if `has_channels`. The others are flattened into windows.
    """

    def __init__(self, source: Any, order: Sequence[int], has_channels: bool) -> None:
        self._source, self._order, self._has_channels = source, order, has_channels
        sizes, chunks = _shape(source, order), _chunks(source)
        self._outer = sizes[: -1 - has_channels]
        self.shape = math.prod(self._outer), sizes[-2] if has_channels else 1, sizes[-1]
        self._chunks = [chunks[axis] for axis in order]
        self._signal_bytes = max(sizes[-1] * source.dtype.itemsize, 1)
        room = (
            _MOST_CHUNKS
            * source.dtype.itemsize
            * math.prod(map(int, map(np.max, chunks)))
        )
        self._most_bytes = max(_MOST_BYTES, min(room, _MOST_BYTES_OF_CHUNKS))
        #: The windows and the channels of the last block, and its values.
        self._last: tuple[range, range, Array] = range(0), range(0), np.empty(0)

    def __getitem__(self, index: int) -> Array:
        windows, _, block = self._block(index, 0, self.shape[1])
        return block[index - windows.start]

    def floats(self, indices: Ints, channels: Ints | None) -> Floats:
        """Read some channels of some windows, as `as_floats` gives them."""
        wanted = np.arange(self.shape[1]) if channels is None else channels
        values = np.empty((len(indices), len(wanted), self.shape[2]))
        if values.size == 0:
            return values.ravel()
        # Channels are read with those between them, unless they are far apart.
        bins = (wanted - wanted.min()) * self._signal_bytes // self._most_bytes
        for places in (np.flatnonzero(bins == number) for number in np.unique(bins)):
            own, left = wanted[places], np.arange(len(indices))
            while len(left):
                rows, columns, block = self._block(
                    indices[left[0]], min(own), max(own) + 1
                )
                inside = (indices[left] >= rows.start) & (indices[left] < rows.stop)
                done, left = left[inside, None], left[~inside]
                some = block[indices[done] - rows.start, own - columns.start]
                values[done, places] = as_floats(some).reshape(some.shape)
                del block  # so that it is freed before the next is read
        return values.ravel()

    def _block(self, index: int, low: int, high: int) -> tuple[range, range, Array]:
        """Give a block that has this window, and the channels from low to high."""
        rows, columns = self._last[:2]
        if (
            rows.start <= index < rows.stop
            and columns.start <= low < high <= columns.stop
        ):
            return self._last
        self._last = range(0), range(0), np.empty(0)
        columns = range(low, high)
        if self._has_channels:
            columns = self._widened(-2, low, high, self._signal_bytes, high - low)
        box = [slice(None)] * len(self._outer)
        first, n_rows = 0, self.shape[0]
        for axis, size in enumerate(self._outer):
            n_rows //= size
            at = int(index) // n_rows % size
            step = n_rows * len(columns) * self._signal_bytes
            run = self._widened(axis, at, at + max(_USUAL_BYTES // step, 1), step, 1)
            box[axis], first = slice(run.start, run.stop), first + run.start * n_rows
            if step <= self._most_bytes:  # else only a part of the next axis fits
                break
        box += [slice(columns.start, columns.stop)] * self._has_channels + [slice(None)]
        part = self._source[tuple(box[place] for place in np.argsort(self._order))]
        block = as_array(part).transpose(self._order)
        block = block.reshape(-1, len(columns), self.shape[2])
        self._last = range(first, first + len(block)), columns, block
        return self._last

    def _widened(
        self, axis: int, start: int, stop: int, step: int, least: int
    ) -> range:
        """Widen a range to whole chunks, as far as a block has room for its steps."""
        size, room = self._source.shape[self._order[axis]], self._most_bytes // step
        whole = _around(self._chunks[axis], size, int(start), int(stop))
        if len(whole) <= room:
            return whole
        return range(start, min(start + max(room, least), whole.stop))
