"""What a template adds to a tally, where that is not 1."""

import numpy as np

from skentropy._kernels.compiler import memory
from skentropy._kernels.compiler.jit import kernel, unsigned
from skentropy._kernels.patterns.codes import BLOCK
from skentropy._typing import Floats, Ints


@kernel
def variances(values: Floats, length: int, delay: int) -> Floats:
    """Give the sum of squared deviations of the template that starts at each place."""
    found, means = memory.zeros(len(values)), memory.empty(BLOCK)
    end = len(values) - (length - 1) * delay
    for begin in range(0, end, BLOCK):
        n = min(BLOCK, end - begin)
        for time in range(n):
            means[time] = 0.0
        for start in range(begin, begin + length * delay, delay):
            for time in range(n):
                means[time] += values[unsigned(start + time)]
        for start in range(begin, begin + length * delay, delay):
            for time in range(n):
                off = values[unsigned(start + time)] - means[time] * (1.0 / length)
                found[unsigned(begin + time)] += off * off
    return found


@kernel
def amplitudes(values: Floats, length: int, delay: int) -> Floats:
    """Give each template's mean size plus the mean size of its differences."""
    found, end = memory.zeros(len(values)), len(values) - (length - 1) * delay
    for begin in range(0, end, BLOCK):
        for place in range(length):
            start, share = begin + place * delay, (place > 0) / (length - 1)
            previous = start - (place > 0) * delay
            for time in range(min(BLOCK, end - begin)):
                own = values[unsigned(start + time)]
                step = abs(own - values[unsigned(previous + time)])
                found[unsigned(begin + time)] += (
                    abs(own) * (1.0 / length) + step * share
                )
    return found


@kernel
def add_memberships(
    levels: Floats,
    edges: Ints,
    firsts: Ints,
    length: int,
    delay: int,
    base: int,
    table: Floats,
) -> None:
    """Share each template among words, as its samples lie between whole `levels`.

    `firsts` gives each pool's first stretch, and `table` has a row for each pool.
    """
    words, shares = memory.empty(1 << length, np.int64), memory.empty(1 << length)
    for pool in range(len(table)):
        for stretch in range(firsts[pool], firsts[pool + 1]):
            for start in range(
                edges[stretch], edges[stretch + 1] - (length - 1) * delay
            ):
                words[0], shares[0] = 0, 1.0
                for place in range(length):
                    level = levels[start + place * delay]
                    lower, n = min(int(level), base - 2), 1 << place
                    for word in range(n):
                        words[word] = words[word] * base + lower
                        words[n + word] = words[word] + 1
                        shares[n + word] = shares[word] * (level - lower)
                        shares[word] *= lower + 1 - level
                for word in range(1 << length):
                    table[pool, words[word]] += shares[word]
