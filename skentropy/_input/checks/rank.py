"""The warning of channels that are weighted sums of the others."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from skentropy._input.checks.survey import Problem, Survey
from skentropy._input.checks.wording import between
from skentropy._input.training_input import TrainingInput
from skentropy._signals import Chunk
from skentropy._typing import Bools, Floats, Ints

# An eigenvalue of the correlations is lost if it is under the first number, and the
# next is so many times greater. Those of smooth signals fall as low, but by degrees. A
# sum that was rounded to a recorder's steps may fall on either side, hence the margin.
_SURELY, _POSSIBLY = (1e-6, 100), (1e-4, 10)


class LostRanks(NamedTuple):
    """For each window, how many channels are sums of the others; -1 if unknown."""

    surely: Ints
    possibly: Ints
    #: Whether all channels add up to 0, as after an average reference.
    cancels: Bools
    #: How much of each channel lies in those sums.
    weights: Floats

    def summary(self) -> dict[str, Any]:
        """Give the fields of `TrainingInput`."""
        if not (known := self.surely >= 0).any():
            return {"lost_ranks": None, "cancels": ()}
        return {
            "lost_ranks": (int(self.surely[known].min()), int(self.possibly.max())),
            "cancels": tuple(np.unique(self.cancels[self.surely > 0]).tolist()),
        }


def _products(chunk: Chunk, channels: Ints) -> Iterator[Floats]:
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
        yield rows @ rows.T


def _n_lost(eigenvalues: Floats, least: float, jump: float) -> Ints:
    lower, upper = eigenvalues[:, :-1], eigenvalues[:, 1:]
    ends = (lower < least) & (upper > jump * lower)
    return (ends * np.arange(1, eigenvalues.shape[1])).max(axis=1)


def find_lost_ranks(survey: Survey, channels: Ints) -> LostRanks:
    """Leave out channels that are always flat; another flat one leaves it unknown."""
    surely, possibly = np.full((2, len(survey.sd)), -1)
    cancels, weights = np.zeros(len(survey.sd), bool), np.zeros(survey.sd.shape)
    channels = channels[survey.sd[:, channels].any(axis=0)]
    pieces = survey.selection.pieces(whole_windows=True) if len(channels) > 1 else ()
    for windows, _, chunk in pieces:
        with np.errstate(all="ignore"):
            products = np.array(list(_products(chunk, channels)))
            squares = products.diagonal(axis1=1, axis2=2)
            cancels[windows] = products.sum((1, 2)) < _POSSIBLY[0] * squares.sum(1)
            sizes = np.sqrt(squares)
            matrices = products / sizes[:, None] / sizes[:, :, None]
        known = np.isfinite(matrices).all(axis=(1, 2))
        known &= survey.sd[windows][:, channels].all(axis=1)
        windows, matrices = windows[known], matrices[known]
        values = np.maximum(np.linalg.eigvalsh(matrices), 1e-14)
        surely[windows] = counts = _n_lost(values, *_SURELY)
        possibly[windows] = _n_lost(values, *_POSSIBLY)
        if (some := counts > 0).any():
            are_lost = np.arange(len(channels)) < counts[some, None, None]
            shares = np.linalg.eigh(matrices[some])[1] ** 2
            weights[windows[some, None], channels] = (shares * are_lost).sum(axis=2)
    return LostRanks(surely, possibly, cancels, weights)


def other_ranks(
    survey: Survey, lost: LostRanks, training: TrainingInput | None, must_be_full: bool
) -> Problem | None:
    """Find windows whose rank is unlike that in `fit` or in others, or is not full."""
    surely, possibly, cancels, weights = lost
    if not (known := surely >= 0).any():
        return None
    title, other = "The rank differs", "other windows have"
    fewest = most = possibly[known].min()
    differs = surely > most
    seen = training.lost_ranks if training else None
    if seen and (is_new := known & ((possibly < seen[0]) | (surely > seen[1]))).any():
        differs, other, (fewest, most) = is_new, "fit saw", seen
    if must_be_full and other != "fit saw" and surely[known].min() > 0:
        title, differs, other = "The rank is not full", known, ""
    n_channels = int(np.count_nonzero(survey.sd[differs.argmax()]))
    unlike = f", but {other} {between(n_channels - most, n_channels - fewest)}"
    if not differs.any():
        # Interpolating after an average reference keeps the rank, with another sum.
        in_fit = training is not None and training.cancels == (True,)
        differs = (surely > 0) & ~cancels & (in_fit or cancels[surely > 0].any())
        if not differs.any():
            return None
        unlike = ", but not by the average reference that "
        unlike += "fit saw" if in_fit else other
    window = int(differs.argmax())
    where = differs[:, None] & (weights >= weights.max(axis=1, keepdims=True) / 2)
    example = f"in window {window}, no channel is a weighted sum of the others"
    if surely[window]:
        example = (
            f"in {survey.place(window, int(weights[window].argmax()))}, the samples "
            "are a weighted sum of other channels"
        )
    example += f": the rank is {n_channels - surely[window]} of {n_channels}"
    return Problem(
        title,
        where,
        example + unlike * bool(other),
        "Interpolating a channel, an average reference and ICA do that, and entropy "
        "given the other channels then measures only rounding. Process all recordings "
        f"alike, or leave one channel of each sum {survey.leave_out}.",
    )
