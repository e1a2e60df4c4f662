"""Fixed-width vectors for kernels, where LLVM does not vectorise by itself.

Each function here is plain NumPy, which is what runs with the JIT off. In compiled
code it becomes the portable LLVM vector operation registered above it, and so do the
arithmetic, bitwise and comparison operators. A scalar operand is cast to the type of
the vector beside it. Widths must be constants. With the JIT off `+=` changes a vector
under all its names, so one that has two is added to with `+`.
"""

from typing import Any, TypeAlias

import numpy as np

from skentropy._kernels.compiler import lowering
from skentropy._typing import Array

Vector: TypeAlias = Any
Index: TypeAlias = Any

ALL_BITS = np.uint64(2**64 - 1)


def _span(array: Array, index: Index, width: int) -> Array:
    *row, start = index if isinstance(index, tuple) else (index,)
    span = array[tuple(row)][int(start) : int(start) + width]
    if start < 0 or len(span) < width:
        raise IndexError("index is out of bounds")
    return span


@lowering.compiles_to(lowering.load)
def load(array: Array, index: Index, width: int) -> Vector:
    """Read `width` elements along the last axis, from `index` on."""
    return _span(array, index, width).copy()


@lowering.compiles_to(lowering.store)
def store(array: Array, index: Index, vector: Vector) -> None:
    """Write a vector along the last axis, from `index` on, cast to the array's type."""
    _span(array, index, len(vector))[:] = vector


@lowering.compiles_to(lowering.splat)
def splat(value: Any, width: int) -> Vector:
    """Repeat a scalar."""
    return np.full(width, value)


@lowering.compiles_to(lowering.lane_numbers)
def lane_numbers(width: int) -> Vector:
    """Count from 0."""
    return np.arange(width, dtype=np.int64)


@lowering.compiles_to(lowering.bits)
def bits(flags: Vector) -> np.uint64:
    """Pack up to 64 booleans into a word, the first in the lowest bit."""
    return np.uint64(sum(1 << int(lane) for lane in np.flatnonzero(flags)))


@lowering.compiles_to(lowering.where)
def where(flags: Vector, chosen: Vector, otherwise: Any) -> Vector:
    """Choose lane by lane."""
    return np.where(flags, chosen, otherwise).astype(chosen.dtype)


@lowering.compiles_to(lowering.extreme(">"))
def maximum(first: Vector, second: Any) -> Vector:
    """Take the greater in each lane."""
    return np.where(first > second, first, second)


@lowering.compiles_to(lowering.extreme("<"))
def minimum(first: Vector, second: Any) -> Vector:
    """Take the lesser in each lane."""
    return np.where(first < second, first, second)


@lowering.compiles_to(lowering.multiply_add)
def multiply_add(first: Vector, second: Any, addend: Any) -> Vector:
    """Multiply and add, with one rounding where the processor can."""
    return first * second + addend


@lowering.compiles_to(lowering.popcount)
def popcount(words: Any) -> Any:
    """Count the set bits of a word, or of each in a vector; int64 for 64-bit ones."""
    if not np.ndim(words):
        return int(words).bit_count()
    counts = np.unpackbits(words.view(np.uint8)).reshape(len(words), -1).sum(axis=1)
    return counts.astype(np.int64 if words.itemsize == 8 else words.dtype)


@lowering.compiles_to(lowering.shift("lshr"))
def shift_right(words: Vector, by: Any) -> Vector:
    """Shift words towards bit 0; by their size or more gives 0."""
    return words >> np.asarray(by).astype(words.dtype)


@lowering.compiles_to(lowering.shift("shl"))
def shift_left(words: Vector, by: Any) -> Vector:
    """Shift words away from bit 0; by their size or more gives 0."""
    return words << np.asarray(by).astype(words.dtype)


@lowering.compiles_to(lowering.average)
def average(first: Vector, second: Vector) -> Vector:
    """Take the mean of unsigned words of up to 32 bits, rounded up."""
    return ((first.astype(np.int64) + second + 1) >> 1).astype(first.dtype)


@lowering.compiles_to(lowering.reinterpret)
def reinterpret(vector: Vector, dtype: Any) -> Vector:
    """Read the same bits as another type."""
    return vector.view(dtype)


@lowering.compiles_to(lowering.fold(None))
def total(vector: Vector) -> Any:
    """Add up the lanes."""
    return vector.sum()


@lowering.compiles_to(lowering.running_total)
def running_total(vector: Vector, before: Vector) -> Vector:
    """Add up whole numbers lane by lane, from the last lane of `before` on."""
    return np.cumsum(vector, dtype=vector.dtype) + before[-1]


@lowering.compiles_to(lowering.fold(">"))
def greatest(vector: Vector) -> Any:
    """Take the greatest lane."""
    return vector.max()


@lowering.compiles_to(lowering.fold("<"))
def least(vector: Vector) -> Any:
    """Take the least lane."""
    return vector.min()
