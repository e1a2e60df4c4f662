"""Measures of a series' variance, and of how that is spread."""

from itertools import chain

import numpy as np
from scipy import linalg

from ..templates import all_templates
from .common import ROUNDING, is_flat, shannon


def differential(pool, stride, sd, reference=None):
    """A value for each standardised channel, of which `sd` is the unit."""
    z = np.hstack([*chain(*pool)])
    if z.shape[1] < 2 * len(pool):
        return np.full(len(z), np.nan)
    x, size = z * sd[:, None], sd
    if reference == "average":
        x, size = x - x.mean(axis=0), sd.max()
    varies = np.ptp(x, axis=1) > ROUNDING * size
    variance = np.where(varies, x.var(axis=1, ddof=1), np.nan)
    if reference == "others" and varies.any():
        # A flat channel predicts nothing.
        correlation = np.corrcoef(x[varies]) + 1e-6 * np.eye(varies.sum())
        variance[varies] /= np.diag(np.linalg.inv(correlation))
    return np.log(2 * np.pi * np.e * variance) / 2


def periodogram(x):
    power = np.abs(np.fft.fft(x - x.mean())[1 : len(x) // 2 + 1]) ** 2
    if len(x) % 2 == 0:
        power[-1] /= 2
    return 0 * power if is_flat([x]) else power


def spectral(pool, stride, normalize=True):
    values, lengths = [], []
    for offsets in zip(*pool, strict=True):
        if (length := offsets[0].size) >= 4:
            power = sum(periodogram(x) for [x] in offsets)
            values.append(shannon(power, len(power), normalize))
            lengths.append(length)
    return np.average(values, weights=lengths) if values else np.nan


def svd(pool, stride, m=3, delay=1, normalize=True):
    templates = all_templates(pool, m, delay * stride)
    if len(templates) < m * len(pool):
        return np.nan
    if np.abs(templates).max() <= ROUNDING:
        return 0.0
    return shannon(np.linalg.svd(templates, compute_uv=False), m, normalize)


def log_power(stretches, segment_length=256):
    """Of one channel's 1-D stretches, bin by bin."""
    n = segment_length
    segments = [
        x[at : at + n] for x in stretches for at in range(0, len(x) - n + 1, n // 2)
    ]
    if not segments:
        return np.full(n // 2, np.nan)
    taper = (1 - np.cos(2 * np.pi * np.arange(n) / n)) / 2
    power = np.mean([periodogram(taper * (x - x.mean())) for x in segments], axis=0)
    return np.log(2 * power / (n * np.sum(taper**2)))


def log_covariance(stretches):
    """Of (p, L) stretches, the upper triangle."""
    covariance = np.atleast_2d(np.cov(np.hstack(stretches)))
    logarithm = linalg.logm(covariance + 1e-3 * np.diag(np.diag(covariance)))
    return logarithm[np.triu_indices(len(logarithm))]
