"""Counts of the order-keeping choices of digits from templates, without listing them.

Reading a template digit by digit, each way to spell a prefix so far becomes a way to
spell that prefix and the new digit. Only the prefixes seen get a node in a trie, and
the time is linear in the length of the template.
"""

import numpy as np

from skentropy._kernels.jit import helper, kernel, unsigned
from skentropy._kernels.patterns import Tally
from skentropy._typing import Array, Floats, Ints


def tally_subsequences(
    digits: Array, offsets: Ints, n: int, length: int, base: int
) -> Tally:
    """Count the words of a length; `digits` is (n_cells, n_series, size).

    Outcomes are numbered within each cell. Counts are floats: they outgrow int64 on
    wide templates, and are exact up to 2**53.
    """
    counts = [_count_words(cell, offsets, n, length, base) for cell in digits]
    sizes = [len(found) for found in counts]
    outcomes = np.concatenate([np.arange(size) for size in sizes])
    return Tally(
        np.repeat(np.arange(len(sizes)), sizes), outcomes, np.concatenate(counts)
    )


@helper
def _grown(nodes: Floats, size: int) -> Floats:
    larger = np.zeros(size)
    for place in range(len(nodes)):
        larger[place] = nodes[place]
    return larger


@kernel
def _count_words(
    digits: Array, offsets: Ints, n: int, length: int, base: int
) -> Floats:
    # A node has a slot per digit: the place of a child or, at the last depth, the count
    # of a word. Then come its ways in this template, and whether it is at that depth.
    ways, is_last, node_size = base, base + 1, base + 2
    most_prefixes, of_depth = 1, 1.0
    for depth in range(1, length):
        of_depth *= (len(offsets) - depth + 1) / depth
        most_prefixes = max(most_prefixes, int(min(of_depth + 1, float(base) ** depth)))
    spelled = np.zeros((length, most_prefixes), np.uint64)
    n_spelled = np.zeros(length, np.int64)
    nodes, used = np.zeros(node_size), node_size
    nodes[ways], nodes[is_last], n_spelled[0] = 1.0, length == 1, 1

    for template in range(len(digits) * n):
        index, time = divmod(template, n)
        needed = used + length * most_prefixes * node_size
        if needed > len(nodes):
            nodes = _grown(nodes, needed + used)
        for offset in offsets:
            digit = unsigned(digits[index, unsigned(offset + time)])
            for place in range(n_spelled[length - 1]):
                node = spelled[length - 1, place]
                nodes[node + digit] += nodes[node + unsigned(ways)]
            for depth in range(length - 2, -1, -1):
                for place in range(n_spelled[depth]):
                    node = spelled[depth, place]
                    if nodes[node + digit] == 0.0:
                        nodes[node + digit] = used
                        nodes[used + is_last] = depth == length - 2
                        used += node_size
                    child = unsigned(nodes[node + digit])
                    if nodes[child + unsigned(ways)] == 0.0:
                        spelled[depth + 1, n_spelled[depth + 1]] = child
                        n_spelled[depth + 1] += 1
                    nodes[child + unsigned(ways)] += nodes[node + unsigned(ways)]
        for depth in range(1, length):
            for place in range(n_spelled[depth]):
                nodes[spelled[depth, place] + unsigned(ways)] = 0.0
            n_spelled[depth] = 0

    n_words = 0
    for start in range(0, used, node_size):
        if nodes[start + is_last]:
            for slot in range(start, start + base):
                if nodes[slot]:
                    nodes[n_words] = nodes[slot]
                    n_words += 1
    return nodes[:n_words].copy()
