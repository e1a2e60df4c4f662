"""Tallies, pool by pool, of the codes of the templates that lie inside a stretch."""

from typing import NamedTuple

import numpy as np

from skentropy._kernels.compiler import memory
from skentropy._kernels.compiler.jit import kernel, unsigned
from skentropy._kernels.packed.layout import copy_runs, lay_out
from skentropy._typing import Array, Floats, Ints

_UNWEIGHTED = np.empty(0)


class Tally(NamedTuple):
    """The counts, or summed weights, of the outcomes seen, listed pool by pool."""

    pools: Array
    outcomes: Array
    counts: Array
    n_pools: int

    @classmethod
    def from_table(cls, table: Array) -> "Tally":
        """List the filled entries of a table of shape (n_pools, n_outcomes)."""
        pools, outcomes = table.nonzero()
        return cls(pools, outcomes, table[pools, outcomes], len(table))


def tally(
    codes: Ints,
    weights: Floats | None,
    edges: Ints,
    firsts: Ints,
    span: int,
    n_outcomes: int,
) -> Tally:
    """Count the codes of each pool, in memory that grows with the codes alone.

    `firsts` gives each pool's first stretch. The last `span` codes of a stretch are
    left out.
    """
    n_pools = len(firsts) - 1
    if n_pools * n_outcomes <= 8 * len(codes):
        given = _UNWEIGHTED if weights is None else weights
        return Tally(*_by_table(codes, given, edges, firsts, span, n_outcomes), n_pools)

    sources, edges, firsts = lay_out(edges, firsts, 1, span, 1, 1)

    def inside(of_starts: Array) -> Array:
        kept = np.empty(edges[-1], of_starts.dtype)
        copy_runs(of_starts, sources, edges, 1, kept)
        return kept

    codes, names = inside(codes), None
    if n_pools * n_outcomes >= 2**63:
        names, codes = np.unique(codes, return_inverse=True)
        n_outcomes = len(names)
    keys = codes + np.repeat(np.arange(n_pools) * n_outcomes, np.diff(edges[firsts]))
    if weights is None:
        keys, counts = np.unique(keys, return_counts=True)
    else:
        keys, places = np.unique(keys, return_inverse=True)
        counts = np.bincount(places, inside(weights))
        keys, counts = keys[counts > 0], counts[counts > 0]
    pools, outcomes = np.divmod(keys, n_outcomes)
    return Tally(pools, outcomes if names is None else names[outcomes], counts, n_pools)


@kernel
def _by_table(
    codes: Ints, weights: Floats, edges: Ints, firsts: Ints, span: int, n_outcomes: int
) -> tuple[Ints, Ints, Floats]:
    room = min(len(codes), (len(firsts) - 1) * n_outcomes) + 1
    pools, outcomes = memory.empty(room, np.int64), memory.empty(room, np.int64)
    counts, n_listed = memory.empty(room), unsigned(0)
    table, sums = memory.zeros(n_outcomes, np.int64), memory.zeros(n_outcomes)
    for pool in range(len(firsts) - 1):
        for stretch in range(firsts[pool], firsts[pool + 1]):
            start, stop = edges[stretch], max(edges[stretch + 1] - span, 0)
            if len(weights):
                for place in range(unsigned(start), unsigned(stop)):
                    sums[unsigned(codes[place])] += weights[place]
            else:
                for place in range(unsigned(start), unsigned(stop)):
                    table[unsigned(codes[place])] += 1
        for outcome in range(n_outcomes):
            count = table[outcome] + sums[outcome]
            pools[n_listed], outcomes[n_listed], counts[n_listed] = pool, outcome, count
            n_listed += unsigned(count > 0.0)
            table[outcome], sums[outcome] = 0, 0.0
    return pools[:n_listed], outcomes[:n_listed], counts[:n_listed]
