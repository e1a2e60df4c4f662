"""All the warnings about samples, each at most once a call."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from skentropy._input.checks import gaps, radii, rank, samples
from skentropy._input.checks import training as versus_fit
from skentropy._input.checks.assumptions import Assumptions
from skentropy._input.checks.survey import Problem, Survey, screen
from skentropy._input.checks.training import FAR_LENGTH, FAR_SD
from skentropy._input.training_input import TrainingInput
from skentropy._kernels.packed.survey import SD
from skentropy._signals import Chunk
from skentropy._warnings import SignalWarning, warn


def is_ordinary(
    chunk: Chunk,
    shortest: int,
    channels: Sequence[int],
    assumptions: Assumptions,
    training: Mapping[str, Any],
) -> bool:
    """Tell quickly that `check_signals` would find nothing; False if it might."""
    if (
        assumptions.wide_radii
        or len(assumptions.independent)
        or chunk.times is not None
    ):
        return False
    seen = training.get("n_samples")
    if seen and (
        FAR_LENGTH * shortest < seen[0] or chunk.longest > FAR_LENGTH * seen[1]
    ):
        return False
    table, is_calm = screen(chunk, assumptions)
    if not (is_calm and (assumptions.has_units or assumptions.same_units)):
        return is_calm
    floor = radii.least_safe_sd(assumptions.fixed_radii)
    for place, channel in enumerate(channels):
        sds = table[SD, place :: len(channels)].tolist()
        least, greatest = training.get("sds", {}).get(channel, (0.0, math.inf))
        if min(sds) < max(floor, least / FAR_SD) or max(sds) > FAR_SD * greatest:
            return False
    return True


def _report(survey: Survey, problem: Problem | None, *causes: Problem | None) -> None:
    """Warn of a problem, unless all its signals have one that explains it."""
    if problem and all((problem.where & ~own.where).any() for own in causes if own):
        title, where, example, remedy = problem
        warn(f"{title} {survey.extent(where)}: {example}. {remedy}", SignalWarning)


def check_signals(
    survey: Survey,
    channels: Sequence[int],
    assumptions: Assumptions,
    training: TrainingInput,
    is_tunable: bool,
    is_fit: bool,
    y: Any = None,
) -> dict[str, Any]:
    """Warn of what may mislead; in `fit`, give what `TrainingInput` should keep.

    `channels` are the places in `fit` of those in use. Advice names the parameters of
    a measure only if the caller `is_tunable`.
    """
    learns_sd = is_fit and assumptions.scales_by_learned_sd
    scales_by_sd = assumptions.scales_by_own_sd or learns_sd
    has_r = is_tunable and bool(assumptions.radii)
    must_be_full = is_tunable and assumptions.needs_full_rank
    ranges = versus_fit.sd_ranges(training, channels)
    lost = rank.find_lost_ranks(survey, assumptions.independent)

    dead, rising = samples.dead_channels(survey), samples.rising_series(survey)
    units = versus_fit.other_units(survey, ranges, assumptions, is_tunable)
    flat = versus_fit.flat_channels(survey, ranges)
    missing = versus_fit.missing_channels(survey, training, channels)
    in_fit = None if flat or missing else training  # its rank is of other channels
    _report(survey, dead)
    _report(survey, flat)
    _report(survey, missing)
    _report(survey, rising, dead)
    _report(survey, units, dead, rising)
    _report(survey, samples.outliers(survey, scales_by_sd, has_r), dead)
    _report(survey, samples.held_values(survey), dead)
    _report(survey, versus_fit.other_lengths(survey, training, assumptions.templates))
    _report(survey, versus_fit.lengths_that_predict(survey, y))
    _report(survey, rank.other_ranks(survey, lost, in_fit, must_be_full))
    _report(survey, gaps.few_templates(survey, assumptions.templates, is_tunable))
    if has_r:
        wide = radii.in_other_units(survey, assumptions.fixed_radii)
        wide = wide or radii.too_wide(survey, assumptions.wide_radii)
        _report(survey, wide, dead, units)
        _report(survey, radii.under_the_step(survey, assumptions.radii), dead, units)
    if not is_fit:
        return {}
    return versus_fit.summarise(survey, channels) | lost.summary()
