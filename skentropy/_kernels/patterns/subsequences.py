"""Counts of the order-keeping choices of digits from templates, without listing them.

Reading a template digit by digit, each way to spell a prefix so far becomes a way to
spell that prefix and the new digit. Only the prefixes seen get a node in a trie, and
the time is linear in the length of the template.
"""

import math

import numpy as np

from skentropy._kernels.compiler.jit import kernel, unsigned
from skentropy._kernels.compiler.parts import CALL_WORK
from skentropy._kernels.packed.series import place
from skentropy._kernels.patterns.tallies import Tally
from skentropy._typing import Array, Floats, Ints

# A node is a row with a slot per digit: a child's row or, at the last depth, the count
# of a word. Then come its ways in the current template, and its depth.
_WAYS, _DEPTH = -2, -1


def _most_prefixes(dimension: int, length: int, base: int) -> list[int]:
    """Bound the prefixes of each depth that one template spells."""
    return [min(base**depth, math.comb(dimension, depth)) for depth in range(length)]


def work(n: int, dimension: int, length: int, base: int) -> float:
    """Estimate the nanoseconds for one series."""
    n_words = min(base**length, n * math.comb(dimension, length))
    # Generous for the words, so that the tallies of one call stay small.
    return (
        2.0 * n * dimension * sum(_most_prefixes(dimension, length, base))
        + 2e3 * n_words
    )


def tally_subsequences(
    digits: Array,
    starts: Ints,
    bounds: Ints,
    lengths: Ints,
    offsets: Ints,
    length: int,
    base: int,
) -> Tally:
    """Count the words of a length in the templates that `starts` lists.

    A pool has the starts from one of the `bounds` to the next, and channels of one of
    the `lengths`. The outcomes are left unnamed. Counts are floats: they outgrow int64
    on wide templates, and are exact up to 2**53.
    """
    counts = [
        _count_words(digits, starts[first:stop], place(offsets, own), length, base)
        for first, stop, own in zip(bounds[:-1], bounds[1:], lengths, strict=True)
    ]
    pools = np.repeat(np.arange(len(counts)), list(map(len, counts)))
    return Tally(pools, np.empty(0), np.concatenate(counts), len(counts))


def _count_words(
    digits: Array, starts: Ints, offsets: Ints, length: int, base: int
) -> Floats:
    most = _most_prefixes(len(offsets), length, base)
    spelled = np.zeros(sum(most), np.uint32)
    firsts = np.cumsum([0, *most[:-1]], dtype=np.int64)
    n_possible = sum(base**depth for depth in range(length))
    n_per_call = int(CALL_WORK / (2 * len(offsets) * len(spelled))) + 1

    nodes, n_nodes, done = np.zeros((1, base + 2)), 1, 0
    nodes[0, _WAYS] = 1
    while done < len(starts):
        if len(nodes) < min(n_nodes + len(spelled), n_possible):
            size = min(2 * n_nodes + len(spelled), n_possible)
            nodes = np.concatenate([nodes, np.zeros((size - len(nodes), base + 2))])
        # A template adds at most the prefixes that it spells.
        n_safe = n_per_call
        if len(nodes) < n_possible:
            n_safe = min((len(nodes) - n_nodes) // len(spelled), n_per_call)
        some = starts[done : done + n_safe]
        n_nodes = _add_templates(digits, some, offsets, nodes, n_nodes, spelled, firsts)
        done += n_safe
    words = nodes[nodes[:, _DEPTH] == length - 1, :base]
    return words[words > 0]


@kernel
def _add_templates(
    digits: Array,
    starts: Ints,
    offsets: Ints,
    nodes: Floats,
    n_nodes: int,
    spelled: Array,
    firsts: Ints,
) -> int:
    """Add some templates to the trie, and give its new number of nodes.

    `spelled` lists the nodes that a template has reached, each depth from `firsts` on.
    """
    last, ways = len(firsts) - 1, unsigned(nodes.shape[1] + _WAYS)
    ends = firsts.copy()
    ends[0] = 1
    for start in starts:
        for offset in offsets:
            digit = digits[unsigned(offset + start)]
            for at in range(unsigned(firsts[last]), unsigned(ends[last])):
                nodes[spelled[at], digit] += nodes[spelled[at], ways]
            for depth in range(last - 1, -1, -1):
                for at in range(unsigned(firsts[depth]), unsigned(ends[depth])):
                    node = spelled[at]
                    if nodes[node, digit] == 0.0:
                        nodes[node, digit], nodes[n_nodes, _DEPTH] = n_nodes, depth + 1
                        n_nodes += 1
                    child = unsigned(nodes[node, digit])
                    if nodes[child, ways] == 0.0:
                        spelled[ends[depth + 1]] = child
                        ends[depth + 1] += 1
                    nodes[child, ways] += nodes[node, ways]
        for depth in range(1, last + 1):
            for at in range(firsts[depth], ends[depth]):
                nodes[spelled[at], ways] = 0.0
            ends[depth] = firsts[depth]
    return n_nodes
