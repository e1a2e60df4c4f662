"""Long jobs in several calls, since Ctrl-C is only noticed between compiled calls."""

from collections.abc import Iterator

# Work is counted in nanoseconds on a current desktop core. It decides only how a job
# is cut up and whether it is refused, never a count.
CALL_WORK = 2e8


def parts(work: float) -> Iterator[tuple[int, int]]:
    """Give `(part, n_parts)` for each call; a kernel takes every n-th of its strips."""
    n_parts = int(work / CALL_WORK) + 1
    return ((part, n_parts) for part in range(n_parts))
