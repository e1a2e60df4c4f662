"""A plain function from an estimator class, on the same plan and engine."""

import inspect
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from skentropy._base.estimator import EntropyTransformer
from skentropy._estimators.declaration import function_docstring
from skentropy._input.channels import each_channel, pairs
from skentropy._input.readers.series import as_batch
from skentropy._typing import Array

_NEED_A_FIT = ("channels", "channel_names")


@lru_cache(maxsize=16)
def _default_names(n_channels: int) -> Array:
    return np.array([f"ch{channel}" for channel in range(n_channels)], object)


def function_of(
    cls: type[EntropyTransformer], name: str, shows: str
) -> Callable[..., Any]:
    """Make the function; its example `shows` this value for white noise."""
    parameters = dict(inspect.signature(cls).parameters)
    accepted = parameters.keys() - {"scales", *_NEED_A_FIT}
    is_grouped = cls._grouping is not each_channel

    def function(
        x: Any, scales: Any = None, *, axis: int | str = -1, **options: Any
    ) -> Any:
        if not accepted.issuperset(options):
            unknown = min(options.keys() - accepted)
            raise TypeError(f"{name}() got an unexpected keyword argument {unknown!r}")
        options.setdefault("undefined", "nan")
        estimator = cls(1 if scales is None else scales, **options)
        keeps_channels = options.get("reference") is not None
        windows = as_batch(x, axis, is_grouped or keeps_channels, estimator._omits)
        outer = windows.outer or ()
        if cls._grouping is pairs and windows.n_channels != 2:
            raise ValueError(
                f"{name} takes two channels on the axis before time, but x has "
                f"{windows.n_channels}. For every pair of more, use {cls.__name__}."
            )
        estimator.n_channels_in_ = windows.n_channels
        estimator.channel_names_ = _default_names(windows.n_channels)
        setup = estimator._setup()
        value = (
            None if outer or scales is not None else estimator._directly(windows, setup)
        )
        if value is not None:
            return value
        if isinstance(mode := options.get("r_mode"), str) and mode == "train":
            raise ValueError(
                f"r_mode='train' needs a fit. Use {cls.__name__}, or pass "
                "r_mode='absolute' with the radius as r."
            )
        _, n_outputs, n_scales = setup.plan.methods[0].columns.shape
        shape = outer + (n_outputs,) * (n_outputs > 1)
        shape += (n_scales,) * (scales is not None)
        if not len(windows):
            return np.empty(shape)
        selection = estimator._select(windows, setup)
        estimator._inspect(selection, setup.plan)
        if estimator.undefined == "bound" and estimator._learns_sd():
            estimator._learn(selection)
        values = estimator._compute(setup.plan, selection)
        return values.reshape(shape) if shape else values.item()

    own = inspect.signature(function).parameters
    parameters["undefined"] = parameters["undefined"].replace(default="nan")
    listed = [own["x"], own["scales"], own["axis"]]
    listed += [each for key, each in parameters.items() if key in accepted]
    function.__signature__ = inspect.Signature(listed)  # type: ignore[attr-defined]
    function.__name__ = function.__qualname__ = name
    function.__module__ = "skentropy"
    function.__doc__ = function_docstring(cls, name, listed[3:], shows, is_grouped)
    return function
