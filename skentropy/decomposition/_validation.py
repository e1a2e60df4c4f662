"""Checks of the signal and of the options of a decomposition."""

from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from skentropy._checks import check_choice, check_integer
from skentropy._typing import Array, Floats
from skentropy._warnings import SignalWarning, warn

MAX_CHANNELS = 1024
MAX_DIRECTIONS = 4096
MAX_SIFTS = 10**9
STOPPING_RULES = ("threshold", "s_number")

_FEW_SAMPLES = 100
_GAP_REMEDY = "Interpolate the gap, or decompose the stretches around it."


class Options(NamedTuple):
    """The checked parameters of `emd` and `memd`."""

    max_modes: int | None
    n_directions: int
    stop: str
    n_stable_sifts: int
    max_sifts: int


def check_options(
    *,
    max_modes: Any = None,
    n_directions: Any = 64,
    stop: Any = "threshold",
    n_stable_sifts: Any = 4,
    max_sifts: Any = 1000,
) -> Options:
    """Return the options as plain values, or raise an error that names the bad one."""
    return Options(
        None if max_modes is None else check_integer("max_modes", max_modes, 0),
        check_integer("n_directions", n_directions, 1, MAX_DIRECTIONS),
        check_choice("stop", stop, STOPPING_RULES),
        check_integer("n_stable_sifts", n_stable_sifts, 1, MAX_SIFTS),
        check_integer("max_sifts", max_sifts, 1, MAX_SIFTS),
    )


def _first_place(flags: Array) -> str:
    *channel, time = np.argwhere(flags)[0]
    return f"sample {time}" + (f" of channel {channel[0]}" if channel else "")


def _check_shape(shape: tuple[int, ...], ndim: int) -> None:
    if ndim == 1 and len(shape) != 1:
        raise ValueError(
            f"emd takes one series of shape (n_times,), got shape {shape}. Pass one "
            "channel at a time, or use memd to decompose channels jointly."
        )
    if ndim == 1:
        return
    if len(shape) != 2:
        remedy = (
            "Use emd for one series" if len(shape) < 2 else "Pass one window at a time"
        )
        raise ValueError(
            f"memd takes shape (n_channels, n_times), got shape {shape}. {remedy}."
        )
    if shape[0] == 0:
        raise ValueError(f"x has no channels: its shape is {shape}. Pass at least one.")
    if shape[0] > MAX_CHANNELS:
        remedy = (
            "Time goes last: if the rows are samples, pass x.T"
            if shape[0] > shape[1]
            else "Decompose fewer channels at a time"
        )
        raise ValueError(
            f"x of shape {shape} has {shape[0]:,} channels, past the limit of "
            f"{MAX_CHANNELS:,}. {remedy}."
        )
    if 0 < shape[1] < min(shape[0], _FEW_SAMPLES):
        warn(
            f"Time seems to come first. x was taken for {shape[0]:,} channels of "
            f"{shape[1]} samples: if the rows are samples, pass x.T.",
            SignalWarning,
        )


def _check_real(values: Array) -> None:
    if values.dtype.kind == "c":
        raise ValueError(
            "x is complex. Pass its magnitude, or its real and imaginary parts as two "
            "channels of memd."
        )
    if values.dtype.kind == "O":
        strays = (type(value) for value in values.flat if not isinstance(value, Real))
        stray = next(strays, None)
    else:
        stray = None if values.dtype.kind in "biuf" else values.dtype.type
    if stray is not None:
        found = "text" if issubclass(stray, str | bytes) else f"{stray.__name__} values"
        raise ValueError(f"x holds {found}. Convert it to real numbers first.")


def check_signal(x: Any, ndim: int) -> Floats:
    """Return the signal as finite float64 values, which may be the caller's own."""
    try:
        values = np.asarray(x)
    except ValueError as error:
        raise ValueError(
            "x is ragged. Cut its channels to one length, or decompose each with emd."
        ) from error
    _check_shape(values.shape, ndim)
    _check_real(values)
    parts = x if ndim == 2 and isinstance(x, list | tuple) else [x]
    if any(np.ma.isMaskedArray(part) and np.ma.is_masked(part) for part in parts):
        mask = np.ma.getmaskarray(np.ma.vstack(parts)).reshape(values.shape)
        raise ValueError(f"x is masked at {_first_place(mask)}. {_GAP_REMEDY}")
    values = values.astype(np.float64, copy=False)
    finite = np.isfinite(values)
    if not finite.all():
        found = "NaN" if np.isnan(values[~finite][0]) else "inf"
        raise ValueError(f"x has {found} at {_first_place(~finite)}. {_GAP_REMEDY}")
    return values
