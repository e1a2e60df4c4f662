"""Sums of weights among all extensions of a composite vector, a block at a time.

The pairs are those of `pair_counts.extensions`. A pair weighs as much as the least of
its blocks, so each block is weighed once for all the pairs that share it.
"""

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import inline, kernel
from skentropy._kernels.compiler.parts import parts
from skentropy._kernels.packed.series import PackedSeries
from skentropy._kernels.pair_counts.extensions import Blocks
from skentropy._kernels.pair_sums import diagonals
from skentropy._kernels.pair_sums.diagonals import STRIP, Sampling, gaps
from skentropy._kernels.pair_sums.falloff import Falloff, weigh
from skentropy._kernels.pair_sums.points import Clouds
from skentropy._typing import Floats, Ints

# What a block brings to a pair: its coordinates in step, and its two extra samples.
_ALIGNED, _EXTENDED = 0, 1
# And, with either vector as the one extended first: the block puts the two out of step,
# keeps them so, or brings them back. Each of these has a line for both choices.
_LEAVES, _STAYS, _REJOINS = 2, 4, 6
_N_PIECES = 8


def pair_work(dimension: int, n_blocks: int, falloff: Falloff) -> float:
    """Estimate the nanoseconds for a pair of start points."""
    n_weights = _N_PIECES * (n_blocks - 1)
    return n_weights * (falloff.work + 0.1) + 0.2 * dimension + 0.06 * n_blocks**2


def sum_weights(
    packed: PackedSeries, blocks: Blocks, falloff: Falloff, sampling: Sampling
) -> Floats:
    """Sum over the base vectors' pairs, and those of like and of unlike extensions.

    The sum over a sample is scaled up to all pairs.
    """
    sums, offsets = (
        np.zeros((3, packed.n_series)),
        np.append(blocks.base, blocks.extras),
    )
    each = pair_work(len(blocks.base), len(blocks.ends), falloff)

    def sum_at(lags: Ints, clouds: Clouds) -> Floats:
        found = np.zeros((3, len(lags)))
        for part in parts(diagonals.n_visits_of(clouds, lags) * each):
            _add_diagonals(*clouds, lags, blocks.ends, tuple(falloff), *part, found)
        return found

    def fill(some: Ints, clouds: Clouds, lags: Ints, shares: Floats | float) -> None:
        sums[:, some] = sum_at(lags, clouds) / shares
        if packed.separation == 1:  # unlike extensions of one vector, each met twice
            at_once = diagonals.between(clouds, 0, 1)
            sums[2, some] += sum_at(at_once, clouds._replace(separation=0))[2] / 2

    for some, clouds in diagonals.unsampled(packed, offsets[None], sampling):
        fill(some, clouds, diagonals.between(clouds, 1, packed.longest), 1.0)
    for some, clouds, drawn in diagonals.sampled(packed, offsets, sampling):
        fill(some, clouds, drawn.lags, drawn.shares)
    return sums


@inline
def _measure(cloud: Floats, ends: Ints, early: int, late: int, pieces: Floats) -> None:
    """Write the distances of every piece."""
    first, dimension = 0, ends[len(ends) - 1]
    for block in range(len(ends)):
        last, extra = ends[block] - 1, dimension + block
        aligned = gaps(cloud, first, early, first, late)
        for line in range(first + 1, last + 1):
            aligned = simd.maximum(aligned, gaps(cloud, line, early, line, late))
        simd.store(pieces, (block, _ALIGNED, 0), aligned)
        simd.store(
            pieces, (block, _EXTENDED, 0), gaps(cloud, extra, early, extra, late)
        )
        for turn in range(2):
            own, other = (late, early) if turn else (early, late)
            shifted = simd.splat(0.0, STRIP)
            for line in range(first, last):
                shifted = simd.maximum(shifted, gaps(cloud, line, own, line + 1, other))
            leaves = gaps(cloud, extra, own, last + 1, other)
            stays = simd.maximum(shifted, gaps(cloud, last, own, last + 1, other))
            rejoins = simd.maximum(shifted, gaps(cloud, last, own, extra, other))
            simd.store(pieces, (block, _LEAVES + turn, 0), leaves)
            simd.store(pieces, (block, _STAYS + turn, 0), stays)
            simd.store(pieces, (block, _REJOINS + turn, 0), rejoins)
        first = last + 1


@inline
def _piece(pieces: Floats, block: int, kind: int) -> simd.Vector:
    return simd.load(pieces, (block, kind, 0), STRIP)


@kernel
def _add_diagonals(
    clouds: Floats,
    clocks: Floats,
    sizes: Ints,
    separation: int,
    lags: Ints,
    ends: Ints,
    falloff: tuple,
    part: int,
    n_parts: int,
    sums: Floats,
) -> None:
    n_blocks, zero = len(ends), simd.splat(0.0, STRIP)
    flat = memory.zeros(n_blocks * _N_PIECES * STRIP)
    pieces = flat.reshape((n_blocks, _N_PIECES, STRIP))
    # No pair comes to the first block out of step, and none leaves the last one so.
    needed, n_needed = np.empty(n_blocks * _N_PIECES, np.int64), 0
    for block in range(n_blocks):
        for kind in range(_STAYS if block == 0 else _N_PIECES):
            if block < n_blocks - 1 or not _LEAVES <= kind < _REJOINS:
                needed[n_needed] = (block * _N_PIECES + kind) * STRIP
                n_needed += 1

    for series in range(len(sizes)):
        cloud, clock, n = clouds[series], clocks[series], sizes[series]
        for start in diagonals.starts(n, STRIP, part, n_parts):
            base_sum = like_sum = unlike_sum = zero
            for lag in lags[series]:
                if start + lag >= n:
                    break
                _measure(cloud, ends, start, start + lag, pieces)
                # Every pair has this piece, so it alone need say which are compared.
                found = _piece(pieces, 0, _ALIGNED)
                found = diagonals.if_compared(found, clock, start, lag, separation)
                simd.store(pieces, (0, _ALIGNED, 0), found)
                for piece in range(n_needed):
                    weights = weigh(simd.load(flat, needed[piece], STRIP), falloff)
                    simd.store(flat, needed[piece], weights)

                after = zero + 1.0
                for block in range(n_blocks - 1, -1, -1):
                    for kind in range(_REJOINS, _N_PIECES):
                        rejoins = simd.minimum(_piece(pieces, block, kind), after)
                        simd.store(pieces, (block, kind, 0), rejoins)
                    after = simd.minimum(after, _piece(pieces, block, _ALIGNED))
                base_sum = base_sum + after

                before = zero + 1.0
                for block in range(n_blocks):
                    extended = _piece(pieces, block, _EXTENDED)
                    like_sum = like_sum + simd.minimum(after, extended)
                    before = simd.minimum(before, _piece(pieces, block, _ALIGNED))
                    for turn in range(2):
                        leaves = _piece(pieces, block, _LEAVES + turn)
                        between = simd.minimum(before, leaves)
                        for later in range(block + 1, n_blocks):
                            rejoins = _piece(pieces, later, _REJOINS + turn)
                            unlike_sum = unlike_sum + simd.minimum(between, rejoins)
                            stays = _piece(pieces, later, _STAYS + turn)
                            between = simd.minimum(between, stays)
            sums[0, series] += simd.total(base_sum)
            sums[1, series] += simd.total(like_sum)
            sums[2, series] += simd.total(unlike_sum)
