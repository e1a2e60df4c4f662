"""The warning of values that gaps leave on a handful of templates."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

import numpy as np

from skentropy._input.checks.assumptions import Templates
from skentropy._input.checks.survey import Problem, Survey
from skentropy._kernels.packed.gaps import share_stretches
from skentropy._signals import Chunk, running_total
from skentropy._typing import Bools, Ints

# Templates are few if they are under this many, and under this share of what the same
# samples would give in one piece.
_HANDFUL, _SHARE = 40, 1 / 4
# A preset's coarsest columns are meant to rest on few, each being one among many.
_HANDFUL_IN_A_PRESET = 4


def _counts(own: Templates, scale: int, lengths: Ints) -> Ints:
    """Give the templates in a stretch of each length."""
    counts = np.bincount(lengths, minlength=1)
    distinct = np.flatnonzero(counts)
    counts[distinct] = [own.in_stretch(scale, length) for length in distinct.tolist()]
    return counts[lengths]


def _thin_scales(
    chunk: Chunk, own: Templates, handful: int
) -> Iterator[tuple[int, Ints, Bools]]:
    """Give the scales at which any group has few templates, with counts and flags."""
    assert chunk.times is not None
    (_, edges, firsts), size = chunk.signals, own.groups.shape[1]
    signals = chunk.places(own.groups)
    n_samples = np.diff(edges[firsts])[signals].min(axis=1)
    _, edges, firsts = share_stretches(edges, firsts, chunk.times, signals)
    by_count = {(own.in_stretch(s, chunk.longest), -s): s for s in own.scales}
    for _, scale in sorted(by_count.items()):
        totals = running_total(_counts(own, scale, np.diff(edges)))
        counts = totals[firsts[1::size]] - totals[firsts[:-1:size]]
        if not (are_few := counts < handful).any():
            return
        are_few &= counts < _SHARE * _counts(own, scale, n_samples)
        if are_few.any():
            yield scale, counts, are_few


def _last_sound_scale(survey: Survey, own: Templates, thin_scale: int) -> int:
    """Give the last before a thin one, whether it was asked for or not; or else 0."""

    def is_thin(scale: int) -> bool:
        return any(
            any(_thin_scales(chunk, own._replace(scales=(scale,)), _HANDFUL))
            for *_, chunk in survey.selection.pieces(whole_windows=True)
            if chunk.times is not None
        )

    return bisect_left(range(1, thin_scale), True, key=is_thin)


def few_templates(
    survey: Survey, templates: Sequence[Templates], is_tunable: bool
) -> Problem | None:
    """Find signals whose stretches are nearly all too short for some scale."""
    selection = survey.selection
    if (survey.n_samples == selection.windows.lengths[:, None]).all():
        return None
    where, example = np.zeros(survey.sd.shape, bool), ""
    handful = _HANDFUL if is_tunable else _HANDFUL_IN_A_PRESET
    for windows, _, chunk in selection.pieces(whole_windows=True):
        for own in templates if chunk.times is not None else ():
            for scale, counts, are_few in _thin_scales(chunk, own, handful):
                found = np.flatnonzero(are_few & (counts >= own.needed(scale)))
                rows, groups = np.divmod(found, len(own.groups))
                where[windows[rows, None], own.groups[groups]] = True
                if len(found) and not example:
                    signal = survey.place(windows[rows[0]], own.groups[groups[0], 0])
                    example = f"in {signal}, the value at scale {scale} rests on only "
                    example += f"{counts[found[0]]} of them"
                    shown = own, scale
    if not example:
        return None
    advice = "Mark"
    if is_tunable and (sound := _last_sound_scale(survey, *shown)):
        advice = f"The last scale that is sound is {sound}: stop there, or mark"
    return Problem(
        "Gaps leave few templates",
        where,
        example,
        f"Such a value is mostly chance. {advice} fewer and longer gaps.",
    )
