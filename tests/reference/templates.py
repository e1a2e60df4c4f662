"""Delay vectors, and the distances between those that are compared."""

import numpy as np
from scipy.spatial.distance import cdist, pdist


def embed(channel, length, delay):
    """Every template of a 1-D series, one a row."""
    starts = np.arange(len(channel) - (length - 1) * delay)
    return np.asarray(channel, dtype=float)[starts[:, None] + delay * np.arange(length)]


def composite_vectors(x, m, delay):
    """The channels' templates side by side, for as long as every channel has one."""
    parts = [embed(*channel) for channel in zip(x, m, delay, strict=True)]
    n = min(len(part) for part in parts)
    return np.hstack([part[:n] for part in parts])


def compared(starts, separation):
    """Which unordered pairs count, in the order of pdist."""
    gaps = pdist(starts[:, None], "cityblock")
    # At separation 1, vectors of different sets count even from the same start.
    return (gaps >= separation) | (separation == 1)


def distances(sets, separation, remove_baseline=False):
    """Maximum-norm distances between the vectors of all the sets, pooled."""
    vectors = np.vstack(sets)
    starts = np.concatenate([np.arange(len(members)) for members in sets])
    if remove_baseline:
        vectors = vectors - vectors.mean(axis=1, keepdims=True)
    return pdist(vectors, "chebyshev")[compared(starts, separation)]


def distances_at_both_lengths(x, m, delay, separation, method, remove_baseline=False):
    """Distances between composite vectors, and between their p extensions."""
    n = max(x.shape[1] - max(np.multiply(m, delay)), 0)
    short = composite_vectors(x, m, delay)[:n]
    extended = [
        composite_vectors(x, np.add(m, one_more), delay)[:n]
        for one_more in np.eye(len(x), dtype=int)
    ]
    groups = {"full": [extended], "naive": [[each] for each in extended]}[method]
    return (
        distances([short], separation, remove_baseline),
        np.concatenate([distances(g, separation, remove_baseline) for g in groups]),
    )


def pair_counts(x, m, delay, radius, separation=1, method="full"):
    """Matching pairs (B, A) of a (p, N) array; m and delay are lists of p."""
    short, long = distances_at_both_lengths(np.asarray(x), m, delay, separation, method)
    return int(np.sum(short <= radius)), int(np.sum(long <= radius))


def neighbour_counts(query, target, length, delay, n, radius, separation=1):
    """For each of the query's first n templates, its matches among the target's.

    Template i always meets template i, so separation 1 leaves all n² pairs.
    """
    queries, targets = (embed(x, length, delay)[:n] for x in (query, target))
    gaps = np.abs(np.arange(n)[:, None] - np.arange(n))
    matches = cdist(queries, targets, "chebyshev") <= radius
    return np.sum(matches & ((gaps == 0) | (gaps >= separation)), axis=1)
