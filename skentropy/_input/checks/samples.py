"""Warnings of samples that are probably not signal."""

import numpy as np

from skentropy._input.checks.survey import Problem, Survey
from skentropy._input.readers.named import labels_of_time
from skentropy._kernels.packed.survey import DEAD
from skentropy._typing import Floats

_OUTLIER_SHARE = 1 / 3
# Below this share of the SD, standardising starts to round other samples together.
_VAST_OUTLIER_SHARE = 1e-9
_MAKE_GAPS = 'make such samples NaN and set nan_policy="omit"'


def outliers(survey: Survey, scales_by_sd: bool, has_r: bool) -> Problem | None:
    """Find signals whose SD comes from a few extreme samples."""
    share = survey.clipped_share
    where = share < _OUTLIER_SHARE
    if not scales_by_sd:
        where = (share > 0) & (share < _VAST_OUTLIER_SHARE)
    if not where.any():
        return None
    first = survey.first(where)
    samples, sd = survey.samples(*first), survey.sd[first]
    worst = np.nanargmax(np.abs(samples - np.nanmedian(samples)))
    absolute = ' If the spikes are signal, set r_mode="absolute" and give r.'
    return Problem(
        "An outlier sets the SD",
        where,
        f"in {survey.place(*first)}, sample {worst} is {samples[worst]:.4g}, and the "
        f"SD is {sd:.3g}, against {share[first] * sd:.3g} without the extremes",
        "All else then looks flat. Take out artefacts and any column of labels, or "
        f"{_MAKE_GAPS}.{absolute * (scales_by_sd and has_r)}",
    )


def held_values(survey: Survey) -> Problem | None:
    """Find long runs of one value in signals that are not flat."""
    if not (where := survey.held_length > 0).any():
        return None
    first = survey.first(where)
    samples = survey.samples(*first)
    start = np.flatnonzero(~np.isnan(samples))[survey.held_start[first]]
    return Problem(
        "A value is held",
        where,
        f"in {survey.place(*first)}, {survey.held_length[first]:,} samples from "
        f"{start} on are all {samples[start]:.4g}",
        f"If it is padding, or a clipped or idle sensor, {_MAKE_GAPS}.",
    )


def _typical_of_others(sds: Floats) -> Floats:
    """Give each row's median without its least SD or its flat channels; else 0."""
    ordered, n_flat = np.sort(sds), (sds == 0).sum(axis=1)
    rows, first, last = np.arange(len(sds)), n_flat + 1, sds.shape[1] - 1
    low, high = (np.minimum((first + last + up) // 2, last) for up in (0, 1))
    return np.where(first <= last, (ordered[rows, low] + ordered[rows, high]) / 2, 0)


def dead_channels(survey: Survey) -> Problem | None:
    """Find channels whose SD is rounding error beside the others of their type."""
    sds = survey.sd
    if survey.outer and sds.shape[1] == 1:  # a function's channels are windows here
        sds = sds.reshape(-1, survey.outer[-1])
    if not ((sds > 0) & (sds < DEAD * sds.max(axis=1, keepdims=True))).any():
        return None
    types, typical = np.zeros(sds.shape[1]), np.zeros(sds.shape)
    if (named := survey.selection.windows.header.types) is not None:
        types = survey.selection.pick(np.array(named))  # tesla and volts differ as much
    for kind in np.unique(types):
        typical[:, types == kind] = _typical_of_others(sds[:, types == kind])[:, None]
    typical = typical.reshape(survey.sd.shape)
    if not (where := (survey.sd > 0) & (survey.sd < DEAD * typical)).any():
        return None
    first = survey.first(where)
    return Problem(
        "A channel holds only rounding error",
        where,
        f"in {survey.place(*first)}, the SD is {survey.sd[first]:.2g}, against "
        f"{typical[first]:.2g} for the other channels",
        f"Its entropy is arbitrary. Leave it {survey.leave_out}.",
    )


def rising_series(survey: Survey) -> Problem | None:
    """Find times, or a running total, in the place of a signal."""
    if not survey.only_rises.any():
        return None
    # A channel that is named as time has a warning of its own.
    where = survey.only_rises & ~np.isin(survey.names, labels_of_time(survey.names))
    if not where.any():
        return None
    first = survey.first(where)
    samples = survey.samples(*first)
    return Problem(
        "A series only rises",
        where,
        f"in {survey.place(*first)}, it goes from {np.nanmin(samples):.4g} to "
        f"{np.nanmax(samples):.4g} and never falls",
        "Its entropy is then near 0. If these are the times of beats or events, pass "
        "the intervals between them: np.diff(times).",
    )
