"""Finding the grid on which a signal's samples lie, but for rounding.

1. A few samples, the probes, suggest a step.
2. All samples are held against it. One that is off the grid becomes a probe; back to 1.
3. What error is left must be rounding and not faint noise, and the fit must be too good
   for chance. If not, a finer step is sought.

A level is a point of the grid that some sample takes. `size` is the greatest absolute
sample, `least` a small one, and `span` the range.
"""

import math

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, kernel, unsigned
from skentropy._kernels.packed import probes as probing
from skentropy._kernels.packed.moments import extremes
from skentropy._kernels.packed.probes import FLOAT32, FLOAT64, N_PROBES, SORTED
from skentropy._typing import Floats, Ints

_SLOTS, _LANES, _MOST_TURNS = 256, 8, 16
# A simple fraction has at most so many parts, and so little chance to fit any number.
_MOST_PARTS, _CHANCE = 64.0, 2.0**-8
# So many returns to a level show whether it always has the same value.
_ENOUGH_RETURNS = 8


@inline
def _power_of_two(value: float) -> float:
    """Give the least one above the size of a number."""
    return math.ldexp(1.0, math.frexp(value)[1])


@inline
def _is_multiple(low: float, high: float, unit: float) -> bool:
    return np.rint(low / unit) * unit == low and np.rint(high / unit) * unit == high


@helper
def _are_float32(low: float, high: float) -> bool:
    return _is_multiple(low, 0.0, _power_of_two(low) / 2**24) and _is_multiple(
        high, 0.0, _power_of_two(high) / 2**24
    )


@helper
def _denominator(ratio: float, error: float) -> float:
    """Give a number's denominator if it is a simple fraction, and not by chance."""
    most = math.sqrt(_CHANCE / max(error, 1e-300))
    return probing.denominator(ratio, error, min(max(most, 1.0), _MOST_PARTS))


@inline
def _furthest(
    values: Floats, start: int, stop: int, low: float, step: float
) -> tuple[float, float]:
    """Give the greatest distance from the grid, and a sample that has it."""
    offs, samples, density = simd.splat(0.0, _LANES), simd.splat(low, _LANES), 1 / step
    for place in range(start, stop, _LANES):
        some = simd.load(values, min(place, stop - _LANES), _LANES)
        off = probing.off_whole((some - low) * density)
        offs, samples = simd.maximum(off, offs), simd.where(off > offs, some, samples)
    most = simd.greatest(offs)
    return most * step, simd.greatest(simd.where(offs >= most, samples, low))


@inline
def _count_levels(
    values: Floats, start: int, stop: int, low: float, step: float, latest: Floats
) -> tuple[int, int, int]:
    """Count levels, returns to a level, and those that are exact, until it is clear."""
    for slot in range(_SLOTS):
        latest[slot] = np.nan
    n_levels, n_returns, n_exact, density = 0, 0, 0, 1 / step
    for place in range(unsigned(start), unsigned(stop)):
        value = values[place]
        slot = unsigned(int((value - low) * density + 0.5) & (_SLOTS - 1))
        n_levels += latest[slot] != latest[slot]
        n_returns += abs(value - latest[slot]) < step / 2
        n_exact += value == latest[slot]
        latest[slot] = value
        if n_levels >= 32 and n_returns >= 32:
            break
    return n_levels, n_returns, n_exact


@inline
def _is_rounding(
    error: float,
    low: float,
    high: float,
    least: float,
    n: int,
    n_steps: float,
    counts: tuple[int, int, int],
) -> bool:
    """Tell rounding from faint noise, which is new whenever a level comes again."""
    (n_levels, n_returns, n_exact), size = counts, max(-low, high)
    if error <= FLOAT64 * n * least:  # as a running total of float64 gathers
        return True
    if n_exact == n_returns:
        if n_exact >= _ENOUGH_RETURNS and n_levels > 3:  # as in text with six decimals
            return True
        # A ramp never comes back, so its noise would not show.
        may_be_float32 = n_exact > 0 or n_steps >= 2 * n or _are_float32(low, high)
        return error <= (FLOAT32 if may_be_float32 else FLOAT64) * size
    # Differences of times give each level a few values, which have few digits.
    are_intervals = (
        4 * n_exact >= n_returns
        or _is_multiple(low, high, _power_of_two(error) / 8)
        or (n_returns < _ENOUGH_RETURNS and error <= probing.OF_AN_INTERVAL * least)
    )
    # Beside an outlier, though, a whole signal would pass for one level.
    return are_intervals and (n_levels > 3 or error <= min(FLOAT32 * least, 0.25))


@inline
def _describe(
    low: float, high: float, step: float, error: float
) -> tuple[float, float, float]:
    """Give a grid's step, that step's error, and its lowest sample in steps.

    0 is one of its levels, if dividing the step into a few parts can make it so.
    """
    size, span, offset = max(-low, high), high - low, low / step
    is_power_of_two = 2 * step == _power_of_two(step)
    is_round = is_power_of_two or (step == np.rint(step) and size < 2**24)
    # The error in a sample: what it likely is, and what it may be.
    likely = possible = error + FLOAT64 * span / 4
    if not is_round or error > FLOAT64 * span:
        # A few levels do not show their rounding, nor that they once were float32.
        possible = max(error, min(FLOAT32 * size / 4, step / 32))
        likely = possible if _are_float32(low, high) else error + FLOAT64 * size
    reach = (1 + 2 * size / span) / step  # turns that into the error of the offset
    parts = _denominator(offset, likely * reach)
    if parts:
        lowest = np.rint(offset * parts)
        n_steps = parts * np.rint(span / step)
        return size / max(-lowest, lowest + n_steps), 2 * possible / span, lowest
    is_whole = probing.off_whole(offset) <= min(possible * reach, 1 / 64)
    # So few digits that sums are exact, and that channels with one offset agree on it.
    lowest = np.rint(offset) if is_whole else np.rint(offset * 2**20) / 2**20
    return step, 2 * possible / span, lowest


@inline
def _find_grid(
    values: Floats, start: int, stop: int, probes: Floats, latest: Floats
) -> tuple[float, float, float, float]:
    """Give the step, its error, and the lowest sample, also in steps; else zeros."""
    probing.pick(values, start, stop, probes)
    step, ceiling, n = probing.suggested_step(probes, 1e300), 1e300, stop - start
    is_steady = probing.are_steady(probes)
    low, high = extremes(values, start, stop) if step or is_steady else (0.0, 0.0)
    middle = abs(probes[SORTED + N_PROBES // 2])
    least, size, span = min(abs(low), middle, abs(high)), max(-low, high), high - low
    # Equal intervals take a few values. Whole numbers never differ by rounding.
    if 0 < span <= probing.OF_AN_INTERVAL * least and span < 1:
        n_values = 1
        for place in range(SORTED + 1, SORTED + N_PROBES):
            n_values += probes[place] > probes[place - 1]
        if 3 * n_values <= min(n, N_PROBES):
            return middle, span / middle, low, 1.0 if low > 0 else -1.0

    probes[0], probes[1] = low, high
    for turn in range(_MOST_TURNS if span else 0):
        if turn or is_steady:
            step = probing.suggested_step(probes, ceiling)
        if not step or span > 2**40 * step:
            break
        n_steps = np.rint(span / step)
        step = span / n_steps
        error, stray = _furthest(values, start, stop, low, step)
        if error > probing.tolerance(step, size):
            probes[2 + turn] = stray
            continue
        # An error this small shows a grid without a look at its levels.
        if error > min(FLOAT64 * n * least, step / (512 * n_steps**2)):
            counts = _count_levels(values, start, stop, low, step, latest)
            if not _is_rounding(error, low, high, least, n, n_steps, counts):
                ceiling = step * probing.OF_A_STEP
                continue
            # A few scattered levels fit some grid by chance; a sine's come in pairs.
            bits = max((counts[0] - 1) // 2 - 1, 1) * math.log2(step / 2 / error)
            if n_steps > 2 * counts[0] and bits < 2 * math.log2(n_steps) + 8:
                ceiling = step * 0.999
                continue
        step, share, lowest = _describe(low, high, step, error)
        return step, share, low, lowest
    return 0.0, 0.0, 0.0, 0.0


@kernel
def count_in_steps(
    values: Floats, edges: Ints, firsts: Ints, grids: Floats
) -> tuple[Floats, int]:
    """Count each signal's samples in the steps of its grid; without one, copy them.

    The rows of `grids` get the step, or 0, and the share by which it may be wrong. With
    the samples comes the number of grids.
    """
    probes, latest = memory.empty(probing.SIZE), memory.empty(_SLOTS)
    counted, n_grids = memory.empty(len(values)), 0
    for signal in range(len(firsts) - 1):
        start, stop = edges[firsts[signal]], edges[firsts[signal + 1]]
        step = share = low = lowest = 0.0
        if stop - start >= probing.FEWEST_SAMPLES:
            step, share, low, lowest = _find_grid(values, start, stop, probes, latest)
        grids[0, signal], grids[1, signal], n_grids = step, share, n_grids + (step > 0)
        density = 1 / step if step else 0.0
        for place in range(unsigned(start), unsigned(stop)):
            whole = np.rint((values[place] - low) * density) + lowest
            counted[place] = whole if step else values[place]
    return counted, n_grids


@kernel
def share_steps(steps: Floats, errors: Floats, factors: Floats, shared: Floats) -> None:
    """Find for each row a step, and its error, of which its own are whole multiples.

    A signal without a grid is divided by it. A row without any gets a step of 0.
    """
    for row in range(len(steps)):
        unit, error = np.inf, 0.0
        for own in range(steps.shape[1]):
            if steps[row, own]:
                unit, error = min(unit, steps[row, own]), max(error, errors[row, own])
        for own in range(steps.shape[1]):
            ratio = steps[row, own] / unit
            unit /= max(_denominator(ratio, 2 * error * ratio), 1.0)
        for own in range(steps.shape[1]):
            ratio = steps[row, own] / unit
            if probing.off_whole(ratio) <= 2 * error * ratio:
                ratio = np.rint(ratio)
            factors[row, own] = ratio if ratio else 1 / unit if error else 1.0
        shared[0, row], shared[1, row] = unit if error else 0.0, error


@kernel
def lengths_in_steps(length: float, steps: Floats, errors: Floats) -> Floats:
    """Give a length in each of these steps, if that is a simple fraction; else NaN."""
    counts = memory.empty(len(steps))
    for place in range(len(steps)):
        ratio = length / steps[place] if steps[place] else np.inf
        parts = _denominator(ratio, errors[place] * ratio) if ratio < 2**40 else 0.0
        counts[place] = np.rint(ratio * parts) / parts if parts else np.nan
    return counts
