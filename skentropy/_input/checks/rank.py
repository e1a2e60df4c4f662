"""The warning of channels that are weighted sums of the others."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from skentropy._input.checks.survey import Problem, Survey
from skentropy._input.checks.wording import between
from skentropy._signals import Chunk
from skentropy._typing import Floats, Ints

# An eigenvalue of the correlations is lost if it is under this, and the next is so many
# times greater. Those of smooth signals fall as low, but by degrees.
_LOST, _JUMP = 1e-6, 100


def _correlations(chunk: Chunk, channels: Ints) -> Iterator[Floats]:
    """Give a matrix for each window, from the samples that all these channels have."""
    if chunk.times is not None:
        chunk, channels = chunk.cut_alike(channels[None]), np.arange(len(channels))
    bounds = chunk.signals.bounds[:: chunk.n_channels].tolist()
    for start, stop in pairwise(bounds):
        rows = chunk.signals.values[start:stop].reshape(chunk.n_channels, -1)[channels]
        if rows.shape[1] <= len(channels):  # too short to tell
            yield np.full((len(channels),) * 2, np.nan)
            continue
        rows -= rows.mean(axis=1, keepdims=True)
        products = rows @ rows.T
        sizes = np.sqrt(products.diagonal())
        yield products / sizes / sizes[:, None]


def find_lost_ranks(survey: Survey, channels: Ints) -> tuple[Ints, Floats]:
    """Give how many channels of each window are sums of the others, or -1 if unknown.

    With them comes how much of each channel lies in those sums. Channels that are
    always flat take no part, and a window with another flat one is unknown.
    """
    lost, weights = np.full(len(survey.sd), -1), np.zeros(survey.sd.shape)
    channels = channels[survey.sd[:, channels].any(axis=0)]
    pieces = survey.selection.pieces(whole_windows=True) if len(channels) > 1 else ()
    for windows, _, chunk in pieces:
        with np.errstate(all="ignore"):
            matrices = np.array(list(_correlations(chunk, channels)))
        known = np.isfinite(matrices).all(axis=(1, 2))
        known &= survey.sd[windows][:, channels].all(axis=1)
        windows, matrices = windows[known], matrices[known]
        values = np.maximum(np.linalg.eigvalsh(matrices), 1e-14)
        ends = (values[:, :-1] < _LOST) & (values[:, 1:] > _JUMP * values[:, :-1])
        lost[windows] = counts = (ends * np.arange(1, len(channels))).max(axis=1)
        if (some := counts > 0).any():
            are_lost = np.arange(len(channels)) < counts[some, None, None]
            squares = np.linalg.eigh(matrices[some])[1] ** 2
            weights[windows[some, None], channels] = (squares * are_lost).sum(axis=2)
    return lost, weights


def other_ranks(
    survey: Survey,
    lost: Ints,
    weights: Floats,
    in_fit: tuple[int, int] | None,
    must_be_full: bool,
) -> Problem | None:
    """Find windows whose rank is unlike that in `fit` or in others, or is not full."""
    if not (known := lost >= 0).any():
        return None
    usual, other = lost[known].min(), "other windows have"
    differs = lost > usual
    if in_fit and (is_new := known & ((lost < in_fit[0]) | (lost > in_fit[1]))).any():
        differs, other = is_new, "fit saw"
    elif must_be_full and usual > 0:
        differs, other = known, ""
    if not differs.any():
        return None
    window = int(differs.argmax())
    where = differs[:, None] & (weights >= weights.max(axis=1, keepdims=True) / 2)
    example = f"in window {window}, no channel is a weighted sum of the others"
    if lost[window]:
        example = (
            f"in {survey.place(window, int(weights[window].argmax()))}, the samples "
            "are a weighted sum of other channels"
        )
    n_channels = int(np.count_nonzero(survey.sd[window]))
    example += f": the rank is {n_channels - lost[window]} of {n_channels}"
    if other:
        fewest, most = in_fit if in_fit and other == "fit saw" else (usual, usual)
        example += f", but {other} {between(n_channels - most, n_channels - fewest)}"
    return Problem(
        "The rank differs" if other else "The rank is not full",
        where,
        example,
        "Interpolating a channel, an average reference and ICA do that, and entropy "
        "given the other channels then measures only rounding. Process all recordings "
        f"alike, or leave one channel of each sum {survey.leave_out}.",
    )
