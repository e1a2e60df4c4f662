"""Multichannel series in a packed buffer, and where their templates may start.

A *series* is `n_channels` consecutive signals, all cut alike, so its channels lie end
to end and are equally long. A template starts at time t if the stretch there goes on
for `span` more steps. Its coordinates are *offsets*, `channel * CHANNEL + lag`.

Two templates are *compared* unless they start in one stretch, less than `separation`
apart. At a separation of 1, even those of different sets that start together are.
"""

from typing import Any, NamedTuple

from skentropy._kernels.compiler.jit import helper, inline, kernel, unsigned
from skentropy._typing import Array, Floats, Ints

CHANNEL = 1 << 32


class PackedSeries(NamedTuple):
    """What a kernel that compares templates is given."""

    values: Floats
    edges: Ints
    firsts: Ints
    n_channels: int
    n_series: int
    #: The samples in a channel of the longest series.
    longest: int
    span: int
    separation: int


@inline
def locate(edges: Ints, firsts: Ints, signal: int) -> tuple[int, int, int, int]:
    """Give a signal's first and stop stretch, and its start and length in `values`."""
    first, stop = firsts[unsigned(signal)], firsts[unsigned(signal + 1)]
    begin = edges[unsigned(first)]
    return first, stop, begin, edges[unsigned(stop)] - begin


@inline
def place(offset: Any, length: int) -> Any:
    """Give the steps that an offset, or each of an array, stands for."""
    return (offset >> 32) * length + (offset & (CHANNEL - 1))


@inline
def place_all(offsets: Ints, length: int, placed: Ints) -> None:
    """Do that for a table of offsets."""
    for member in range(offsets.shape[0]):
        for coordinate in range(offsets.shape[1]):
            placed[member, coordinate] = place(offsets[member, coordinate], length)


@inline
def mark_starts(
    edges: Ints, first: int, stop: int, span: int, marks: Array, origin: int
) -> int:
    """Give each time from `origin` on 16 set bits if a template starts there, or none.

    Return the number of templates.
    """
    n_templates, shift = 0, origin - edges[unsigned(first)]
    for stretch in range(first, stop):
        start, end = edges[unsigned(stretch)], edges[unsigned(stretch + 1)]
        last = max(end - span, start)
        for time in range(unsigned(start + shift), unsigned(last + shift)):
            marks[time] = 0xFFFF
        for time in range(unsigned(last + shift), unsigned(end + shift)):
            marks[time] = 0
        n_templates += last - start
    return n_templates


@helper
def set_clock(
    edges: Ints, first: int, stop: int, span: int, separation: int, clock: Ints
) -> None:
    """Give start points a time that leaps `separation` at each gap, and the rest -1."""
    begin = edges[first]
    for stretch in range(first, stop):
        start, end = edges[stretch] - begin, edges[stretch + 1] - begin
        for time in range(start, end):
            leaps = (stretch - first) * separation
            clock[time] = time + leaps if time + span < end else -1


@kernel
def count_templates(
    edges: Ints,
    firsts: Ints,
    n_channels: int,
    n_pooled: int,
    span: int,
    separation: int,
    counts: Ints,
) -> tuple[int, int, int]:
    """Fill in the templates and the compared pairs of a series of each pool.

    A pool is `n_pooled` series that are cut alike. Return the fewest templates, the
    fewest pairs and the greatest length.
    """
    fewest_templates = fewest_pairs = 2**62
    longest = 0
    for pool in range(counts.shape[1]):
        first, stop, _, length = locate(edges, firsts, pool * n_pooled * n_channels)
        n_templates = n_pairs = 0
        for stretch in range(first, stop):
            n = max(edges[stretch + 1] - edges[stretch] - span, 0)
            apart = max(n - separation, 0)
            n_pairs += n * n_templates + apart * (apart + 1) // 2
            n_templates += n
        counts[0, pool], counts[1, pool] = n_templates, n_pairs
        fewest_templates = min(fewest_templates, n_templates)
        fewest_pairs, longest = min(fewest_pairs, n_pairs), max(longest, length)
    return fewest_templates, fewest_pairs, longest
