"""A closer look at the few signals that the survey finds suspect."""

import numpy as np

from skentropy._kernels.packed.survey import DEAD, EQUAL, drop_repeats
from skentropy._signals import Chunk, Stretches
from skentropy._typing import Bools, Floats, Ints

_NEARLY_ALL = 0.99
# Most groups are cleared by the first few pairs.
_TRIALS = ((64, 0.9), (2048, _NEARLY_ALL))
_MOST_SAMPLES = 2**18
# In fewer samples of mere noise, the two extremes can set the SD.
_FEWEST_TO_CLIP = 20


def _at(rows: Floats, place: float) -> Floats:
    """Give a column of each row's value between two of its places."""
    before, after = rows[:, [int(place)]], rows[:, [int(place) + 1]]
    return before + place % 1 * (after - before)


def clipped_sds(signals: Stretches, sds: Floats) -> Floats:
    """Give the share of each SD that clipping to percentiles 1 and 99 leaves."""
    shares = np.empty(len(sds))
    for places, rows in signals.without_gaps().by_length():
        # Sorting is several times faster than `np.percentile`.
        ordered, last = np.sort(rows), rows.shape[1] - 1
        # Under 101 samples a percentile would hold part of the very outlier.
        inset = max(0.01 * last, float(last >= _FEWEST_TO_CLIP))
        low, high = _at(ordered, inset), _at(ordered, last - inset)
        clipped = (np.clip(rows, low, high) - low) / sds[places, None]
        shares[places] = clipped.std(axis=1, ddof=1)
    return shares


def quantisation_steps(signals: Stretches, suspects: Ints, sds: Floats) -> Floats:
    """Give each suspect's least gap between two values; 0 unless most come again."""
    steps, sizes = np.zeros(len(sds)), np.diff(signals.bounds)[suspects]
    kept, edges = np.empty(sizes.sum()), np.zeros(len(sds) + 1, np.int64)
    drop_repeats(signals.values, signals.bounds, suspects, kept, edges)
    levels = Stretches(kept[: edges[-1]], edges, np.arange(len(edges)))
    for places, _, ordered in levels.ordered():
        gaps = np.diff(ordered)
        rounding = np.minimum(EQUAL * np.abs(ordered[:, 1:]), 1e-6 * sds[places, None])
        is_gap = gaps > rounding
        n_gaps, least = is_gap.sum(axis=1), gaps.min(1, where=is_gap, initial=np.inf)
        is_quantised = (n_gaps > 0) & (2 * n_gaps < sizes[places] - 1)
        steps[places] = np.where(is_quantised, least, 0)
    return steps


def typical_of_others(sds: Floats) -> Floats:
    """Give each row's median without its least SD or its flat channels; else 0."""
    ordered, n_flat = np.sort(sds), (sds == 0).sum(axis=1)
    rows, first, last = np.arange(len(sds)), n_flat + 1, sds.shape[1] - 1
    low, high = (np.minimum((first + last + up) // 2, last) for up in (0, 1))
    return np.where(first <= last, (ordered[rows, low] + ordered[rows, high]) / 2, 0)


def are_dead(sds: Floats, typical: Floats) -> Bools:
    """Tell which channels hold only rounding error; an exactly flat one does not."""
    return (sds > 0) & (sds < DEAD * typical)


def nearly_all_match(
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
