"""Finding the entropy estimators in a model."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy.sparse import issparse
from sklearn.base import BaseEstimator
from sklearn.exceptions import NotFittedError
from sklearn.frozen import FrozenEstimator
from sklearn.pipeline import FeatureUnion, Pipeline
from sklearn.utils.validation import check_is_fitted

from skentropy._base.columns import Column
from skentropy._base.transformer import WindowTransformer
from skentropy._checks import check_real
from skentropy._typing import Array


def is_entropy_estimator(candidate: Any) -> bool:
    """Tell whether this turns windows into entropies, fitted or not."""
    return isinstance(candidate, WindowTransformer)


def as_rows(result: Any, dtype: Any = None) -> Array:
    """Give a model's result as a dense array."""
    return np.asarray(result.toarray() if issparse(result) else result, dtype)


def is_step(step: Any) -> bool:
    """Tell an estimator from "drop", "passthrough" and None."""
    return step is not None and not isinstance(step, str)


def unwrapped(model: Any) -> Any:
    """Give the model that a search chose, or that a FrozenEstimator holds."""
    if hasattr(model, "best_estimator_"):
        return unwrapped(model.best_estimator_)
    return unwrapped(model.estimator) if isinstance(model, FrozenEstimator) else model


def fitted_inside(model: Any) -> Iterator[Any]:
    """Find every fitted entropy estimator that a model holds, the outermost first."""
    queue, seen = [unwrapped(model)], set()
    for each in queue:
        if id(each) in seen:
            continue
        seen.add(id(each))
        if isinstance(each, list | tuple):
            queue.extend(each)
        elif is_entropy_estimator(each):
            if is_fitted(each):
                yield each
        elif isinstance(each, BaseEstimator):
            queue.extend(vars(each).values())


def is_fitted(estimator: Any) -> bool:
    """Tell whether an entropy estimator is fitted."""
    try:
        check_is_fitted(estimator)
    except NotFittedError:
        return False
    return True


def first_steps(model: Any) -> list[Any]:
    """Find the steps that get a model's input as it is."""
    model = unwrapped(model)
    if isinstance(model, Pipeline):
        steps = [step for _, step in model.steps if is_step(step)]
        return first_steps(steps[0]) if steps else [model]
    if isinstance(model, FeatureUnion):
        parts = (part for _, part in model.transformer_list if part != "drop")
        return [step for part in parts for step in first_steps(part)]
    return [model]


def curves_of(fitted: Any) -> list[list[Column]]:
    """Give the columns curve by curve, if all curves are over the same scales."""
    curves: dict[str, list[Column]] = {}
    for column in fitted._columns():
        curves.setdefault(column.curve, []).append(column)
    axes = {
        tuple((column.coarse_graining, column.scale) for column in curve)
        for curve in curves.values()
    }
    if len(axes) != 1:
        raise ValueError(
            f"The curves of this {type(fitted).__name__} have no scales in common. As "
            "the estimator, pass one of its estimators_."
        )
    return list(curves.values())


def sampling_rate(fitted: Any, sfreq: Any) -> float | None:
    """Give the rate that the caller states, or else the one that `fit` saw."""
    if sfreq is not None:
        return check_real("sfreq", sfreq, 0, above_low=True)
    return fitted._sampling_rate()
