"""Tallies of the intervals between the turning points of a stretch."""

import numpy as np

from skentropy._kernels.compiler import memory
from skentropy._kernels.compiler.jit import helper, kernel, signed, unsigned
from skentropy._typing import Floats, Ints

#: From a maximum or a minimum, to the next of the other kind or of the same.
N_KINDS = 4


@helper
def _find_turns(samples: Floats, tie: float, turns: Ints) -> tuple[int, int]:
    """List the turns; give their number, and 1 if the last is a maximum."""
    count = heading = arrival = 0
    for time in range(len(samples) - 1):
        step = samples[time + 1] - samples[time]
        direction = signed(step > tie) - signed(step < -tie)
        turns[unsigned(count)] = (arrival + time) >> 1  # the middle of a plateau
        count += direction * heading < 0
        heading = direction if direction else heading
        arrival = time + 1 if direction else arrival
    return count, signed(heading < 0)


@kernel
def tally_intervals(
    values: Floats, edges: Ints, firsts: Ints, ties: Floats
) -> tuple[Ints, Ints, Ints]:
    """Give the first three fields of a `Tally` with `N_KINDS` pools for each pool.

    `firsts` gives each pool's first stretch, and `ties` has an entry for each pool.
    """
    longest = 0
    for stretch in range(len(edges) - 1):
        longest = max(longest, edges[stretch + 1] - edges[stretch])
    turns, table = (
        memory.empty(longest, np.int64),
        memory.zeros((N_KINDS, longest), np.int64),
    )
    listed, n_listed = memory.empty((3, 2 * len(values) + 1), np.int64), 0
    for pool in range(len(firsts) - 1):
        widest = 0
        for stretch in range(firsts[pool], firsts[pool + 1]):
            samples = values[edges[stretch] : edges[stretch + 1]]
            count, last_kind = _find_turns(samples, ties[pool], turns)
            for ahead in (1, 2):
                for turn in range(count - ahead):
                    kind = 2 * (ahead - 1) + ((last_kind + count - 1 - turn) & 1)
                    interval = turns[unsigned(turn + ahead)] - turns[turn]
                    table[unsigned(kind), unsigned(interval)] += 1
                    widest = max(widest, interval)
        for kind in range(N_KINDS):
            for interval in range(1, widest + 1):
                listed[0, n_listed], listed[1, n_listed] = (
                    N_KINDS * pool + kind,
                    interval,
                )
                listed[2, n_listed], table[kind, interval] = table[kind, interval], 0
                n_listed += listed[2, n_listed] > 0
    return listed[0, :n_listed], listed[1, :n_listed], listed[2, :n_listed]
