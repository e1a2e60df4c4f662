"""Matches among all extensions of a composite vector, in time linear in its blocks.

A composite vector is a run of blocks, and extension k has one more coordinate at the
end of block k. Extensions k < l of two vectors line up coordinate by coordinate before
block k ends and after block l ends, and are one place out of step between. Reading the
blocks from left to right, three running counts therefore cover all pairs of
extensions at once. The general kernels take cubic time in the number of blocks.
"""

from typing import NamedTuple

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, kernel, unsigned
from skentropy._kernels.compiler.parts import parts
from skentropy._kernels.packed.series import PackedSeries, locate, place, set_clock
from skentropy._typing import Floats, Ints

WIDTH = 16


class Blocks(NamedTuple):
    """Offsets as in `matching`; block k ends before coordinate `ends[k]` of `base`."""

    base: Ints
    ends: Ints
    extras: Ints


def work(n: int, dimension: int, n_blocks: int) -> float:
    """Estimate the nanoseconds for one series."""
    return 0.11 * n * (n + WIDTH) * (2 * dimension + 2 * n_blocks)


def count_extensions(packed: PackedSeries, blocks: Blocks, radius: float) -> Ints:
    """Count the matching pairs of base vectors, of like and of unlike extensions."""
    counts = np.zeros((3, packed.n_series), np.int64)
    row_work = work(packed.longest, len(blocks.base), len(blocks.extras))
    for part in parts(packed.n_series * row_work):
        _add_counts(packed, blocks, radius, *part, counts)
    return counts


@helper
def unpack(
    packed: PackedSeries, blocks: Blocks, index: int
) -> tuple[Floats, Ints, Ints, Ints]:
    """Give the padded samples and clock, and the places of `base` and `extras`."""
    first, stop, begin, length = locate(
        packed.edges, packed.firsts, index * packed.n_channels
    )
    samples = memory.zeros(packed.n_channels * length + WIDTH)
    for position in range(packed.n_channels * length):
        samples[position] = packed.values[begin + position]
    clock = np.full(length + WIDTH, -1)
    set_clock(packed.edges, first, stop, packed.span, packed.separation, clock)
    base, extras = blocks.base.copy(), blocks.extras.copy()
    for offsets in (base, extras):
        for coordinate in range(len(offsets)):
            offsets[coordinate] = place(offsets[coordinate], length)
    return samples, clock, base, extras


@inline
def gap(samples: Floats, row: int, first_column: int) -> simd.Vector:
    """Give the distances of one sample from a run of others."""
    return abs(simd.load(samples, first_column, WIDTH) - samples[unsigned(row)])


@inline
def block_distances(
    samples: Floats, base: Ints, first: int, last: int, row: int, start: int
) -> tuple[simd.Vector, simd.Vector]:
    """Give the distances within one block, in step and one place out of step."""
    aligned = gap(samples, base[first] + row, base[first] + start)
    shifted = simd.splat(0.0, WIDTH)
    for at in range(unsigned(first), unsigned(last)):
        previous, own = base[at], base[unsigned(at) + unsigned(1)]
        aligned = simd.maximum(aligned, gap(samples, own + row, own + start))
        shifted = simd.maximum(shifted, gap(samples, previous + row, own + start))
    return aligned, shifted


@inline
def compared(times: simd.Vector, own: int, separation: int) -> simd.Vector:
    """Tell which of these times of the clock start a template far enough from `own`."""
    apart = simd.where(times >= 0, simd.maximum(times - own, own - times), -1)
    return apart >= (separation if separation > 1 else 0)


@kernel
def _add_counts(
    packed: PackedSeries,
    blocks: Blocks,
    radius: float,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    block_ends, separation = blocks.ends, packed.separation
    zero = simd.splat(0, WIDTH)
    for index in range(packed.n_series):
        samples, clock, base, extras = unpack(packed, blocks, index)
        n = len(clock) - WIDTH - packed.span
        n_base = n_like = n_unlike = zero
        for start in range(part * WIDTH, n, n_parts * WIDTH):
            times = simd.load(clock, start, WIDTH)
            for row in range(n):
                own = clock[row]
                if own < 0:
                    continue
                in_step = simd.where(compared(times, own, separation), zero + 1, 0)
                out_of_step = like = unlike = zero
                first = 0
                for block in range(len(extras)):
                    last, extra = block_ends[block] - 1, extras[block]
                    aligned, shifted = block_distances(
                        samples, base, first, last, row, start
                    )
                    first = last + 1

                    matches = aligned <= radius
                    in_step = simd.where(matches, in_step, 0)
                    out_of_step = simd.where(shifted <= radius, out_of_step, 0)
                    extended = gap(samples, extra + row, extra + start) <= radius
                    like = simd.where(matches, like, 0)
                    like = like + simd.where(extended, in_step, 0)
                    rejoins = gap(samples, base[last] + row, extra + start) <= radius
                    unlike = simd.where(matches, unlike, 0)
                    unlike = unlike + simd.where(rejoins, out_of_step, 0)
                    if first < len(base):
                        column = base[first] + start
                        stays = gap(samples, base[last] + row, column) <= radius
                        leaves = gap(samples, extra + row, column) <= radius
                        out_of_step = simd.where(stays, out_of_step, 0)
                        out_of_step = out_of_step + simd.where(leaves, in_step, 0)
                n_base = n_base + simd.where(times > own, in_step, 0)
                n_like = n_like + simd.where(times > own, like, 0)
                n_unlike = n_unlike + unlike
        counts[0, index] += simd.total(n_base)
        counts[1, index] += simd.total(n_like)
        counts[2, index] += simd.total(n_unlike)
