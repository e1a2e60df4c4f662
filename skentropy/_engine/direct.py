"""One whole series at scale 1, straight to the kernels that the engine would call.

On a few hundred samples the steps in between take many times as long as the count.
Whatever is out of the ordinary is left to those steps, which know what to say.
"""

import numpy as np

from skentropy._engine.plan import Plan
from skentropy._input.checks.layout import FEW_SAMPLES
from skentropy._input.checks.signals import is_ordinary
from skentropy._input.samples import as_floats
from skentropy._input.windows import NO_HEADER, Windows
from skentropy._kernels.packed.gaps import count_strays
from skentropy._limits import MAX_MAGNITUDE
from skentropy._signals import Chunk, Stretches
from skentropy.coarse_graining._base import LowPass

# Past this length there is nothing to gain.
_LONGEST = 4096
_ONE_STRETCH = np.arange(2)


def has_direct_way(plan: Plan) -> bool:
    """Tell whether the row is one value, of one channel as it is and no more."""
    method = plan.methods[0]
    return (
        plan.n_columns == plan.n_channels == 1
        and method.measure.is_direct
        and method.scales == (1,)
        and method.smoothing is None
        and isinstance(method.coarse_graining, LowPass)
    )


def directly(plan: Plan, windows: Windows) -> float | None:
    """Give the value of such a plan, or None to leave it to the engine."""
    data, length = windows.data, windows.longest
    if (
        type(data) is not np.ndarray
        or data.size != length
        or not FEW_SAMPLES <= length <= _LONGEST
        or windows.header is not NO_HEADER
    ):
        return None
    values, sensitivity = as_floats(data), plan.sensitivity
    chunk = Chunk(Stretches(values, np.array((0, length)), _ONE_STRETCH), 1, length)
    if count_strays(values, MAX_MAGNITUDE) != (0, 0):
        return None
    if not is_ordinary(chunk, sensitivity):
        return None
    return plan.methods[0].measure.of_one_series(chunk)
