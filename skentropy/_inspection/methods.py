"""The paragraph of a paper that says what was computed."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import sklearn
from sklearn.pipeline import Pipeline
from sklearn.utils.validation import check_is_fitted

from skentropy._base.docstrings import sections_of
from skentropy._input.channels import each_channel
from skentropy._inspection.models import (
    is_entropy_estimator,
    is_step,
    sampling_rate,
    unwrapped,
)
from skentropy._inspection.summary import ProfileSummary
from skentropy._version import __version__

#: Parameters that change no value, or that have a sentence of their own.
_NOT_LISTED = (
    *("cache", "n_jobs", "verbose", "channels", "channel_names", "nan_policy"),
    *("undefined", "scales", "coarse_graining", "r_mode", "sd_mode", "columns"),
)
_SD_OF = {
    "window": "the window's SD, the same at all scales",
    "scale": "the SD of each coarse-grained series",
    "train": "the SD in the training windows",
}
_GAPS = {
    "raise": "No sample was missing.",
    "omit": "Missing samples were left as gaps, which no template or pattern spanned.",
}
_UNDEFINED = {
    "bound": "Any undefined value, as where no templates match, was "
    "replaced by its bound.",
    "nan": "Any undefined value, as where no templates match, was left out.",
    "raise": "Every value was defined.",
}


def describe_methods(fitted: Any, *, sfreq: float | None = None) -> str:
    """Write the methods of a paper: what was computed, how, and whom to cite.

    It knows only the model. Add how you recorded, filtered and cleaned the signals.

    Parameters
    ----------
    fitted : estimator
        A fitted entropy estimator or `ProfileSummary`, or a Pipeline, union or search
        that holds some.
    sfreq : float, default=None
        The sampling rate in Hz, as for :func:`describe_features`.

    Returns
    -------
    text : str
        One paragraph and, after an empty line, a line for each numbered reference.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, describe_methods
    >>> from skentropy.datasets import make_white_noise
    >>> mse = MultiscaleEntropy(5).fit(make_white_noise(n_times=2000, random_state=0))
    >>> print(describe_methods(mse))
    We used skentropy ... on one channel, in windows of 2,000 samples. We computed
    sample entropy [1, 2] (MultiscaleEntropy; delay = 1, m = 2, r = 0.15 times the
    window's SD, the same at all scales) at scales 1 to 5 of 'mean'. The
    coarse-graining 'mean' takes means of consecutive blocks [2].
    No sample was missing. ...
    [1] Richman and Moorman, "Physiological time-series analysis using ...
    """
    cited: list[str] = []
    steps = list(_steps(fitted))
    ours = [
        s for s in steps if is_entropy_estimator(s) or isinstance(s, ProfileSummary)
    ]
    if not ours:
        raise TypeError(
            "fitted must be one of skentropy's estimators, or a Pipeline, union or "
            f"fitted search that holds one; got {type(fitted).__name__}."
        )
    sentences = [each for step in ours for each in _sentences(step, sfreq, cited)]
    if len(ours) < len(steps):
        names = [
            type(s).__name__ if s in ours else " ".join(repr(s).split()) for s in steps
        ]
        sentences.append(
            f"The model, in scikit-learn {sklearn.__version__}, was made of "
            f"{_listed(names)}."
        )
    if hasattr(fitted, "best_params_"):
        sentences.append(
            f"A search with {fitted.n_splits_} splits chose "
            f"{_listed([name.rpartition('__')[2] for name in fitted.best_params_])}."
        )
    references = (f"[{at}] {each}" for at, each in enumerate(cited, start=1))
    return "\n".join([" ".join(dict.fromkeys(sentences)), "", *references]).strip()


def _steps(model: Any) -> Iterator[Any]:
    """Go through pipelines, unions and searches."""
    model = unwrapped(model)
    parts = getattr(model, "transformers_", getattr(model, "transformer_list", None))
    if (parts := model.steps if isinstance(model, Pipeline) else parts) is None:
        yield model
        return
    for _, part, *_ in parts:
        yield from _steps(part) if is_step(part) else ()


def _sentences(fitted: Any, sfreq: Any, cited: list[str]) -> Iterator[str]:
    check_is_fitted(fitted)
    if isinstance(fitted, ProfileSummary):
        yield from _sentences(fitted.estimator_, sfreq, cited)
        words = {"area": "sum (the complexity index)", "slope": "least-squares slope"}
        chosen = [words[name] for name in words if name in fitted.statistics]
        ranges = [f"{first} to {last}" for first, last in fitted.ranges_]
        yield (
            f"Each curve was summarised by its {_listed(chosen)} over scales "
            f"{_listed(ranges)}{_cite([ProfileSummary], cited)}."
        )
        return
    seen, used = fitted._training(), fitted._plan().channels
    text = f"{len(used)} channels" if len(used) > 1 else "one channel"
    if seen.is_named and len(used) <= 32:
        text += f" ({', '.join((seen.names or seen.labels)[at] for at in used)})"
    if seen.lengths:
        lengths = " to ".join(f"{each:,}" for each in dict.fromkeys(seen.lengths))
        text += f", in windows of {lengths} samples"
    if rate := sampling_rate(fitted, sfreq):
        text += f" at {rate:g} Hz"
    yield f"We used skentropy {__version__} on {text}."

    members = getattr(fitted, "estimators_", [fitted])
    methods = [each._plan().methods[0] for each in members]
    if hasattr(fitted, "estimators_"):
        yield (
            f"{type(fitted).__name__} ({', '.join(_parameters(fitted))}) gave "
            f"{len(fitted._columns()):,} feature{'s' * (len(fitted._columns()) > 1)}."
        )
    measures: Any = defaultdict(lambda: defaultdict(list))
    for each, method in zip(members, methods, strict=True):
        name = each._columns()[0].measure.partition(",")[0]
        name += _cite(type(each).__mro__[::-1], cited, each)
        measures[name][_settings(each)].append(_scales(method))
    for name, variants in measures.items():
        texts = (f"{settings} {_listed(own)}" for settings, own in variants.items())
        yield f"We computed {name} {'; '.join(texts)}."
    for kind in (method.coarse_graining for method in methods):
        if summary := re.split(r";|, which|, the default", kind.__doc__ or "")[0]:
            yield (
                f"The coarse-graining {kind.name!r} takes {summary[0].lower()}"
                f"{summary[1:]}{_cite([type(kind)], cited)}."
            )
    yield _GAPS[fitted.nan_policy]
    if hasattr(fitted, "fill_values_"):
        yield "A feature that gaps left without a value took its median in training."
    yield _UNDEFINED[getattr(fitted, "undefined", "bound")]


def _settings(fitted: Any) -> str:
    own = fitted._plan().methods[0].coarse_graining.get_params()
    parameters = ", ".join(
        _parameters(fitted, own if fitted._fixed_coarse_graining else ())
    )
    text = f"({type(fitted).__name__}{'; ' * bool(parameters)}{parameters})"
    if type(fitted)._grouping is each_channel:
        return text
    groups = list(dict.fromkeys(column.channel for column in fitted._columns()))
    if len("".join(groups)) < 80:
        return f"{text} of {_listed(groups)}"
    kind = "pairs" if fitted._takes_pairs else "groups"
    return f"{text} of {len(groups)} {kind} of channels"


def _scales(method: Any) -> str:
    kind, scales = method.coarse_graining, sorted(method.scales)
    is_range = len(scales) > 2 and scales[-1] - scales[0] == len(scales) - 1
    listed = f"{scales[0]} to {scales[-1]}" if is_range else _listed(scales)
    text = f"at scale{'s' * (len(scales) > 1)} {listed} of {kind.name!r}"
    return f"{text} ({', '.join(_parameters(kind))})".removesuffix(" ()")


def _parameters(fitted: Any, but: Any = ()) -> list[str]:
    given, texts = fitted.get_params(deep=False), []
    for name, value in given.items():
        if name in _NOT_LISTED or name in but or value is None:
            continue
        value = value.tolist() if hasattr(value, "tolist") else value
        if name == "preset":
            value = getattr(fitted, "preset_", value)
        if name == "r" and value == "auto":
            value = float(f"{fitted._plan().methods[0].measure.r:.4g}")
        texts.append(f"{name} = {value!r}")
        if name == "r" and given.get("r_mode") == "absolute":
            texts[-1] += " in the signal's units"
        elif name == "r" and "r_mode" in given:
            is_group = type(fitted)._grouping is not each_channel
            times = " times the number of channels" * (
                is_group and not fitted._takes_pairs
            )
            texts[-1] += f"{times} times {_SD_OF[given['r_mode']]}"
    if "sd_mode" in given:
        texts.append(f"standardised by {_SD_OF[given['sd_mode']]}")
    return texts


def _cite(classes: Sequence[type], cited: list[str], fitted: Any = None) -> str:
    """Add the papers in the docstrings to those cited, and give their numbers.

    One that ends as "for `option`" or "for ``option='value'``" needs that option.
    """
    numbers = set()
    for kind in classes:
        for entry in sections_of(kind.__doc__).get("References", "").split("\n\n"):
            entry = " ".join(entry.split())
            paper = re.match(r".*, (19|20)\d\d(, doi:\S+(?=[,.]( |$)))?", entry)
            if not paper or "sklearn" in kind.__module__:
                continue
            option = re.search(r"for `+(\w+)(?:=['\"](\w+))?", entry[paper.end() :])
            value = option and getattr(fitted, option[1], None)
            if not option or (value and option[2] in (None, value)):
                cited += [f"{paper[0]}."] * (f"{paper[0]}." not in cited)
                numbers.add(cited.index(f"{paper[0]}.") + 1)
    return f" {sorted(numbers)}" if numbers else ""


def _listed(items: Sequence[Any]) -> str:
    *others, last = map(str, items)
    return f"{', '.join(others)} and {last}" if others else last
