"""What the methods of a plan take for granted, for the warnings about input."""

from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np

from skentropy._engine.measure import ToleranceMeasure
from skentropy._engine.method import Method
from skentropy._input.checks.assumptions import Assumptions, Radius, Templates
from skentropy._signals.scaling import standardised

# Finding the rank of more channels would take longer than measuring them in groups.
_MOST_FOR_RANK = 128


def _radius(method: Method, measure: ToleranceMeasure) -> Radius:
    size, m = method.groups.shape[1], measure.embedding.m
    sees_samples = method.smoothing is None and not all(
        map(method.coarse_graining.rounds, method.scales)
    )
    return Radius(
        method.groups,
        m if len(m) == size else m * size,  # a pair has the embedding of one channel
        measure.r,
        measure.radius,
        measure.r_mode == "absolute",
        method.train_sd,
        measure.is_sharp and sees_samples and measure.radius > 0,
    )


def _templates(method: Method) -> Templates:
    kind, highest = method.coarse_graining, getattr(method.smoothing, "highest", 1.0)
    needs = cache(lambda scale: method.measure.needs(kind.spacing(scale)))

    def in_stretch(scale: int, n_times: int) -> int:
        if n_times * highest <= 0.5:  # too short to be smoothed
            return 0
        return max(kind.shape(n_times, scale)[1] - needs(scale).span, 0)

    def needed(scale: int) -> int:
        for_a_pair = (kind.spacing(scale) + 1) * (needs(scale).n_pairs > 0)
        return max(needs(scale).n_templates, for_a_pair)

    return Templates(method.groups, method.scales, in_stretch, needed)


def _channels_of(methods: Iterable[Method]) -> set[int]:
    return {channel for own in methods for channel in own.groups.ravel().tolist()}


def assumptions_of(methods: Sequence[Method]) -> Assumptions:
    """Gather them from all methods."""
    scaled = [own for own in methods if own.measure.scales_by_sd]
    is_learned = any(own.train_sd is not None for own in scaled)
    joint = [own for own in methods if own.groups.shape[1] > 1]
    independent = _channels_of(own for own in joint if own.measure.needs_full_rank)
    of_one_rank = _channels_of(own for own in joint if own.measure.depends_on_rank)
    if len(of_one_rank) > _MOST_FOR_RANK:
        of_one_rank = set()
    return Assumptions(
        radii=[
            _radius(own, own.measure)
            for own in methods
            if isinstance(own.measure, ToleranceMeasure)
        ],
        templates=[_templates(own) for own in methods],
        scales_by_own_sd=any(own.train_sd is None for own in scaled),
        scales_by_learned_sd=is_learned,
        centres=any(own.measure.preparation is standardised for own in methods),
        has_units=is_learned or any(own.measure.has_units for own in methods),
        same_units=[own.groups for own in joint if own.measure.mixes_channels],
        independent=np.array(sorted(independent | of_one_rank), np.int64),
        needs_full_rank=bool(independent),
    )
