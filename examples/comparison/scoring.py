"""One untuned classifier, on several splits that keep each group together."""

from typing import Any, NamedTuple

import numpy as np
from sklearn.ensemble import ExtraTreesClassifier
from sklearn.linear_model import RidgeClassifierCV
from sklearn.metrics import balanced_accuracy_score
from sklearn.model_selection import (
    LeaveOneGroupOut,
    StratifiedGroupKFold,
    cross_val_predict,
)
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

N_FOLDS = 5
N_SEEDS = 5


class Score(NamedTuple):
    """A balanced accuracy, and its SD between splits."""

    mean: float
    spread: float


def ridge() -> Any:
    """Make the classifier that all features get, but those that are meant for trees."""
    classifier = RidgeClassifierCV(np.logspace(-3, 4, 15), class_weight="balanced")
    return make_pipeline(StandardScaler(), classifier)


def extra_trees() -> Any:
    """Make the classifier of those."""
    return ExtraTreesClassifier(100, class_weight="balanced", random_state=0)


def score(model: Any, features: Any, y: np.ndarray, groups: np.ndarray) -> Score:
    """Score the out-of-fold predictions together, for each way of dealing the groups.

    A few groups can be dealt in one way only, so there the spread is that between the
    groups left out. Features that saw no label, and in which a row depends on its own
    window, can be computed once for all folds.
    """

    def predict(folds: Any) -> np.ndarray:
        return cross_val_predict(model, features, y, groups=groups, cv=folds)

    if len(names := np.unique(groups)) <= N_FOLDS:
        predicted = predict(LeaveOneGroupOut())
        mean = balanced_accuracy_score(y, predicted)
        scores = [
            balanced_accuracy_score(y[groups == name], predicted[groups == name])
            for name in names
        ]
    else:
        splits = (
            StratifiedGroupKFold(N_FOLDS, shuffle=True, random_state=seed)
            for seed in range(N_SEEDS)
        )
        scores = [balanced_accuracy_score(y, predict(folds)) for folds in splits]
        mean = np.mean(scores)
    return Score(float(mean), float(np.std(scores, ddof=1)))


def winner(scores: list[Score]) -> int | None:
    """Give the place of the score that leads each other by more than either spread."""
    place = max(range(len(scores)), key=lambda at: scores[at].mean)
    best, others = scores[place], scores[:place] + scores[place + 1 :]
    leads = (best.mean - each.mean > max(best.spread, each.spread) for each in others)
    return place if others and all(leads) else None
