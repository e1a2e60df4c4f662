"""Prepare a window, coarse-grain it, and measure each scale."""

import numpy as np

from . import measures
from .coarse_graining import coarse_grain

CROSS = {"cross_sample", "cross_approximate"}
WITH_RADIUS = {"sample", "variational", "approximate", "fuzzy", *CROSS}


def standardise(x, centre=np.mean, sd=None):
    """Each channel less its centre, over its own SD or the given one; 0 if flat."""
    z = np.zeros_like(x)
    for c, channel in enumerate(x):
        if len(set(channel)) > 1:
            spread = channel.std(ddof=1) if sd is None else np.resize(sd, len(x))[c]
            z[c] = (channel - centre(channel)) / spread
    return z


def curve(measure, x, scales, coarse_graining="mean", coarse_options=None, **params):
    """One value per scale of a (p, N) or (N,) window; two rows for "symbolic".

    `params` go to the function of that name in `measures`, except for `r`, `r_mode`
    and `train_sd`, which set its radius, and the cosine measure's `standardize`.
    """
    x = np.atleast_2d(np.asarray(x, dtype=float))
    r_mode = None
    if measure in WITH_RADIUS:
        r, r_mode = params.pop("r", 0.15), params.pop("r_mode", "window")
        train_sd = params.pop("train_sd", None)
        if r_mode == "absolute":
            params["radius"] = r
        else:
            params["radius"] = r if measure in CROSS else r * len(x)
            sd = {"window": None, "scale": None, "train": train_sd}[r_mode]
            x = standardise(x, sd=sd)
    elif measure == "cosine":
        x = standardise(x, np.median, None if params.pop("standardize", False) else 1)
    elif measure == "dispersion" or (measure == "distribution" and len(x) > 1):
        x = standardise(x)

    entropy = getattr(measures, measure)
    values = []
    for scale in scales:
        series = coarse_grain(x, coarse_graining, scale, **(coarse_options or {}))
        if r_mode == "scale":
            series = [standardise(y) for y in series]
        stride = scale if coarse_graining == "moving_average" else 1
        refined = coarse_graining == "refined_composite"
        pools = [series] if refined else [[y] for y in series]
        values.append(np.mean([entropy(p, stride, **params) for p in pools], axis=0))
    return np.transpose(values)
