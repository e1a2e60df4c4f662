"""What one channel tells of another, and of the direction of time."""

from collections import Counter
from itertools import chain
from math import log

import numpy as np

from ..templates import all_templates
from .common import ROUNDING, differences, is_flat, shannon
from .patterns import swapped

# Of a variance; what is less is rounding error.
LEAST_SHARE = 1e-13


def templates_of_pair(pool, length, delay):
    return [
        all_templates([[x[[c]] for x in series] for series in pool], length, delay)
        for c in (0, 1)
    ]


def patterns(templates):
    size = np.abs(templates).max(axis=1, keepdims=True)
    return list(map(tuple, swapped(templates, ROUNDING * size).tolist()))


def joint_entropy(*words):
    return shannon(Counter(zip(*words, strict=True)).values())


def unexplained(target, *predictors):
    """The share of the variance that least squares with an intercept leaves."""
    centred = np.column_stack([target, *predictors])
    centred = (centred - centred.mean(axis=0)) * (np.ptp(centred, axis=0) > ROUNDING)
    y, design = centred[:, 0], centred[:, 1:]
    left = y - design @ np.linalg.lstsq(design, y, rcond=1e-9)[0]
    return max(left @ left / (y @ y), LEAST_SHARE)


def mutual_information(pool, stride, kind="gaussian", m=3, delay=1):
    if kind == "ordinal":
        a, b = templates_of_pair(pool, m, delay * stride)
        if len(a) == 0:
            return np.nan
        a, b = patterns(a), patterns(b)
        return joint_entropy(a) + joint_entropy(b) - joint_entropy(a, b)
    a, b = np.hstack([*chain(*pool)])
    if len(a) < 3 * len(pool):
        return np.nan
    if is_flat([a]) or is_flat([b]):
        return 0.0
    return -log(max(1 - np.corrcoef(a, b)[0, 1] ** 2, LEAST_SHARE)) / 2


def transfer(pool, stride, kind="gaussian", m=3, delay=1):
    a, b = templates_of_pair(pool, m + 1, delay * stride)
    if len(a) < (1 if kind == "ordinal" else 2 * m + 2) * len(pool):
        return np.nan
    if kind == "ordinal":
        a, b, later = patterns(a[:, :-1]), patterns(b[:, :-1]), patterns(b[:, 1:])
        alone = joint_entropy(later, b) - joint_entropy(b)
        return alone - (joint_entropy(later, b, a) - joint_entropy(b, a))
    if is_flat([b[:, -1]]):
        return 0.0
    alone = unexplained(b[:, -1], b[:, :-1])
    return log(alone / unexplained(b[:, -1], b[:, :-1], a[:, :-1])) / 2


def irreversibility(pool, stride, delay=1):
    steps = differences(all_templates(pool, 2, delay * stride))
    return np.mean(steps < 0) - np.mean(steps > 0) if len(steps) else np.nan
