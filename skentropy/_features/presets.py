"""The estimators of each preset of `EntropyFeatures`. Released ones never change."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from skentropy._base.estimator import EntropyEstimator
from skentropy._limits import MAX_GROUP_CHANNELS
from skentropy._measures.approximate import MultiscaleApproximateEntropy
from skentropy._measures.attention import MultiscaleAttentionEntropy
from skentropy._measures.bubble import MultiscaleBubbleEntropy
from skentropy._measures.cosine import MultiscaleCosineSimilarityEntropy
from skentropy._measures.differential import MultiscaleDifferentialEntropy, Reference
from skentropy._measures.dispersion import MultiscaleDispersionEntropy
from skentropy._measures.distribution import MultiscaleDistributionEntropy
from skentropy._measures.diversity import MultiscaleDiversityEntropy
from skentropy._measures.fuzzy import MultiscaleFuzzyEntropy
from skentropy._measures.increment import MultiscaleIncrementEntropy
from skentropy._measures.irreversibility import MultiscaleTimeIrreversibility
from skentropy._measures.parsing import (
    MultiscaleCompressionEntropy,
    MultiscaleLempelZivComplexity,
)
from skentropy._measures.permutation import MultiscalePermutationEntropy
from skentropy._measures.phase import MultiscalePhaseEntropy
from skentropy._measures.power import MultiscaleLogCovariance, MultiscaleLogPower
from skentropy._measures.sample import MultiscaleEntropy
from skentropy._measures.slope import MultiscaleSlopeEntropy
from skentropy._measures.spectral import MultiscaleSpectralEntropy
from skentropy._measures.svd import MultiscaleSVDEntropy
from skentropy.coarse_graining import Bands

Make = Callable[..., EntropyEstimator]

_BANDS_AN_OCTAVE = 3
# The lowest band ends at this many samples over the window's length.
_LOWEST_BAND = 16
_FEWEST_BLOCKS = 24
# Half as many samples of noise still have dozens of matches.
_FEWEST_FOR_PAIRS = 256
_MOST_PAIRS = 1_000_000
# The lowest bands have too few points to be predicted from more channels.
_MOST_PREDICTORS = 32
# A covariance has columns for every pair, so more channels are split into groups.
_LARGEST_GROUP = 32
_LONGEST_SEGMENT, _SHORTEST_SEGMENT = 512, 16
_FEWEST_OF_ENVELOPE = 2 * _SHORTEST_SEGMENT


class Shape(NamedTuple):
    """All that a plan depends on."""

    n_channels: int
    #: The typical run of samples without a gap, in one channel and in all at once.
    length: int
    shared_length: int
    amplitude: bool
    #: The places in the input of the channels of each type that have any samples.
    by_type: list[list[int]]


def _octaves(length: int) -> list[int]:
    return [s for s in (2, 4, 8, 16, 32, 64) if length >= _FEWEST_BLOCKS * s]


def _scales(series: str, length: int) -> list[int]:
    """Give the scales at which half this length still has a value."""
    if series == "window":
        return [1]
    if series == "std":
        return _octaves(length)
    if series in ("bands", "octaves"):
        bands = _bands(length, _BANDS_AN_OCTAVE)
        return bands if series == "bands" else bands[::_BANDS_AN_OCTAVE]
    return [1, *_octaves(length)]


def _on(
    make: Make, length: int, *series: str, skip: int = 0
) -> Iterator[EntropyEstimator]:
    """Make an estimator for each kind of series, without the first `skip` means."""
    for name in series:
        kind: Any = "mean" if name == "window" else name
        if name in ("bands", "octaves"):
            kind = Bands(_BANDS_AN_OCTAVE)
        if scales := _scales(name, length)[skip if kind == "mean" else 0 :]:
            yield make(scales, coarse_graining=kind)


def _differential(
    shape: Shape, reference: Reference | None, *series: str
) -> Iterator[EntropyEstimator]:
    relative = not shape.amplitude
    make = partial(
        MultiscaleDifferentialEntropy, reference=reference, relative=relative
    )
    most = (
        _MOST_PREDICTORS
        if reference == "others"
        else MAX_GROUP_CHANNELS * shape.amplitude
    )
    # A relative value of the window itself is 0.
    if reference is None:
        yield from _on(make, shape.length, *series, skip=relative)
    elif 2 <= shape.n_channels <= most and shape.shared_length >= min(
        shape.length, _FEWEST_BLOCKS
    ):
        yield from _on(make, shape.shared_length, *series, skip=relative)


_dispersion = partial(MultiscaleDispersionEntropy, m=3, n_classes=4, sd_mode="scale")
_permutation = partial(MultiscalePermutationEntropy, m=4, weights="variance")
_sample = partial(MultiscaleEntropy, r=0.3, r_mode="scale")


def fast(shape: Shape) -> Iterator[EntropyEstimator]:
    """Take no transform and count no pairs."""
    yield from _differential(shape, None, "mean", "increments", "std")
    yield from _differential(shape, "average", "mean", "increments")
    yield from _differential(shape, "others", "mean", "increments")
    yield from _on(
        MultiscaleAttentionEntropy, shape.length, "mean", "increments", "std"
    )
    yield from _on(_dispersion, shape.length, "increments")
    yield from _on(_permutation, shape.length, "mean", "std")


def standard(shape: Shape) -> Iterator[EntropyEstimator]:
    """Take the size and the regularity of bands, of changes and of the envelope."""
    yield from _differential(shape, None, "window", "bands", "increments", "std")
    yield from _differential(shape, "average", "window", "bands", "increments")
    yield from _differential(shape, "others", "window", "bands")
    yield from _on(MultiscaleAttentionEntropy, shape.length, "bands")
    yield from _on(_dispersion, shape.length, "increments")
    yield from _on(_permutation, shape.length, "moving_average", "std")
    yield from _on(MultiscaleSpectralEntropy, shape.length, "std")
    if shape.length >= _FEWEST_FOR_PAIRS:
        yield _sample([1])
        yield _sample([1], coarse_graining="increments")


def full(shape: Shape) -> Iterator[EntropyEstimator]:
    """Add every other family of one channel, on block means and on a band an octave."""
    yield from standard(shape)
    yield from _on(MultiscaleAttentionEntropy, shape.length, "mean")
    linear: list[Make] = [
        partial(MultiscaleDispersionEntropy, sd_mode="scale"),
        partial(_dispersion, fluctuation=True),
        partial(MultiscalePermutationEntropy, m=4),
        MultiscaleIncrementEntropy,
        partial(MultiscaleSlopeEntropy, sd_mode="scale"),
        MultiscalePhaseEntropy,
        MultiscaleSpectralEntropy,
        MultiscaleSVDEntropy,
        partial(MultiscaleBubbleEntropy, m=6),
        MultiscaleLempelZivComplexity,
        partial(MultiscaleCompressionEntropy, sd_mode="scale"),
        MultiscaleDiversityEntropy,
    ]
    for make in linear:
        yield from _on(make, shape.length, "mean", "octaves")
    long = [
        s
        for s in _scales("mean", shape.length)
        if shape.length >= _FEWEST_FOR_PAIRS * s
    ]
    if long[1:]:
        yield _sample(long[1:])
    if long:
        yield MultiscaleApproximateEntropy(long, r=0.3, r_mode="scale")
        yield MultiscaleFuzzyEntropy(long, max_pairs=_MOST_PAIRS)
        yield MultiscaleDistributionEntropy(long, max_pairs=_MOST_PAIRS)
        yield MultiscaleCosineSimilarityEntropy(long, max_pairs=_MOST_PAIRS)


def _bands(length: int, per_octave: int, lowest: int = _LOWEST_BAND) -> list[int]:
    """List the bands that lie above `lowest` / 2 cycles in this length."""
    octaves = math.log2(max(length, 1) / lowest)
    return [*range(1, int(per_octave * octaves + 1e-9) + 1)]


def _spectrum(length: int, scale: int, **params: Any) -> Iterator[EntropyEstimator]:
    """Give the log power in the longest segments that half this length holds."""
    if (size := min(length // 4 * 2, _LONGEST_SEGMENT)) >= _SHORTEST_SEGMENT:
        yield MultiscaleLogPower([scale], segment_length=size, **params)


def _of_groups(shape: Shape) -> Iterator[EntropyEstimator]:
    """Give what the channels of a type share: mean spectra, and their covariance."""
    groups = [
        group.tolist()
        for own in shape.by_type
        for group in np.array_split(own, math.ceil(len(own) / _LARGEST_GROUP))
    ]
    length, relative = shape.shared_length, not shape.amplitude
    yield from _spectrum(length, 1, relative=relative, channels=groups)
    envelope = {"coarse_graining": "envelope", "per_octave": 1, "relative": relative}
    for band in _bands(length, 1, _FEWEST_OF_ENVELOPE):
        # A power of two, so that each octave of the spectrum holds whole bins.
        size = 2 ** int(math.log2(length >> band))
        yield from _spectrum(size, band, channels=groups, **envelope)
    for group in groups:
        if len(group) > 1 and (bands := _bands(length, 1)):
            make = partial(MultiscaleLogCovariance, relative=relative, channels=group)
            yield make([1])
            yield make(bands, coarse_graining=Bands(1))


def broad(shape: Shape) -> Iterator[EntropyEstimator]:
    """Add narrow lines, envelopes, the direction of time, and how channels relate."""
    length, relative = shape.length, not shape.amplitude
    yield from _differential(shape, None, "window")
    if bands := _bands(length, 2):
        yield MultiscaleDifferentialEntropy(
            bands, coarse_graining="bands", relative=relative
        )
        yield MultiscaleAttentionEntropy(bands, coarse_graining="bands")
    yield from _differential(shape, None, "std")
    yield from _on(_dispersion, length, "increments")
    yield from _on(_permutation, length, "moving_average", "std")
    yield from _on(MultiscaleTimeIrreversibility, length, "moving_average", "std")
    yield from _on(MultiscaleSpectralEntropy, length, "std")
    if bands := _bands(length, 1, _FEWEST_OF_ENVELOPE):
        yield MultiscaleSpectralEntropy(bands, coarse_graining="envelope")
    yield from _spectrum(length, 1, per_octave=_BANDS_AN_OCTAVE, relative=relative)
    if shape.n_channels <= MAX_GROUP_CHANNELS:  # wider windows are read in parts
        yield from _of_groups(shape)


PRESETS = {"fast": fast, "standard": standard, "full": full, "broad": broad}
#: What "auto" stands for in this release.
BEST = "broad"
