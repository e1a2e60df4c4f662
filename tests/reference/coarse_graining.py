"""From a (p, N) stretch and a scale to a list of (p, L) series. L may be 0."""

import numpy as np
from scipy import fft, signal

from .stretches import runs


def blocks(x, size):
    count = x.shape[1] // size
    return x[:, : count * size].reshape(len(x), count, size)


def mean(x, scale):
    return [blocks(x, scale).mean(axis=2)]


def median(x, scale):
    return [np.median(blocks(x, scale), axis=2)]


def variance(x, scale, moment=2):
    block = blocks(x, scale)
    deviations = block - block.mean(axis=2, keepdims=True)
    return [(deviations**moment).sum(axis=2) / (scale - 1)]


def std(x, scale):
    return [blocks(x, scale).std(axis=2, ddof=1)]


def composite(x, scale):
    length = max((x.shape[1] - scale + 1) // scale, 0)
    return [blocks(x[:, k:], scale)[:, :length].mean(axis=2) for k in range(scale)]


def time_shift(x, scale):
    length = x.shape[1] // scale
    return [x[:, k::scale][:, :length] for k in range(scale)]


def moving_average(x, scale):
    starts = np.arange(x.shape[1] - scale + 1)
    return [x[:, starts[:, None] + np.arange(scale)].mean(axis=2)]


def increments(x, scale):
    return [x[:, scale:] - x[:, :-scale]]


def butterworth(x, scale, order=6):
    if scale == 1 or x.size == 0:
        return [x]
    sections = signal.butter(order, 1 / scale, output="sos")
    padding = min(x.shape[1] - 1, max(3 * (order + 1), 10 * scale))
    # A constant passes unchanged; taking it out keeps a flat channel exactly flat.
    first = x[:, :1]
    smooth = signal.sosfiltfilt(sections, x - first, padtype="even", padlen=padding)
    return [(smooth + first)[:, ::scale]]


def band_edges(scale, per_octave, edges, sfreq):
    if edges is None:
        return [0.5 * 2 ** (-s / per_octave) for s in (scale, scale - 1)]
    return np.divide(edges[scale - 1], sfreq)


def in_band(n, low, high):
    """Whether each coefficient of a DCT-II lies in the band."""
    k = np.arange(n)
    return (round(2 * n * low, 7) <= k) & (k < round(2 * n * high, 7))


def bands(x, scale, per_octave=2, edges=None, sfreq=None, filter="smooth"):
    low, high = band_edges(scale, per_octave, edges, sfreq)
    n = x.shape[1]
    if round(n * high, 9) < 4:
        return [x[:, :0]]
    f, gain = np.arange(n) / (2 * n), np.ones(n)
    if high < 0.5:
        gain *= 1 / (1 + (f / high) ** 8)
    if low > 0:
        gain *= 1 - 1 / (1 + (f / low) ** 8)
    if filter == "sharp":
        if round(2 * n * (high - low), 9) < 1:
            return [x[:, :0]]
        gain = in_band(n, low, high)
    first = x[:, :1]  # as for the Butterworth filter
    band = fft.idct(gain * fft.dct(x - first)) + gain[0] * first
    return [band[:, :: max(1, int(round(1 / (4 * high), 9)))]]


def envelope(x, scale, per_octave=1, edges=None, sfreq=None):
    low, high = band_edges(scale, per_octave, edges, sfreq)
    n = x.shape[1]
    if (n_points := round(2 * n * (high - low), 7)) < 4:
        return [x[:, :0]]
    n_points = int(np.ceil(n_points))
    times = (np.arange(n_points) + 0.5) * n / n_points
    [k] = np.nonzero(in_band(n, low, high) & (np.arange(n) > 0))
    amplitudes = fft.dct(x - x[:, :1])[:, k] / n
    return [np.abs(amplitudes @ np.exp(1j * np.pi * np.outer(k, times) / n))]


def hierarchical(x, node):
    if node == 1:
        return [x]
    [parent] = hierarchical(x, node // 2)
    pairs = blocks(parent, 2)
    sign = -1 if node % 2 else 1
    return [(pairs[..., 0] + sign * pairs[..., 1]) / 2]


def emd(x, scale, decompose):
    return [np.vstack([decompose(channel[None])[:scale].sum(axis=0) for channel in x])]


def memd(x, scale, decompose, direction="fine_to_coarse", n_modes=None):
    components = decompose(x)[:n_modes]
    dropped = min(scale, len(components)) - 1
    kept = {
        "fine_to_coarse": components[dropped:],
        "coarse_to_fine": components[: len(components) - dropped],
    }[direction]
    return [kept.sum(axis=0)]


COARSE_GRAININGS = {
    "mean": mean,
    "composite": composite,
    "refined_composite": composite,
    "time_shift": time_shift,
    "moving_average": moving_average,
    "increments": increments,
    "butterworth": butterworth,
    "bands": bands,
    "envelope": envelope,
    "variance": variance,
    "std": std,
    "median": median,
    "hierarchical": hierarchical,
    "emd": emd,
    "memd": memd,
}


def coarse_grain(x, name, scale, **options):
    """The series of one scale.

    "emd" and "memd" need `decompose`, a function from (p, N) to (J, p, N) with the
    residue last. "emd" hands it one channel at a time.
    """
    x = np.atleast_2d(np.asarray(x, dtype=float))
    if x.size == 0 and name in ("emd", "memd"):
        return [x]
    return COARSE_GRAININGS[name](x, scale, **options)


def a_trous(x, level):
    """What is left of x after `level` smoothings along its last axis.

    Each stretch is smoothed alone, and one of at most 2**level samples becomes NaN.
    """
    x = np.asarray(x, dtype=float)
    if level == 0:
        return x
    gap = 2 ** (level - 1)
    kernel = np.zeros(4 * gap + 1)
    kernel[::gap] = np.array([1, 4, 6, 4, 1]) / 16

    def smooth(channel):
        smoothed = np.full(len(channel), np.nan)
        for run in runs(~np.isnan(channel)):
            if len(channel[run]) > 2**level:
                padded = np.pad(channel[run], 2 * gap, mode="reflect")
                smoothed[run] = np.convolve(padded, kernel, "valid")
        return smoothed

    return np.apply_along_axis(smooth, -1, a_trous(x, level - 1))
