"""One small window that is a plain array of floats, straight to the plan.

On a few hundred samples, the readers and checks that any container needs would take
longer than the measure. Whatever is out of the ordinary is left to them.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from skentropy._engine.plan import Plan
from skentropy._input.checks.layout import FEW_SAMPLES
from skentropy._input.checks.signals import is_ordinary
from skentropy._kernels.packed.gaps import count_strays
from skentropy._limits import MAX_MAGNITUDE
from skentropy._signals import Chunk, Stretches
from skentropy._typing import Floats, Ints

# In nanoseconds. Past this there is nothing to gain, and more to compute twice.
_MOST_WORK = 1e6


@lru_cache(maxsize=256)
def _layout(n_channels: int, n_times: int) -> tuple[Ints, Ints]:
    firsts = np.arange(n_channels + 1)
    return n_times * firsts, firsts


def row_of(x: Any, plan: Plan, training: Mapping[str, Any]) -> Floats | None:
    """Give the row of all of a window's channels; None if there is anything to say."""
    n_channels, n_times = plan.n_channels, x.shape[-1]
    if not (
        x.dtype == np.float64
        and x.size == n_channels * n_times
        and x.flags.carray
        and plan.is_in_order
        and n_times >= FEW_SAMPLES
        and plan.work(n_times) < _MOST_WORK
    ):
        return None
    signals = Stretches(x.ravel(), *_layout(n_channels, n_times))
    chunk = Chunk(signals, n_channels, n_times)
    if count_strays(signals.values, MAX_MAGNITUDE) != (0, 0):
        return None
    if not is_ordinary(chunk, n_times, plan.channels, plan.assumptions, training):
        return None
    values, bounded = plan.compute(chunk)
    is_defined = not (np.count_nonzero(bounded) or count_strays(values[0], np.inf)[0])
    return values if is_defined else None
