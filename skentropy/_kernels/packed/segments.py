"""The steps of Welch's spectrum before and after the Fourier transform."""

from skentropy._kernels.compiler import memory
from skentropy._kernels.compiler.jit import kernel, unsigned
from skentropy._kernels.packed.products import sum_about
from skentropy._typing import Floats, Ints


@kernel
def tapered_segments(
    values: Floats, sources: Ints, edges: Ints, taper: Floats
) -> Floats:
    """Give a row for each segment, less its mean. They overlap by half.

    Stretch k starts at `sources[k]`, and gets the rows from `edges[k]` on.
    """
    size = len(taper)
    segments = memory.empty((edges[-1], size))
    for stretch in range(len(sources)):
        for row in range(edges[stretch], edges[stretch + 1]):
            start = sources[stretch] + (row - edges[stretch]) * (size // 2)
            mean, segment = sum_about(values, start, size, 0.0) / size, segments[row]
            for at in range(size):
                segment[unsigned(at)] = (values[unsigned(start + at)] - mean) * taper[
                    at
                ]
    return segments


@kernel
def mean_squares(parts: Floats, bounds: Ints) -> Floats:
    """Average over each run of rows the squared sizes of the bins from 1 on.

    A row holds the real and the imaginary part of each bin in turn.
    """
    power = memory.zeros((len(bounds) - 1, parts.shape[1] // 2 - 1))
    for run in range(len(power)):
        own, weight = power[run], 1.0 / (bounds[run + 1] - bounds[run])
        for row in range(bounds[run], bounds[run + 1]):
            bins = parts[row]
            for at in range(len(own)):
                real, imaginary = bins[unsigned(2 * at + 2)], bins[unsigned(2 * at + 3)]
                own[unsigned(at)] += weight * (real * real + imaginary * imaginary)
    return power
