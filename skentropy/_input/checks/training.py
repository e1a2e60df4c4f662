"""What `fit` notes of its windows, and warnings of windows that are unlike those."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import compress
from typing import Any

import numpy as np

from skentropy._input.checks.assumptions import Assumptions, Templates
from skentropy._input.checks.survey import Problem, Survey
from skentropy._input.checks.wording import between
from skentropy._input.training_input import TrainingInput
from skentropy._limits import MAX_LENGTH
from skentropy._typing import Floats

#: An SD, or a length, is far from those in `fit` if it is over so many times past them.
FAR_SD, FAR_LENGTH = 30, 2
# The least share of its windows that a class's lengths hold, and of the others' lack.
_APART = 0.95
# Fewer quantised samples may well be equal.
_FEWEST_FLAT = 20


def summarise(survey: Survey, channels: Sequence[int]) -> dict[str, Any]:
    """Give the fields of `TrainingInput` that come from the samples, as plain data."""
    sds, counts = survey.sd, survey.n_samples.max(axis=1)
    greatest = sds.max(axis=0)
    least = np.where(sds > 0, sds, greatest).min(axis=0)
    ranges = zip(least.tolist(), greatest.tolist(), strict=True)
    ever, always = survey.n_samples.any(axis=0), survey.n_samples.all(axis=0)
    counts = counts[counts > 0]
    return {
        "n_samples": (int(counts.min()), int(counts.max())) if len(counts) else None,
        "sds": dict(compress(zip(channels, ranges, strict=True), ever)),
        "missing": tuple(compress(channels, ~always)),
    }


def sd_ranges(training: TrainingInput, channels: Sequence[int]) -> Floats:
    """Give each channel's least and greatest SD in `fit`, or NaN, in two rows."""
    return np.array([training.sds.get(own, (np.nan, np.nan)) for own in channels]).T


def other_units(
    survey: Survey, ranges: Floats, assumptions: Assumptions, is_tunable: bool
) -> Problem | None:
    """Find SDs far from those in `fit`, if values depend on them."""
    (least, greatest), sds = ranges, survey.sd
    if not assumptions.has_units:
        if not (assumptions.same_units and (known := greatest > 0).any()):
            return None
        # Then a gain that all channels share does no harm.
        gains = np.median(sds[:, known] / greatest[known], axis=1, keepdims=True)
        shared = (gains > FAR_SD) | ((gains > 0) & (gains < 1 / FAR_SD))
        sds = sds / np.where(shared, gains, 1.0)
    where = (sds > FAR_SD * greatest) | ((sds > 0) & (FAR_SD * sds < least))
    if not where.any():
        return None
    first = survey.first(where)
    seen = between(least[first[1]], greatest[first[1]], ".3g")
    return Problem(
        "The SD is far from that in fit",
        where,
        f"in {survey.place(*first)}, it is {survey.sd[first]:.3g}, but fit saw {seen}",
        "The values depend on the signal's units. Convert X to those of fit, or check "
        "the sensor's gain."
        + " If gains are unknown, fit again with amplitude=False."
        * (not is_tunable),
    )


def flat_channels(survey: Survey, ranges: Floats) -> Problem | None:
    """Find flat signals of channels that vary in `fit`, or in other windows."""
    if not (is_flat := (survey.sd == 0) & (survey.n_samples >= _FEWEST_FLAT)).any():
        return None
    sds = survey.sd
    if len(survey.outer or ()) > 1 and sds.shape[1] == 1:  # a function's channels
        sds = sds.reshape(-1, *(survey.outer or ())[-1:])
    elsewhere = np.broadcast_to(sds.max(axis=0), sds.shape).reshape(is_flat.shape)
    if not (where := is_flat & ((ranges[1] > 0) | (elsewhere > 0))).any():
        return None
    first = survey.first(where)
    other = f"elsewhere the SD is up to {elsewhere[first]:.3g}"
    if ranges[1, first[1]] > 0:
        least, greatest = ranges[:, first[1]]
        other = f"fit saw an SD of {between(least, greatest, '.3g')}"
    return Problem(
        "A channel is flat",
        where,
        f"in {survey.place(*first)}, every sample is {survey.mean[first]:.4g}, but "
        f"{other}",
        "A dead or stuck sensor has values that a model takes for a state like any "
        f"other. Drop such windows, or leave the channel {survey.leave_out}.",
    )


def missing_channels(
    survey: Survey, training: TrainingInput, channels: Sequence[int]
) -> Problem | None:
    """Find signals without a sample, of channels that `fit` saw in every window."""
    if not (where := survey.n_samples == 0).any():
        return None
    where &= [own in training.sds and own not in training.missing for own in channels]
    if not where.any():
        return None
    return Problem(
        "A channel is missing",
        where,
        f"in {survey.place(*survey.first(where))}, there is no sample, but in fit "
        "every window had some",
        "Its columns have no value, nor have those that combine it with others. Fit "
        "again without it, using `channels`, or fill them in with a SimpleImputer.",
    )


def least_length(templates: Sequence[Templates]) -> int:
    """Give the fewest samples in a row that have a value in every column."""

    def is_enough(n: int) -> bool:
        return all(
            own.in_stretch(scale, n) >= own.needed(scale)
            for own in templates
            for scale in own.scales
        )

    return bisect_left(range(MAX_LENGTH), True, key=is_enough)


def other_lengths(
    survey: Survey, training: TrainingInput, templates: Sequence[Templates]
) -> Problem | None:
    """Find windows that are far shorter or longer than those in `fit`."""
    if training.n_samples is None:
        return None
    (fewest, most), counts = training.n_samples, survey.n_samples.max(axis=1)
    are_far = (counts > 0) & (FAR_LENGTH * counts < fewest)
    if not (are_far := are_far | (counts > FAR_LENGTH * most)).any():
        return None
    return Problem(
        "The length is far from that in fit",
        are_far[:, None] & (survey.n_samples > 0),
        f"window {are_far.argmax()} has {counts[are_far][0]:,} samples, but fit saw "
        f"{between(fewest, most)}",
        "Entropy depends on length, so the values will not compare, and under "
        f"{least_length(templates):,} samples some are undefined. Cut windows of the "
        "length in fit with skentropy.make_windows, or fit again.",
    )


def lengths_that_predict(survey: Survey, y: Any) -> Problem | None:
    """Find a class whose windows stand apart by their lengths alone."""
    counts = survey.n_samples.max(axis=1)
    if y is None or counts.min() == counts.max():
        return None
    if (labels := np.asarray(y, object)).size != len(counts):
        return None
    classes, places = np.unique(labels.ravel().astype(str), return_inverse=True)
    # Equal spans of time hold more intervals of a faster heart, which is signal.
    spans = survey.mean[:, 0] * survey.selection.windows.lengths
    if spans.min() > 0 and np.ptp(np.log(spans)) < np.ptp(np.log1p(counts)) / 4:
        return None
    n, n_lengths = len(counts), len(np.unique(counts))
    for place in np.flatnonzero(np.bincount(places) > 2):
        own, others = np.sort(counts[places == place]), counts[places != place]
        spare = int((1 - _APART) / 2 * len(own))
        low, high = own[spare], own[-1 - spare]
        are_apart = (1.05 * others < low) | (others > 1.05 * high)
        if are_apart.sum() < max(_APART * len(others), 1):
            continue
        # Few windows may fall so by chance.
        if math.comb(n, min(len(own), len(others), 20)) > 50 * n_lengths * len(classes):
            return Problem(
                "The lengths alone predict the labels",
                (places == place)[:, None] & (survey.n_samples > 0),
                f"those labelled {classes[place]} have {between(low, high)} samples, "
                f"and the others {between(others.min(), others.max())}",
                "Entropy depends on length, so a classifier would learn that. Cut all "
                "to one length with skentropy.make_windows.",
            )
    return None
