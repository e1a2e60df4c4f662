"""Codes, as in `codes`, that come from the differences of a template's samples.

A difference within its signal's `ties` of 0 is 0, and one as near an edge is on it.
"""

import math

import numpy as np

from skentropy._kernels.compiler import memory
from skentropy._kernels.compiler.jit import inline, kernel, signed, unsigned
from skentropy._kernels.patterns.codes import BLOCK
from skentropy._typing import Array, Floats, Ints

_TAN_EIGHTH = math.sqrt(2) - 1
_TERMS = 20


@inline
def _difference(values: Floats, place: int, delay: int, tie: float) -> float:
    difference = values[unsigned(place + delay)] - values[unsigned(place)]
    return difference if abs(difference) > tie else 0.0


@kernel
def slope_digits(
    values: Floats, bounds: Ints, delay: int, low: float, high: float, ties: Floats
) -> Array:
    """Give each difference 2, plus or minus the thresholds that its size exceeds."""
    digits = memory.zeros(len(values), np.uint8)
    for signal in range(len(bounds) - 1):
        flat, steep = low + ties[signal], high + ties[signal]
        for place in range(bounds[signal], bounds[signal + 1] - delay):
            step = values[unsigned(place + delay)] - values[unsigned(place)]
            rises = signed(step > flat) + signed(step > steep)
            falls = signed(step < -flat) + signed(step < -steep)
            digits[unsigned(place)] = 2 + rises - falls
    return digits


@kernel
def falls_less_rises(
    values: Floats, edges: Ints, firsts: Ints, delay: int, ties: Floats
) -> Ints:
    """Count them among the differences within the stretches of each pool."""
    counts = memory.empty(len(firsts) - 1, np.int64)
    for pool in range(len(counts)):
        count, tie = 0, ties[pool]
        for stretch in range(firsts[pool], firsts[pool + 1]):
            for place in range(edges[stretch], edges[stretch + 1] - delay):
                step = values[unsigned(place + delay)] - values[unsigned(place)]
                count += signed(step < -tie) - signed(step > tie)
        counts[pool] = count
    return counts


@kernel
def increment_codes(
    values: Floats, bounds: Ints, length: int, delay: int, levels: int, ties: Floats
) -> Ints:
    """Spell `length` differences by sign and size, in `levels` parts of their SD."""
    codes, means, sds = (
        memory.zeros(len(values), np.int64),
        memory.empty(BLOCK),
        memory.empty(BLOCK),
    )
    for signal in range(len(bounds) - 1):
        tie, end = ties[signal], bounds[signal + 1] - length * delay
        for begin in range(bounds[signal], end, BLOCK):
            n = min(BLOCK, end - begin)
            for time in range(n):
                means[time] = sds[time] = 0.0
            for start in range(begin, begin + length * delay, delay):
                for time in range(n):
                    means[time] += _difference(values, start + time, delay, tie)
            for time in range(n):
                means[time] *= 1.0 / length
            for start in range(begin, begin + length * delay, delay):
                for time in range(n):
                    off = _difference(values, start + time, delay, tie) - means[time]
                    sds[time] += off * off
            for time in range(n):
                sd = math.sqrt(sds[time] * (1.0 / (length - 1)))
                sds[time] = levels / sd if sd > tie else 0.0
            for start in range(begin, begin + length * delay, delay):
                for time in range(n):
                    step = _difference(values, start + time, delay, tie)
                    size = min((abs(step) + tie) * sds[time], float(levels))
                    size = size if step > 0.0 else -size if step < 0.0 else 0.0
                    digit = levels + signed(np.int32(size))
                    place = unsigned(begin + time)
                    codes[place] = codes[place] * (2 * levels + 1) + digit
    return codes


@inline
def _angle(across: float, up: float) -> float:
    """Give atan2 from 0 to 2 pi, by a series that LLVM can vectorise."""
    small, large = min(abs(across), abs(up)), max(abs(across), abs(up))
    # Past an eighth of a half turn, measure from the diagonal instead.
    turned = small > _TAN_EIGHTH * large
    above, below = (small - large, small + large) if turned else (small, large)
    ratio = above / max(below, 1e-300)
    square, total = ratio * ratio, 0.0
    for term in range(_TERMS - 1, -1, -1):
        total = 1.0 / (2 * term + 1) - square * total
    angle = ratio * total + (math.pi / 4 if turned else 0.0)
    angle = math.pi / 2 - angle if abs(up) > abs(across) else angle
    angle = math.pi - angle if across < 0.0 else angle
    return 2 * math.pi - angle if up < 0.0 else angle


@kernel
def sectors_and_angles(
    values: Floats, bounds: Ints, delay: int, n_sectors: int, ties: Floats
) -> tuple[Ints, Floats]:
    """Take two successive differences for a point, and give its sector and angle."""
    sectors, angles = memory.zeros(len(values), np.int64), memory.zeros(len(values))
    per_radian, last = n_sectors / (2 * math.pi), n_sectors - 1.0
    for signal in range(len(bounds) - 1):
        tie = ties[signal]
        for place in range(bounds[signal], bounds[signal + 1] - 2 * delay):
            across = _difference(values, place, delay, tie)
            up = _difference(values, place + delay, delay, tie)
            angle = _angle(across, up)
            slack = 2.0**-47 + tie / max(abs(across), abs(up), tie)
            sector = np.int32(min((angle + slack) * per_radian, last))
            sectors[unsigned(place)], angles[unsigned(place)] = sector, angle
    return sectors, angles
