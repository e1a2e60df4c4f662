"""The step of the grid that a few samples of a signal, its probes, suggest.

A step divides every gap between two probes. There are two searches for it: one tries
each whole part of the least gap, and allows for much rounding; the other takes their
greatest common divisor, which reaches finer grids but needs the digits of float64.

The probes of continuous data suggest none, which is all that such data costs. Every
limit is a ratio, so that the unit does not matter.
"""

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, kernel, unsigned
from skentropy._typing import Floats, Ints

N_PROBES = 32
#: An array of probes has them as they were picked, then in order, and then their gaps
#: in the same two ways.
SORTED, _SPACES, _GAPS, SIZE = range(N_PROBES, 5 * N_PROBES, N_PROBES)
FEWEST_SAMPLES = 8
#: What a few roundings to each type leave in a sample, as a share of its size.
FLOAT32, FLOAT64 = 2.0**-21, 2.0**-50
#: What the rounding of times leaves in their differences: as a share of a step, even
#: for times since 1970, and as a share of the difference, for those of a few days.
OF_A_STEP, OF_AN_INTERVAL = 2.0**-11, 2.0**-33

# The finest grid that is tried: steps in the least gap, and in most of the span.
_MOST_PARTS, _MOST_STEPS = 512, 2**16
# The finest common divisor: a 24-bit converter's, if that is far above the rounding.
_MOST_EXACT_STEPS, _ABOVE_ROUNDING = 2**25, 2**10
# Adding this and taking it away again rounds to a whole number.
_ROUNDER = 1.5 * 2.0**52
_FIRST_COUNTS = np.arange(1.0, N_PROBES + 1)


@inline
def off_whole(steps: simd.Vector) -> simd.Vector:
    """Give the distance to the nearest whole number."""
    return abs(steps - ((steps + _ROUNDER) - _ROUNDER))


@helper
def denominator(ratio: float, error: float, most: float) -> float:
    """Give the least factor that makes a number whole within its error; else 0.

    Only the denominators of its continued fraction need be tried.
    """
    earlier, factor, rest = 0.0, 1.0, ratio - np.floor(ratio)
    while factor <= most:
        if off_whole(ratio * factor) <= error * factor or not rest:
            return factor
        term = np.floor(1 / rest)
        earlier, factor, rest = factor, earlier + term * factor, 1 / rest - term
    return 0.0


@inline
def tolerance(step: float, size: float) -> float:
    """Give how far from a grid rounding could put samples of up to this size."""
    return min(max(FLOAT32 * size, OF_A_STEP * step), step / 16)


@inline
def pick(values: Floats, start: int, stop: int, probes: Floats) -> None:
    """Take evenly spread samples for probes."""
    for place in range(N_PROBES):
        probes[place] = values[unsigned(start + place * (stop - start) // N_PROBES)]


@inline
def _sort(probes: Floats, source: int) -> None:
    """Write the numbers from `source` on, in order, just after them."""
    everyone, earlier = simd.load(probes, source, N_PROBES), unsigned(0)
    for place in range(source, source + N_PROBES):
        own = probes[unsigned(place)]
        before = simd.bits(everyone < own) | (simd.bits(everyone <= own) & earlier)
        probes[unsigned(source + N_PROBES + simd.popcount(before))] = own
        earlier = earlier + earlier + unsigned(1)


@inline
def _fitted(probes: Floats, first: int, step: float, size: float) -> float:
    """Refine a step by ever wider gaps; give 0 unless all probes lie on its grid."""
    allowed, known, n_steps = tolerance(step, size), 0.0, 0.0
    for place in range(first, SIZE - 1):
        gap = probes[unsigned(place)]
        count = (gap / step + _ROUNDER) - _ROUNDER
        if known * abs(gap - count * step) > 2 * allowed * (known + gap):
            return 0.0
        known, n_steps = known + gap, n_steps + count
        step = known / n_steps
    low = probes[SORTED]
    step = (probes[_SPACES - 1] - low) / n_steps
    offs = off_whole((simd.load(probes, SORTED, N_PROBES) - low) / step)
    return step if simd.greatest(offs) * step <= allowed else 0.0


@inline
def _common_divisor(probes: Floats, size: float) -> float:
    """Give the greatest step that divides all gaps but for rounding; else 0."""
    error, span = FLOAT64 * size, probes[_SPACES - 1] - probes[SORTED]
    finest = max(span / _MOST_EXACT_STEPS, _ABOVE_ROUNDING * error, 1e-290)
    step = known = 0.0
    for place in range(_GAPS, SIZE - 1):
        gap = probes[unsigned(place)]
        if known:
            own_error = error * (1 + gap / known) / step
            parts = denominator(gap / step, own_error, step / finest)
            if not parts:
                return 0.0
            known += gap
            step = known / np.rint(parts * known / step)
        elif gap > error:
            step = known = gap
    return step


@helper
def suggested_step(probes: Floats, ceiling: float) -> float:
    """Sort the probes, and give the greatest step under the ceiling, or else 0."""
    _sort(probes, 0)
    spaces = simd.load(probes, SORTED + 1, N_PROBES)
    simd.store(probes, _SPACES, spaces - simd.load(probes, SORTED, N_PROBES))
    probes[_GAPS - 1] = 1e300
    _sort(probes, _SPACES)
    size = max(-probes[SORTED], probes[_SPACES - 1])
    finest = max((probes[_SPACES - 4] - probes[SORTED + 3]) / _MOST_STEPS, 1e-290)
    for place in range(SIZE - 2, _GAPS - 1, -1):
        # The least true gap is the least of all, or far above those of rounding.
        gap = probes[place]
        if gap < finest or (place > _GAPS and probes[place - 1] > 2 * OF_A_STEP * gap):
            continue
        # The next two gaps rule out nearly every wrong step, many at a time.
        second = probes[min(place + 1, SIZE - 2)] / gap
        third = probes[min(place + 2, SIZE - 2)] / gap
        most = min(gap / finest, _MOST_PARTS)
        counts = simd.load(_FIRST_COUNTS, 0, N_PROBES)
        for fewest in range(1, int(most) + 1, N_PROBES):
            allowed = simd.maximum(counts * (FLOAT32 * size / gap), 2 * OF_A_STEP)
            left = simd.bits(off_whole(counts * second) <= allowed * (1 + second))
            left &= simd.bits(off_whole(counts * third) <= allowed * (1 + third))
            left &= simd.bits(counts <= most) & simd.bits(counts > gap / ceiling)
            while left:
                rest = left & (left - unsigned(1))
                parts = fewest + simd.popcount((left ^ rest) - unsigned(1))
                step = _fitted(probes, place, gap / parts, size)
                if step:
                    return step
                left = rest
            counts = counts + N_PROBES
    step = _common_divisor(probes, size)
    return step if step < ceiling else 0.0


@inline
def are_steady(probes: Floats) -> bool:
    """Tell whether sorted probes differ no more than equal intervals would."""
    low = probes[SORTED]
    return probes[_SPACES - 1] - low <= OF_AN_INTERVAL * abs(low)


@helper
def may_be_on_grid(values: Floats, start: int, stop: int, probes: Floats) -> bool:
    """Tell whether the probes of a signal leave that open."""
    if stop - start < FEWEST_SAMPLES:
        return False
    pick(values, start, stop, probes)
    return suggested_step(probes, 1e300) > 0 or are_steady(probes)


@kernel
def any_may_be_on_grid(values: Floats, edges: Ints, firsts: Ints) -> bool:
    """Tell that of several signals."""
    probes = memory.empty(SIZE)
    for signal in range(len(firsts) - 1):
        start, stop = edges[firsts[signal]], edges[firsts[signal + 1]]
        if may_be_on_grid(values, start, stop, probes):
            return True
    return False
