"""What a plain function does: run its estimator's plan, without a fit."""

from copy import copy, deepcopy
from typing import Any

import numpy as np

from skentropy._base import plain_window, plans
from skentropy._base.estimator import EntropyEstimator
from skentropy._engine.plan import Plan
from skentropy._input.channels import each_channel
from skentropy._input.readers.series import as_batch


def _prepare(
    cls: type[EntropyEstimator], options: dict[str, Any], n_channels: int
) -> tuple[EntropyEstimator, Plan, tuple[int, ...]]:
    """Give an estimator that needs no fit, its plan, and the axes of one result."""
    if cls._takes_pairs and n_channels != 2:
        raise ValueError(
            "This function takes two channels on the axis before time, but x has "
            f"{n_channels}. For every pair of more, use {cls.__name__}."
        )
    options, has_scales = deepcopy(options), options["scales"] is not None
    estimator = cls(**options if has_scales else options | {"scales": 1})
    estimator.n_channels_in_ = n_channels
    estimator.channel_names_ = np.array([f"ch{at}" for at in range(n_channels)], object)
    plan = estimator._plan()
    if options.get("r_mode") == "train":
        raise ValueError(
            f"r_mode='train' needs a fit. Use {cls.__name__}, or pass "
            "r_mode='absolute' with the radius as r."
        )
    estimator.cache = None  # this estimator is remembered, and would keep it alive
    _, n_outputs, n_scales = plan.methods[0].columns.shape
    return estimator, plan, (n_outputs,) * (n_outputs > 1) + (n_scales,) * has_scales


def apply(cls: type[EntropyEstimator], arguments: dict[str, Any]) -> Any:
    """Measure `x` along `axis`; the other arguments are parameters of the class."""
    x, axis = arguments.pop("x"), arguments.pop("axis")
    has_channels = cls._grouping is not each_channel or bool(arguments.get("reference"))
    key = cls, plans.key_of(tuple(arguments.values()))
    is_plain = arguments["cache"] is None and not arguments["verbose"]
    if is_plain and type(x) is np.ndarray and x.ndim == 1 and not has_channels:
        _, plan, inner = plans.remembered((key, 1), _prepare, cls, arguments, 1)
        row = (
            plain_window.row_of(x, plan, {})
            if type(axis) is int and axis == -1
            else None
        )
        if row is not None:
            return row.reshape(inner) if inner else row.item()

    windows = as_batch(x, axis, has_channels, arguments["nan_policy"] == "omit")
    estimator, plan, inner = plans.remembered(
        (key, windows.n_channels), _prepare, cls, arguments, windows.n_channels
    )
    shape = (windows.outer or ()) + inner
    if 0 in shape:
        return np.empty(shape)
    selection = estimator._select(windows, plan)
    estimator._inspect(selection, plan)
    if arguments["cache"] is not None:
        estimator = copy(estimator).set_params(cache=arguments["cache"])
    if estimator.undefined == "bound" and estimator._learns_sd():
        (estimator := copy(estimator))._learn(selection)
    values = estimator._compute(plan, selection)
    return values.reshape(shape) if shape else values.item()
