"""What a plain function does: run its estimator's plan, without a fit."""

from functools import lru_cache
from typing import Any

import numpy as np

from skentropy._base.estimator import EntropyEstimator
from skentropy._input.channels import each_channel
from skentropy._input.readers.series import as_batch
from skentropy._typing import Array


@lru_cache(maxsize=16)
def _default_names(n_channels: int) -> Array:
    return np.array([f"ch{channel}" for channel in range(n_channels)], object)


def apply(cls: type[EntropyEstimator], arguments: dict[str, Any]) -> Any:
    """Measure `x` along `axis`; the other arguments are parameters of the class."""
    options = dict(arguments)
    x, axis, scales = options.pop("x"), options.pop("axis"), options.pop("scales")
    estimator = cls(1 if scales is None else scales, **options)
    has_channels = cls._grouping is not each_channel or options.get("reference")
    windows = as_batch(x, axis, bool(has_channels), estimator._omits)
    estimator.n_channels_in_ = windows.n_channels
    estimator.channel_names_ = _default_names(windows.n_channels)
    if cls._takes_pairs and windows.n_channels != 2:
        raise ValueError(
            "This function takes two channels on the axis before time, but x has "
            f"{windows.n_channels}. For every pair of more, use {cls.__name__}."
        )
    plan = estimator._plan()
    if options.get("r_mode") == "train":
        raise ValueError(
            f"r_mode='train' needs a fit. Use {cls.__name__}, or pass "
            "r_mode='absolute' with the radius as r."
        )
    _, n_outputs, n_scales = plan.methods[0].columns.shape
    shape = (windows.outer or ()) + (n_outputs,) * (n_outputs > 1)
    shape += (n_scales,) * (scales is not None)
    if not len(windows):
        return np.empty(shape)
    selection = estimator._select(windows, plan)
    estimator._inspect(selection, plan)
    if estimator.undefined == "bound" and estimator._learns_sd():
        estimator._learn(selection)
    values = estimator._compute(plan, selection)
    return values.reshape(shape) if shape else values.item()
