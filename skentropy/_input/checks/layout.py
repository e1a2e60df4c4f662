"""Warnings from the shape of the input, and from what its container says."""

from collections.abc import Sequence

import numpy as np

from skentropy._input.checks.wording import listed
from skentropy._input.readers.named import CLOCK_ERROR, distinct_rates, labels_of_time
from skentropy._input.selection import Selection
from skentropy._input.windows import FEW_COLUMNS, Windows
from skentropy._typing import Ints
from skentropy._warnings import SignalWarning, warn

# Voxels, as in fMRI, outnumber their samples too, but have more than this.
FEW_SAMPLES = 100
#: A data frame usually has time first, and then up to so many columns.
MOST_CHANNELS = 128
# MNE's types of channel that accompany a recording, and are seldom its subject.
_AUXILIARY = ("stim", "misc", "resp", "ecg", "eog", "emg", "ref_meg")


def check_axes(windows: Windows) -> None:
    """Warn if there are more channels than samples, and few samples."""
    n_times, shape = windows.longest, windows.outer
    if windows.header.names_time or n_times == 0:
        return
    if shape is not None and windows.n_channels == 1:
        n_rows, is_table = (shape or (1,))[-1], len(shape) < 2
    else:
        is_table = windows.is_table
        n_rows = len(windows) if is_table else windows.n_channels
    few = min(n_rows, FEW_COLUMNS if is_table else FEW_SAMPLES)
    if windows.is_frame:  # scikit-learn's users do keep windows in rows
        few = max(
            few, min(n_rows if shape is not None else n_rows // 16, MOST_CHANNELS + 1)
        )
    if n_times >= few:
        return
    advice = windows.axis_hint or (
        f" X was taken for {n_rows:,} windows of {n_times} samples: if it is one "
        "window with time first, pass [X.T], and otherwise X.to_numpy()."
    )
    if shape is not None:
        advice = (
            f" x was taken for {n_rows:,} series of {n_times} samples: if time is the "
            "axis before the last, pass axis=-2."
        )
    warn(f"Time seems to come first.{advice}", SignalWarning)


def check_rates(windows: Windows, expected: Sequence[float], in_hertz: bool) -> None:
    """Warn of several sampling rates, or of another than the estimator expects."""
    header = windows.header
    expected = expected if in_hertz == header.in_hertz else ()
    error = CLOCK_ERROR
    if header.types is None:  # read from times, which may be rounded
        error = max(error, 1 / max(windows.shortest, 1))
    if not header.rates or len(distinct_rates([*header.rates, *expected], error)) == 1:
        return
    unit = "Hz" if header.in_hertz else "samples a unit of time"
    own, other = (
        f"{' and '.join(f'{rate:g}' for rate in rates)} {unit}"
        for rates in (header.rates, expected)
    )
    against = f", but the estimator was set up for {other}"
    warn(
        f"Sampling rates differ: X is sampled at {own}"
        f"{against * (bool(expected) and own != other)}. Scales count samples, so they "
        "stand for other times and frequencies. Resample to one rate, with "
        f"epochs.resample({(*expected, *header.rates)[0]:g}) for instance.",
        SignalWarning,
    )


def _main_type(types: Sequence[str]) -> str:
    """Give the most frequent type of channel that is not auxiliary, if there is one."""
    kinds = [own for own in dict.fromkeys(types) if own != "stim"] or ["eeg"]
    return max(kinds, key=lambda own: (own not in _AUXILIARY, types.count(own)))


def check_types(selection: Selection, groups: Sequence[Ints], is_tunable: bool) -> None:
    """Warn of groups that are added or compared as they come, but differ in type."""
    if not groups or selection.windows.header.types is None:
        return
    types = selection.pick(np.array(selection.windows.header.types))
    for group in (group for each in groups for group in types[each].tolist()):
        if len(kinds := sorted({*group} - {"stim"})) > 1:
            remedy = f'channels="{_main_type(group)}"'
            if selection.windows.outer is not None:
                remedy = f'epochs.copy().pick("{_main_type(group)}")'
            return warn(
                f"Channel types are mixed: {' and '.join(kinds)} are averaged or "
                "compared in their own units, so the type with the largest numbers "
                f"decides. Take one type at a time, with {remedy}"
                + ', or use preset="broad", which keeps them apart' * (not is_tunable)
                + ".",
                SignalWarning,
            )


def check_marks(selection: Selection, is_function: bool) -> None:
    """Warn of times and stimuli in use, and of bad channels unless they are omitted."""
    header, n_windows = selection.windows.header, len(selection.windows)
    if header.names is None:
        return
    names = selection.pick(np.array(header.names, object))
    if times := labels_of_time(names):
        warn(
            f"Time is taken for a channel: all {n_windows:,} windows have the "
            f"{listed(times)}. Leave it out{' with `channels`' * (not is_function)}.",
            SignalWarning,
        )
    if header.types is None:
        return
    types, problems = selection.pick(np.array(header.types)), []
    if triggers := names[types == "stim"].tolist():
        problems.append(
            f"all {n_windows:,} windows have the stimulus {listed(triggers)}, whose "
            "pulses can give the labels away"
        )
    bads = (
        None if selection.omit or header.bads is None else selection.pick(header.bads)
    )
    if bads is not None and bads.any():
        problems.append(
            f'info["bads"] has {listed(names[bads.any(axis=0)].tolist())} in '
            f"{bads.any(axis=1).sum():,} of {n_windows:,} windows"
        )
    if problems:
        kind = _main_type(header.types)
        remedy = f'channels="{kind}"'
        if is_function:
            remedy = f'epochs.copy().pick("{kind}", exclude="bads")'
        warn(
            f"Stimulus or bad channels are in use: {'; '.join(problems)}. Pass "
            f"{remedy} for the good channels of that type.",
            SignalWarning,
        )
