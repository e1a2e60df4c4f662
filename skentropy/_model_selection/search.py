"""A grid search that computes the entropy step for all its candidates together."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import copy
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import numpy as np
from sklearn.base import BaseEstimator, clone
from sklearn.frozen import FrozenEstimator
from sklearn.model_selection import GridSearchCV, ParameterGrid
from sklearn.pipeline import FeatureUnion, Pipeline

from skentropy._base import plans
from skentropy._base.transformer import WindowTransformer
from skentropy._cache import FeatureCache
from skentropy._engine.workers import count_workers
from skentropy._input.readers import as_windows
from skentropy._input.readers.conversion import is_table
from skentropy._input.windows import NO_HEADER, Windows
from skentropy._inspection.models import is_step
from skentropy._inspection.summary import ProfileSummary
from skentropy._model_selection.folds import Fold, LentCache
from skentropy._model_selection.table import Setting, Tabulator, key_of

if TYPE_CHECKING:
    from typing_extensions import Self

_MOST_SPARE_BYTES = 2**32


def _entropy_steps(model: Any, seen: set[int] | None = None) -> Iterator[Any]:
    """Find those among parameters and fitted attributes that a search would refit."""
    seen = set() if seen is None else seen
    if id(model) in seen or isinstance(model, FrozenEstimator):
        return
    seen.add(id(model))
    if isinstance(model, WindowTransformer):
        yield model
    elif isinstance(model, BaseEstimator | dict | list | tuple):
        own = vars(model) if isinstance(model, BaseEstimator) else model
        for part in own.values() if isinstance(own, dict) else own:
            yield from _entropy_steps(part, seen)


def _first_steps(model: Any) -> list[Any]:
    """Find what reads a model's input; anything that might is such a step too."""
    if type(model) is Pipeline and model.memory is None:
        steps = [step for _, step in model.steps if is_step(step)]
        return _first_steps(steps[0]) if steps else [model]
    if type(model) is FeatureUnion:
        parts = (part for _, part in model.transformer_list if part != "drop")
        return [step for part in parts for step in _first_steps(part)]
    return _first_steps(model.estimator) if type(model) is ProfileSummary else [model]


def _is_ours(step: Any) -> bool:
    """Tell an entropy step that has been lent a cache, and does nothing else with X."""
    return isinstance(getattr(step, "cache", None), LentCache) and all(
        getattr(type(step), name).__module__.startswith("skentropy")
        for name in ("fit", "transform", "fit_transform")
    )


def _leaves_x_unread(given: Any) -> bool:
    """Tell whether these scorers, or this splitter, are scikit-learn's own."""
    if isinstance(given, Mapping):
        return all(map(_leaves_x_unread, given.values()))
    is_code = callable(given) or (
        hasattr(given, "split") and not isinstance(given, str)
    )
    return not is_code or type(given).__module__.startswith("sklearn.")


def _splits_by_index(X: Any, windows: Windows) -> bool:
    """Tell whether some items of X, read alone, are just those of its windows."""
    header, is_list = windows.header, isinstance(windows.data, list)
    is_uniform = header is NO_HEADER or not (is_list or len(header.rates) > 1)
    n_items = X.shape[0] if hasattr(X, "shape") else len(X)
    return is_uniform and not is_table(X) and n_items == len(windows)


def _lend(value: Any, spare: FeatureCache) -> Any:
    """Give a copy whose entropy steps have the search's cache; else the same object."""
    if isinstance(value, FeatureCache):
        return LentCache(value, spare)
    if not any(_entropy_steps(value)):
        return value
    value = clone(value, safe=False)
    for step in _entropy_steps(value):
        if step.cache is None or isinstance(step.cache, FeatureCache):
            step.cache = LentCache(step.cache, spare)
    return value


class EntropyGridSearchCV(GridSearchCV):
    """`GridSearchCV`, for the cost of a few passes over the windows.

    Its arguments, attributes and scores are those of
    :class:`~sklearn.model_selection.GridSearchCV`, bit for bit. It first computes the
    entropy steps of all candidates on all windows, so a fit only looks its rows up.
    Settings share their scales, channels and decompositions, and sample entropy counts
    all values of `m`, `delay` and `r` in one pass.

    Nothing leaks, as a row depends on its own window alone. What does depend on the
    training windows, such as ``r_mode="train"`` or a learned step before the entropy
    step, is computed once for each setting and fold. A step's own `cache` is read and
    filled. Each kind of skentropy's warnings comes once, at the end.

    Parameters
    ----------
    estimator : estimator
        A model with entropy steps, usually a pipeline that starts with one.
    param_grid : dict or list of dicts
        The values to try for each parameter, which may be whole steps.
    scoring : str, callable, list, tuple or dict, default=None
        How to score a candidate on the test windows; None for the model's `score`.
    n_jobs : int, default=None
        The joblib workers for the entropies, which are threads by default, and then
        for the fits. A step's own `n_jobs` counts for the entropies too.
    refit : bool, str or callable, default=True
        Whether to fit the best candidate on all windows, or how to choose it.
    cv : int, cross-validation generator or iterable, default=None
        The splits; None for five.
    verbose : int, default=0
        Above 0, show a progress bar for the entropies; above 1, a line for each fit.
    pre_dispatch : int or str, default='2*n_jobs'
        How many fits are handed to the workers ahead.
    error_score : 'raise' or float, default=np.nan
        The score of a candidate that fails.
    return_train_score : bool, default=False
        Whether to score on the training windows too.

    Attributes
    ----------
    cv_results_ : dict of ndarrays
        As in `GridSearchCV`, like every other attribute. Its times leave out what was
        computed for all candidates.
    best_estimator_ : estimator
        The refitted model, which holds no cache but the user's.

    Examples
    --------
    >>> from sklearn.linear_model import RidgeClassifier
    >>> from sklearn.pipeline import Pipeline
    >>> from skentropy import EntropyGridSearchCV, MultiscaleEntropy
    >>> from skentropy.datasets import make_pink_noise, make_white_noise
    >>> white = make_white_noise(10, n_times=1000, random_state=0)
    >>> pink = make_pink_noise(10, n_times=1000, random_state=0)
    >>> model = Pipeline([("mse", MultiscaleEntropy(4)), ("clf", RidgeClassifier())])
    >>> search = EntropyGridSearchCV(model, {"mse__m": [1, 2], "mse__r": [0.2, 0.3]})
    >>> float(search.fit([*white, *pink], [0] * 10 + [1] * 10).best_score_)
    1.0
    """

    def fit(self, X: Any, y: Any = None, **params: Any) -> "Self":
        """Score every candidate on every split, and refit the best.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, in any form that the model takes.
        y : array-like, default=None
            The targets.
        **params : dict
            For the model, the scorer and the splitter, such as `groups`.

        Returns
        -------
        self : object
            The fitted search.
        """
        try:
            grids = ParameterGrid(self.param_grid).param_grid
        except (TypeError, ValueError):  # scikit-learn has the words for it
            return super().fit(X, y, **params)
        with TemporaryDirectory(
            prefix="skentropy-", ignore_cleanup_errors=True
        ) as folder:
            spare = FeatureCache(Path(folder, "cache.sqlite"), _MOST_SPARE_BYTES)
            twin, own = copy(self), LentCache(None, spare)
            twin.estimator = _lend(self.estimator, spare)
            twin.param_grid = [dict(grid) for grid in grids]
            originals: dict[int, Any] = {}
            for grid in twin.param_grid:
                for name, values in grid.items():
                    if not isinstance(values, np.ndarray) or values.dtype == object:
                        grid[name] = [_lend(value, spare) for value in values]
                        originals |= dict(zip(map(id, grid[name]), values, strict=True))
            try:
                with own.holding_warnings():
                    shared = X
                    with suppress(Exception):  # the fits will raise it again
                        shared = twin._share(X, y, spare)
                    GridSearchCV.fit(twin, shared, y, **params)
                self._take_results(twin, originals)
            finally:
                own.release_warnings()
        return self

    def _share(self, X: Any, y: Any, spare: FeatureCache) -> Any:
        """Compute what the fits have in common, and give what they take for X."""
        steps: dict[Any, Any] = {}
        takes_folds = _leaves_x_unread(self.scoring) and _leaves_x_unread(self.cv)
        for candidate in ParameterGrid(self.param_grid):
            try:
                model = clone(self.estimator).set_params(**clone(candidate, safe=False))
                firsts = _first_steps(model)
            except Exception:  # its fits will raise that again
                firsts = [None]
            takes_folds &= all(map(_is_ours, firsts))
            for step in filter(_is_ours, firsts):
                given = plans.key_of([*step.get_params(deep=False).items()])
                steps[type(step), given, id(step.cache.users_cache)] = step
        if not steps:
            return X
        windows = as_windows(X)
        takes_folds &= _splits_by_index(X, windows)

        settings = {}
        for step in steps.values():
            cache, step.cache = step.cache.users_cache, None
            with suppress(Exception):
                plan, selection = step._prepare(X, windows)
                if all(method.train_sd is None for method in plan.methods):
                    cache = cache or (None if takes_folds else spare)
                    key = key_of(plan, selection), id(cache)
                    settings[key] = Setting(step, plan, selection, cache)
        every = [*settings.values()]
        n_workers = max(
            map(count_workers, [self.n_jobs, *(s.step.n_jobs for s in every)])
        )
        verbose = bool(self.verbose) or any(own.step.verbose for own in every)
        table = Tabulator(spare, n_workers, verbose).table_of(every, y)
        return Fold(X, table) if takes_folds else X

    def _take_results(self, twin: GridSearchCV, originals: dict[int, Any]) -> None:
        """Take over the fitted attributes, with the user's objects back in them."""
        results = twin.cv_results_
        for candidate in results["params"]:  # `best_params_` is one of these
            candidate.update({k: originals.get(id(v), v) for k, v in candidate.items()})
        for name, column in results.items():
            if name.startswith("param_") and column.dtype == object:
                for at, value in enumerate(column.data):
                    column.data[at] = originals.get(id(value), value)
        # The default scorer keeps the estimator too.
        for step in _entropy_steps([twin.estimator, vars(twin).get("best_estimator_")]):
            if isinstance(step.cache, LentCache):
                step.cache = step.cache.replaced
        given = {"estimator": self.estimator, "param_grid": self.param_grid}
        self.__dict__.update(vars(twin) | given)
