"""Following the description of each column through the steps of a model."""

from typing import Any, NamedTuple

import numpy as np
from sklearn.compose import ColumnTransformer
from sklearn.pipeline import FeatureUnion, Pipeline
from sklearn.utils.validation import check_is_fitted

from skentropy._base.columns import Column
from skentropy._inspection.models import (
    is_entropy_estimator,
    is_step,
    sampling_rate,
    unwrapped,
)
from skentropy._inspection.summary import ProfileSummary, Summary, summaries_of


class Feature(NamedTuple):
    """A column of some step's output."""

    name: str
    #: None if it is not an entropy estimator's, or not one column's alone.
    record: Column | Summary | None = None
    sfreq: float | None = None
    #: The class of a later step that made it out of entropies.
    made_by: str | None = None


def features_of(model: Any, sfreq: Any) -> list[Feature]:
    """Describe what a model's `transform` gives, or what its final predictor takes."""
    features = _follow(model, None, sfreq, is_last=True)
    if features is None or not _has_entropies(features):
        raise TypeError(
            "fitted must be one of skentropy's estimators, or a Pipeline, union or "
            "search, fitted with refit=True, that holds one; got "
            f"{type(model).__name__}."
        )
    if features and all(each.made_by for each in features):
        raise ValueError(
            f"{features[0].made_by} mixes its input, so its columns have no measure, "
            "channel or scale. Pass the steps before it, as in model[:1]."
        )
    return features


def _has_entropies(features: list[Feature] | None) -> bool:
    """Tell entropies, even after a step that kept none, from signals and the like."""
    if features is None:
        return False
    return not features or any(each.record or each.made_by for each in features)


def _follow(
    step: Any, given: list[Feature] | None, sfreq: Any, is_last: bool = False
) -> list[Feature] | None:
    """Give a step's columns from those it is given. None stands for unnamed ones."""
    step = unwrapped(step)
    if is_entropy_estimator(step):
        columns, rate = step._columns(), sampling_rate(step, sfreq)
        return [Feature(column.name, column, rate) for column in columns]
    if isinstance(step, ProfileSummary):
        summaries, rate = summaries_of(step), sampling_rate(step.estimator_, sfreq)
        return [Feature(summary.name, summary, rate) for summary in summaries]
    if isinstance(step, Pipeline):
        for at, (_, each) in enumerate(step.steps, start=1):
            given = _follow(each, given, sfreq, is_last and at == len(step))
        return given
    if isinstance(step, FeatureUnion | ColumnTransformer):
        return _side_by_side(step, given, sfreq)
    if not is_step(step) or (is_last and _only_predicts(step)):
        return given
    return _renamed(step, given)


def _only_predicts(step: Any) -> bool:
    """Tell a final model, such as LDA, from a selector that predicts, such as RFE."""
    if hasattr(step, "get_support"):
        return False
    return hasattr(step, "predict") or not hasattr(step, "transform")


def _renamed(step: Any, given: list[Feature] | None) -> list[Feature] | None:
    """Follow a foreign step by its names: a column that keeps its name is the same."""
    if given is None or not _has_entropies(given):
        try:
            return [Feature(name) for name in step.get_feature_names_out()]
        except (AttributeError, TypeError, ValueError):  # as a filter may well raise
            return None
    kind = type(step).__name__
    if not hasattr(step, "get_feature_names_out"):
        raise TypeError(
            f"{kind} has no get_feature_names_out, to tell which columns it keeps. "
            "Give a FunctionTransformer feature_names_out='one-to-one', or pass the "
            "steps before it, as in model[:1]."
        )
    # A step that was fitted on a table takes only that table's names.
    taken = getattr(step, "feature_names_in_", [each.name for each in given])
    known = dict(zip(taken, given, strict=True))
    if len(known) < len(given):
        raise ValueError(
            f"{kind} is given columns of one name, so they cannot be followed through "
            "it. Set verbose_feature_names_out=True on the union before it."
        )
    names = step.get_feature_names_out(list(taken))
    return [known.get(name, Feature(name, made_by=kind)) for name in names]


def _side_by_side(
    union: Any, given: list[Feature] | None, sfreq: Any
) -> list[Feature] | None:
    if isinstance(union, FeatureUnion):
        parts = [(name, part, given) for name, part in union.transformer_list]
    else:
        check_is_fitted(union)
        parts = [
            (name, part, given and _chosen(given, choice))
            for name, part, choice in union.transformers_
            if union.output_indices_[name].stop > union.output_indices_[name].start
        ]
    followed = {
        name: _follow(part, taken, sfreq)
        for name, part, taken in parts
        if part != "drop"
    }
    if not any(map(_has_entropies, followed.values())) and None in followed.values():
        return None
    features = []
    for name, each in followed.items():
        if each is None:
            raise TypeError(
                f"The part {name!r} of the {type(union).__name__} does not name its "
                "columns. Give it get_feature_names_out, or leave it out."
            )
        features += [f._replace(name=_prefixed(union, name, f.name)) for f in each]
    return features


def _chosen(given: list[Feature], choice: Any) -> list[Feature]:
    """Give the columns that a ColumnTransformer's names, places, mask or slice mean."""
    places = {each.name: place for place, each in enumerate(given)}
    if isinstance(choice, slice):
        stop = places[choice.stop] + 1 if choice.stop in places else choice.stop
        return given[places.get(choice.start, choice.start) : stop : choice.step]
    listed = [places.get(each, each) for each in np.atleast_1d(choice).tolist()]
    return [given[place] for place in np.arange(len(given))[listed]]


def _prefixed(union: Any, part: str, name: str) -> str:
    style = union.verbose_feature_names_out
    if callable(style):
        return style(part, name)
    if isinstance(style, str):
        return style.format(transformer_name=part, feature_name=name)
    return f"{part}__{name}" if style else name
