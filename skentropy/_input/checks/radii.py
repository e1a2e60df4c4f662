"""Warnings of a radius that does not suit the samples."""

import math
from collections.abc import Sequence

import numpy as np

from skentropy._input.checks.assumptions import Radius
from skentropy._input.checks.survey import Problem, Survey
from skentropy._signals import Chunk
from skentropy._typing import Bools, Floats, Ints

# A fixed radius of so many SDs holds nearly every difference of two samples.
_WIDE_SDS = 5.0
# So many pairs of templates are tried, of which over this share must match. Most
# groups are cleared by the first few.
_TRIALS = ((64, 0.9), (2048, 0.99))
_MOST_SAMPLES = 2**18
_ALL_MATCH = "Nearly all templates match"
_LOWER_R = "The entropy is then near 0 for any signal. Lower r"


def _rounded_up(value: float) -> float:
    """Give the next number of three digits."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 2)
    return (math.floor(value / unit * (1 + 1e-9)) + 1) * unit


def under_the_step(survey: Survey, radii: Sequence[Radius]) -> Problem | None:
    """Find quantised signals in which only equal samples match."""
    if not survey.step.any():
        return None
    where, least_r, example = np.zeros(survey.sd.shape, bool), 0.0, ""
    channels = np.arange(where.shape[1])
    for radius in (own for own in radii if own.meets_steps):
        sizes = radius.size * radius.units(survey.sd, channels)
        under = (sizes * (1 + 1e-9) < survey.step) & np.isin(channels, radius.groups)
        if under.any():
            first = survey.first(under)
            example = example or (
                f"in {survey.place(*first)}, the step is {survey.step[first]:.3g} and "
                f"the radius {sizes[first]:.3g}"
            )
            least_r = max(least_r, radius.r * (survey.step[under] / sizes[under]).max())
            where |= under
    if not example:
        return None
    return Problem(
        "The radius is under the quantisation step",
        where,
        example,
        "At scale 1 only equal samples then match, whatever such r is. The value "
        "follows the SD in steps, which can bias a comparison of groups. "
        f"r={_rounded_up(least_r):.3g} exceeds the step in all of them.",
    )


def least_safe_sd(radii: Sequence[Radius]) -> float:
    """Give an SD from which up none of these fixed radii is too wide."""
    sizes = (r.size * (1 if r.train_sd is None else r.train_sd.max()) for r in radii)
    return max(sizes, default=0.0) / _WIDE_SDS


def in_other_units(survey: Survey, radii: Sequence[Radius]) -> Problem | None:
    """Find groups in which a fixed radius spans many SDs of every window."""
    largest = survey.sd.max(axis=0)
    for radius in radii:
        sds = largest[radius.groups]
        sizes = radius.size * radius.units(sds, radius.groups)
        is_wide = ((_WIDE_SDS * sds < sizes) | (sds == 0)).all(axis=1)
        if (is_wide := is_wide[:, None] & (sds > 0)).any():
            channels = np.isin(np.arange(len(largest)), radius.groups[is_wide])
            learned = ", as learned in fit" * (not radius.is_absolute)
            return Problem(
                _ALL_MATCH,
                channels & (survey.sd > 0),
                f"the radius is {sizes[is_wide][0]:.3g} in the signal's units"
                f"{learned}, where the largest SD is {sds[is_wide][0]:.3g}",
                f"{_LOWER_R}, or check the units.",
            )
    return None


def too_wide(survey: Survey, radii: Sequence[Radius]) -> Problem | None:
    """Find groups in which over 99% of the pairs of templates match."""
    where, example, size = np.zeros(survey.sd.shape, bool), "", 1
    pieces = survey.selection.pieces(whole_windows=True) if radii else ()
    for windows, _, chunk in pieces:
        sds = survey.sd[windows].ravel()
        for radius in radii:
            signals = chunk.places(radius.groups)
            signals = signals[sds[signals].any(axis=1)]
            sizes = radius.size * radius.units(sds[signals], signals % chunk.n_channels)
            wide = signals[_nearly_all_match(chunk, signals, sizes, radius.m)].ravel()
            rows, channels = np.divmod(wide, chunk.n_channels)
            where[windows[rows], channels] = True
            if len(wide) and not example:
                size = signals.shape[1]
                example = (
                    f"in {survey.place(windows[rows[0]], channels[0])}, the radius is "
                    f"{radius.size:.3g} SDs"
                ) + f", as r={radius.r:g} counts for each of {size} channels" * (
                    size > 1
                )
    remedy = f"{_LOWER_R}{', or split the group' * (size > 1)}."
    return Problem(_ALL_MATCH, where, example, remedy) if example else None


def _nearly_all_match(
    chunk: Chunk, signals: Ints, radii: Floats, m: tuple[int, ...]
) -> Bools:
    """Estimate from a fixed sample of pairs whether over 99% of templates match.

    `signals` and `radii` have a row for each group in a window.
    """
    values, bounds = chunk.signals.values, chunk.signals.bounds
    members = np.repeat(np.arange(len(m)), m)
    lags = np.concatenate([np.arange(own) for own in m])
    n_templates = np.diff(bounds)[signals].min(axis=1) - max(m) + 1
    left = np.flatnonzero(n_templates > 1)
    for n_pairs, least_share in _TRIALS:
        first, further = np.random.default_rng(0).random((2, n_pairs))
        step, kept = max(_MOST_SAMPLES // (n_pairs * len(lags)), 1), [left[:0]]
        for at in range(0, len(left), step):
            rows = left[at : at + step]
            n = n_templates[rows, None, None]
            starts = (bounds[signals[rows]][:, members] + lags)[:, :, None]
            one = (first * n).astype(np.int64)
            other = (one + 1 + (further * (n - 1)).astype(np.int64)) % n
            distances = np.abs(values[starts + one] - values[starts + other])
            matches = (distances <= radii[rows][:, members, None]).all(axis=1)
            kept.append(rows[matches.mean(axis=1) > least_share])
        left = np.concatenate(kept)
    return np.isin(np.arange(len(signals)), left)
