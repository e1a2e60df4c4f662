"""From a pool of (p, L) series to one value, or NaN if they are too short.

Statistics are added over the pool, which holds several series only for refined
composite methods. `stride` is the scale of a moving average and otherwise 1: it
multiplies every delay, and closer start points are not compared.
"""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, product
from math import comb, factorial, log

import numpy as np
from scipy import special, stats

from .templates import (
    compared,
    composite_vectors,
    distances,
    distances_at_both_lengths,
    embed,
    neighbour_counts,
)

# Integer data lands exactly on thresholds, and rounding must not move it off them.
ROUNDING = 1e-13


def per_channel(pool, m, delay, stride):
    p = len(pool[0])
    return np.broadcast_to(m, p), stride * np.broadcast_to(delay, p)


def log_ratio(b, a, n_pairs):
    """ln(B/A), or the bound set by the pairs compared at the longer length."""
    return log(b) - log(a) if a > 0 and b > 0 else log(n_pairs)


def shannon(counts, n_outcomes, normalize):
    nats = stats.entropy(list(counts))
    return nats / log(n_outcomes) if normalize else nats


def bin_of(fraction, n_bins):
    """Equal bins on [0, 1]. An edge belongs to the bin above, and 1 to the last."""
    return np.clip(np.floor((fraction + ROUNDING) * n_bins), 0, n_bins - 1).astype(int)


def histogram(fractions, n_bins):
    return np.bincount(bin_of(fractions, n_bins), minlength=n_bins)


def unit(vectors):
    """Directions; a zero vector has none and becomes NaN."""
    with np.errstate(invalid="ignore"):
        return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def weighted_sample(pool, stride, weight, m, delay, method, remove_baseline=False):
    m, delay = per_channel(pool, m, delay, stride)
    both = [
        distances_at_both_lengths(x, m, delay, stride, method, remove_baseline)
        for x in pool
    ]
    short, long = map(np.concatenate, zip(*both, strict=True))
    if short.size == 0:
        return np.nan
    return log_ratio(weight(short).mean(), weight(long).mean(), long.size)


def sample(pool, stride, radius, m=2, delay=1, method="full"):
    return weighted_sample(pool, stride, lambda d: d <= radius, m, delay, method)


def fuzzy(
    pool,
    stride,
    radius,
    m=2,
    delay=1,
    membership="gaussian",
    power=2,
    centre=0.5,
    remove_baseline=True,
    method="full",
):
    weight = {
        "gaussian": lambda d: np.exp(-((d / radius) ** power)),
        "exponential": lambda d: np.exp(-(d**power) / radius),
        "sigmoid": lambda d: special.expit((centre - d) / radius),
    }[membership]
    return weighted_sample(pool, stride, weight, m, delay, method, remove_baseline)


def variational(pool, stride, radius, m=2, delay=1):
    b = a = n_pairs = 0
    for x in pool:
        for length, channel in enumerate(x, start=m):
            short = distances([embed(channel, length, delay * stride)], stride)
            long = distances([embed(channel, length + 1, delay * stride)], stride)
            if long.size == 0:
                return np.nan
            b += np.mean(short <= radius)
            a += np.mean(long <= radius)
            n_pairs += long.size
    return log_ratio(b, a, n_pairs)


def phi_difference(query, target, m, delay, radius, separation):
    def phi(length):
        n = len(query) - (length - 1) * delay
        matches = neighbour_counts(query, target, length, delay, n, radius, separation)
        met = neighbour_counts(query, target, length, delay, n, np.inf, separation)
        return np.mean(np.log(np.maximum(matches, 1) / met))

    return phi(m) - phi(m + 1) if len(query) > m * delay else np.nan


def approximate(pool, stride, radius, m=2, delay=1):
    delay = delay * stride
    return np.mean([phi_difference(x, x, m, delay, radius, stride) for [x] in pool])


def cross_approximate(pool, stride, radius, m=2, delay=1):
    delay = delay * stride
    return np.mean([phi_difference(x, y, m, delay, radius, 1) for x, y in pool])


def cross_sample(pool, stride, radius, m=2, delay=1):
    delay = delay * stride
    n = pool[0].shape[1] - m * delay
    if n < 1:
        return np.nan
    b = sum(neighbour_counts(x, y, m, delay, n, radius).sum() for x, y in pool)
    a = sum(neighbour_counts(x, y, m + 1, delay, n, radius).sum() for x, y in pool)
    return log_ratio(b, a, len(pool) * n**2)


def cosine(pool, stride, m=2, delay=1, r="auto"):
    m, delay = per_channel(pool, m, delay, stride)
    if r == "auto":
        r = 0.47 - 0.4 * len(m) ** -0.71

    def cosines_of(x):
        directions = unit(composite_vectors(x, m, delay))
        n = len(directions)
        pairs = (directions @ directions.T)[np.triu_indices(n, k=1)]
        return pairs[compared(np.arange(n), stride)]

    cosines = np.concatenate([cosines_of(x) for x in pool])
    if cosines.size == 0:
        return np.nan
    phi = np.mean(cosines >= np.cos(np.pi * r) - ROUNDING)
    return stats.entropy([phi, 1 - phi], base=2)


def permutation(pool, stride, m=3, delay=1, normalize=True):
    patterns = Counter(
        tuple(np.argsort(template, kind="stable"))
        for x in pool
        for channel in x
        for template in embed(channel, m, delay * stride)
    )
    if not patterns:
        return np.nan
    return shannon(patterns.values(), factorial(m), normalize)


def dispersion(pool, stride, m=2, delay=1, n_classes=6, normalize=True):
    m, delay = per_channel(pool, m, delay, stride)
    length = int(max(m))
    patterns = Counter()
    for x in pool:
        classes = bin_of(special.ndtr(x), n_classes)
        for vector in composite_vectors(classes, m, delay).tolist():
            patterns.update(combinations(vector, length))
    if not patterns:
        return np.nan
    return shannon(patterns.values(), n_classes**length, normalize)


def distribution(pool, stride, m=2, delay=1, n_bins=512, normalize=True):
    m, delay = per_channel(pool, m, delay, stride)
    d = np.concatenate(
        [distances([composite_vectors(x, m, delay)], stride) for x in pool]
    )
    if d.size == 0:
        return np.nan
    if np.ptp(d) <= ROUNDING * d.max():
        return 0.0
    return shannon(histogram((d - d.min()) / np.ptp(d), n_bins), n_bins, normalize)


def diversity(pool, stride, m=4, delay=1, n_bins=30, normalize=True):
    counts = np.zeros((len(pool[0]), n_bins))
    for x in pool:
        for c, channel in enumerate(x):
            directions = unit(embed(channel, m + c, delay * stride))
            if len(directions) <= stride:
                return np.nan
            cosines = np.sum(directions[:-stride] * directions[stride:], axis=1)
            counts[c] += histogram((cosines[~np.isnan(cosines)] + 1) / 2, n_bins)
    frequencies = [row / row.sum() for row in counts if row.any()]
    if not frequencies:
        return 0.0
    return shannon(np.mean(frequencies, axis=0), n_bins, normalize)


def score(word):
    def equal_pairs(size):
        parts = Counter(word[i : i + size] for i in range(len(word) - size + 1))
        return sum(comb(count, 2) for count in parts.values())

    return Fraction(equal_pairs(3), equal_pairs(2)) if equal_pairs(2) else 0


@cache
def word_ranks(word_length):
    scores = {word: score(word) for word in product((0, 1), repeat=word_length)}
    categories = sorted(set(scores.values()), reverse=True)
    return {word: categories.index(value) + 1 for word, value in scores.items()}


def symbolic(pool, stride, word_length=8, threshold=0):
    """The entropy of the categories in bits, and their mean rank."""
    ranks = [
        word_ranks(word_length)[tuple(word)]
        for [x] in pool
        for word in embed(x[stride:] - x[:-stride] > threshold, word_length, stride)
    ]
    if not ranks:
        return np.nan, np.nan
    return stats.entropy(list(Counter(ranks).values()), base=2), np.mean(ranks)
