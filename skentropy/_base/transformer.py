"""The scikit-learn interface that all estimators share."""

import inspect
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from typing import TYPE_CHECKING, Any, get_args

import numpy as np
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.utils.validation import check_is_fitted, validate_data

from skentropy._base import hints, plain_window, plans
from skentropy._base.batch import SearchCache, compute_features
from skentropy._base.columns import Column
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice, check_integer, is_integer
from skentropy._engine.plan import Plan
from skentropy._engine.undefined import settle
from skentropy._input.channels import check_names
from skentropy._input.checks import layout
from skentropy._input.checks.signals import check_signals, is_ordinary
from skentropy._input.checks.survey import Survey
from skentropy._input.naming import find_channels, labels_for, resolve_channels
from skentropy._input.readers import as_windows
from skentropy._input.selection import Selection
from skentropy._input.training_input import TrainingInput
from skentropy._input.windows import NO_HEADER, Windows
from skentropy._typing import Array, Floats

if TYPE_CHECKING:
    from typing_extensions import Self

# Plans of more channels are too large to keep, and quick beside their work.
_CHANNELS_REMEMBERED = 1024
_AT_ONCE = nullcontext()
# Before 0.3.0, `TrainingInput` was stored as an attribute for each of these fields.
_FORMER_ATTRIBUTES = {
    "_epochs_names": "names",
    "_input_names": "names",
    **{f"_{name}": name for name in ("types", "bads", "rates", "in_hertz", "lengths")},
}


@cache
def _defaults(cls: type) -> dict[str, Any]:
    """Give the default of each parameter of a class."""
    parameters = inspect.signature(cls).parameters
    return {name: each.default for name, each in parameters.items()}


@cache
def _names(cls: type) -> list[str]:
    """List the parameters of a class, and those of a base that it may set itself."""
    bases: list[Any] = [
        base for base in cls.__mro__ if issubclass(base, WindowTransformer)
    ]
    return list({name: None for base in bases for name in _defaults(base)})


class WindowTransformer(TransformerMixin, BaseEstimator):
    """Reads and checks windows, and runs on them the plan that a subclass makes.

    Fitted state is plain data, so that pickles name no private class.

    Parameters
    ----------
    nan_policy : {'raise', 'omit'}
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    """

    #: Whether messages may advise other values of `r`, `m`, `scales` and the like.
    _is_tunable = True
    #: False leaves out every check for a `SignalWarning`, so that they can be timed.
    _inspects = True

    def _store(self, arguments: dict[str, Any]) -> None:
        """Keep each argument of a constructor under its own name, unchecked."""
        for name, value in arguments.items():
            if value is not self:
                setattr(self, name, value)

    def __setstate__(self, state: dict[str, Any]) -> None:
        ours = (cls for cls in type(self).__mro__ if cls.__module__ == "skentropy")
        public: Any = next(ours, type(self))  # a user's subclass may list fewer
        state = _defaults(public) | state  # for parameters newer than the pickle
        former = {n: state.pop(o) for o, n in _FORMER_ATTRIBUTES.items() if o in state}
        if former:
            state["_training_input"] = {
                k: v for k, v in former.items() if v is not None
            }
        for stale in "_sfreq", "_parent_callback_ctx":
            state.pop(stale, None)
        super().__setstate__(state)

    def _make_plan(self) -> Plan:
        """Check the parameters of the subclass, and give what they mean."""
        raise NotImplementedError

    def _learn(self, selection: Selection) -> None:
        """Set the fitted attributes of the subclass."""
        raise NotImplementedError

    def _describe_columns(self) -> list[Column]:
        """Say what each column of `transform` is."""
        raise NotImplementedError

    def _adapt_to(self, windows: Windows) -> None:
        """Set what the plan takes from the shape of the training windows."""

    def _with_learned_sds(self, plan: Plan) -> Plan:
        """Add to the plan the SDs that `fit` has learned, if it scales by them."""
        return plan

    def _learned_bounds(self) -> Floats:
        """Give the bound of each column where `fit` sets it, and NaN elsewhere."""
        return np.full(self._plan().n_columns, np.nan)

    def _kept(self, of_columns: Array) -> Array:
        """Keep, of the plan's columns, those that `transform` gives."""
        return of_columns

    def _fill_values(self) -> Floats | None:
        """Give, for each column, what stands where gaps leave no value, if not NaN."""
        return None

    def fit(self, X: Any, y: Any = None) -> "Self":
        """Check the parameters and the windows, and learn the little that is needed.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, as for `transform`.
        y : array-like, default=None
            Labels, which change no value. They bring a warning if the lengths of the
            windows alone predict them.

        Returns
        -------
        self : object
            The fitted estimator.
        """
        self._fit_or_restore(X, y)
        return self

    def fit_transform(self, X: Any, y: Any = None, **fit_params: Any) -> Floats:
        """Fit and transform, reading and checking the windows once.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, as for `transform`.
        y : array-like, default=None
            Labels, which change no value. They bring a warning if the lengths of the
            windows alone predict them.
        **fit_params : dict
            For the `fit` of a subclass.

        Returns
        -------
        features : ndarray of shape (n_windows, n_features)
            As from `transform`.
        """
        own, base = type(self), WindowTransformer
        if fit_params or own.fit is not base.fit or own.transform is not base.transform:
            return super().fit_transform(X, y, **fit_params)
        return self._compute(*self._fit_or_restore(X, y))

    def _fit_or_restore(self, X: Any, y: Any) -> tuple[Plan, Selection]:
        """Fit; if that fails, put the earlier fit back whole."""
        windows, before = as_windows(X), vars(self).copy()
        try:
            with self._warnings():
                plan, selection = self._prepare(X, windows)
                self._inspect(selection, plan, is_fit=True, y=y)
            return plan, selection
        except BaseException:
            self.__dict__.clear()
            self.__dict__.update(before)
            raise

    def _warnings(self) -> AbstractContextManager[None]:
        cache = self.cache
        return cache.holding_warnings() if isinstance(cache, SearchCache) else _AT_ONCE

    def _prepare(self, X: Any, windows: Windows) -> tuple[Plan, Selection]:
        """Do all of `fit` but the checks of the samples."""
        for stale in ("n_features_in_", "feature_names_in_"):
            self.__dict__.pop(stale, None)
        if windows.is_table:
            validate_data(self, X, skip_check_array=True)
        self._note_input(windows)
        self._adapt_to(windows)
        plan = self._plan()
        selection = self._select(windows, plan)
        self._learn(selection)
        return self._with_learned_sds(plan), selection

    def _note_input(self, windows: Windows) -> None:
        header, names = windows.header, self.channel_names
        if names is None:
            # Only Epochs name the columns, as programs rely on "ch0" for the others.
            numbered = [f"ch{channel}" for channel in range(windows.n_channels)]
            names = numbered if header.types is None else header.names
        labels = check_names(names, windows.n_channels)
        if self.channel_names is not None:
            labels = labels_for(header, labels)
        bads = () if header.bads is None else header.bads.any(axis=0)
        self.n_channels_in_ = windows.n_channels
        self.channel_names_ = np.array(labels, object)
        self._training_input = {
            "names": header.names,
            "types": header.types,
            "bads": tuple(np.flatnonzero(bads).tolist()),
            "rates": header.rates,
            "in_hertz": header.in_hertz,
            "lengths": (windows.shortest, windows.longest),
        }

    def transform(self, X: Any) -> Floats:
        """Compute the entropy of each window at each scale.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, with time last: shape (n_windows, n_channels, n_times), or
            (n_windows, n_times) for one channel, or a list of (n_channels, n_times)
            or (n_times,) arrays of any lengths.

        Returns
        -------
        features : ndarray of shape (n_windows, n_features)
            Channel by channel, or group by group, with scales innermost.
        """
        if not hasattr(self, "n_channels_in_"):  # the check is slow
            check_is_fitted(self)
        if (row := self._row_of_plain_window(X)) is not None:
            return self._kept(row)
        windows = as_windows(X)
        if windows.is_table and hasattr(self, "n_features_in_"):
            self._check_table(X)
        plan = self._with_learned_sds(self._plan())
        selection = self._select(windows, plan)
        with self._warnings():
            self._inspect(selection, plan)
        return self._compute(plan, selection)

    def _row_of_plain_window(self, X: Any) -> Floats | None:
        if type(X) is not np.ndarray or self.cache is not None or self.verbose:
            return None
        shapes = [(1, self.n_channels_in_, *X.shape[-1:])]
        if not hasattr(self, "feature_names_in_"):
            shapes.append((1, getattr(self, "n_features_in_", None)))
        if X.shape not in shapes:
            return None
        plan = self._with_learned_sds(self._plan())
        return plain_window.row_of(X, plan, getattr(self, "_training_input", {}))

    def _check_table(self, X: Any) -> None:
        is_plain = type(X) is np.ndarray and not hasattr(self, "feature_names_in_")
        if is_plain and X.shape[1] == self.n_features_in_:
            return
        try:
            validate_data(self, X, skip_check_array=True, reset=False)
        except ValueError as error:
            raise ValueError(
                f"{error} 2-D input must keep its columns; for windows of any length "
                "pass X[:, None, :]."
            ) from None

    def _compute(self, plan: Plan, selection: Selection) -> Floats:
        label = type(self).__name__ if self.verbose else None
        policy, bounds = getattr(self, "undefined", "bound"), self._learned_bounds
        context = bounds, self._names_in_use, self._is_tunable, self._fill_values
        with self._warnings():
            features = compute_features(plan, selection, self.n_jobs, self.cache, label)
            return self._kept(settle(features, policy, plan, selection, *context))

    def get_feature_names_out(self, input_features: Any = None) -> Array:
        """Name the columns by method, channel and scale, as in ``mse_ch0_s1``.

        Parameters
        ----------
        input_features : array-like of str, default=None
            Only checked against the columns of 2-D input seen in `fit`.

        Returns
        -------
        names : ndarray of str objects
            One name for each column of `transform`.
        """
        check_is_fitted(self)
        if input_features is not None and hasattr(self, "n_features_in_"):
            seen = getattr(self, "feature_names_in_", input_features)
            if not np.array_equal(seen, input_features):
                raise ValueError("input_features is not equal to feature_names_in_.")
            if len(input_features) != self.n_features_in_:
                raise ValueError(
                    "input_features should have length equal to the number of features "
                    f"({self.n_features_in_}), got {len(input_features)}."
                )
        return np.array([column.name for column in self._columns()], dtype=object)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.three_d_array = True
        tags.input_tags.allow_nan = self._omits
        return tags

    @property
    def _omits(self) -> bool:
        return isinstance(self.nan_policy, str) and self.nan_policy == "omit"

    def _columns(self) -> list[Column]:
        check_is_fitted(self)
        return self._describe_columns()

    def _training(self) -> TrainingInput:
        """Give what `fit` saw."""
        labels, are_given = tuple(self.channel_names_), self.channel_names is not None
        return TrainingInput(labels, are_given, **getattr(self, "_training_input", {}))

    def _channels(self) -> Any:
        """Give `channels` with indices in place of its names and types."""
        if self.channels is None:
            return None
        return resolve_channels(self._training(), self.channels)

    def _plan(self) -> Plan:
        """Check the parameters, and give what they mean."""
        if self.n_channels_in_ > _CHANNELS_REMEMBERED:
            return self._check_and_make_plan()
        return plans.remembered(self._plan_key(), self._check_and_make_plan)

    def _plan_key(self) -> Any:
        """Give all that `_make_plan` depends on."""
        cls: Any = type(self)
        given = self.n_channels_in_, self._channels(), *map(vars(self).get, _names(cls))
        return cls, plans.key_of(given)

    def _check_and_make_plan(self) -> Plan:
        check_choice("nan_policy", self.nan_policy, get_args(hints.NanPolicy))
        if not isinstance(self.verbose, bool):
            check_integer("verbose", self.verbose, low=0)
        if not (self.n_jobs is None or (is_integer(self.n_jobs) and self.n_jobs != 0)):
            raise ValueError(
                f"n_jobs must be None or an integer other than 0, got {self.n_jobs!r}."
            )
        if not (self.cache is None or isinstance(self.cache, FeatureCache)):
            raise ValueError(
                f"cache must be None or a FeatureCache, got {self.cache!r}. For a "
                "file, pass FeatureCache(path)."
            )
        return self._make_plan()

    def _select(self, windows: Windows, plan: Plan) -> Selection:
        """Find the channels in use, and check the windows against the limits."""
        channels = None
        if windows.header.names:
            channels = find_channels(self._training(), windows.header, plan.channels)
        if channels is None:
            if windows.n_channels != self.n_channels_in_:
                raise ValueError(
                    f"X has {windows.n_channels} channels, but {type(self).__name__} "
                    f"was fitted on {self.n_channels_in_}. Pass the same channels, in "
                    "shape (n_windows, n_channels, n_times), or fit again."
                    f"{windows.axis_hint}"
                )
            if not (plan.is_in_order and plan.n_channels == windows.n_channels):
                channels = np.array(plan.channels)
        plan.check_size(windows.longest)
        return Selection(windows, channels, self._omits)

    def _inspect(
        self, selection: Selection, plan: Plan, is_fit: bool = False, y: Any = None
    ) -> None:
        """Raise for a sample that is no number, and warn of what may mislead.

        In `fit` it also notes what `transform` will compare its windows with.
        """
        if not self._inspects:
            return selection.check()
        windows, assumptions = selection.windows, plan.assumptions
        seen = getattr(self, "_training_input", {})
        if isinstance(self.cache, SearchCache) and self.cache.skips_checks(
            plan, selection, None if is_fit else "sds" in seen
        ):
            return None
        if is_fit or not (
            selection.is_one_chunk
            and is_ordinary(
                selection.read(), windows.shortest, plan.channels, assumptions, seen
            )
        ):
            survey = Survey(selection, self._names_in_use(selection), assumptions)
            context = plan.channels, assumptions, self._training(), self._is_tunable
            seen.update(check_signals(survey, *context, is_fit, y))
        # Whoever has named the channels knows their axis.
        if windows.longest <= layout.MOST_CHANNELS and (
            self.channel_names is None or windows.is_table
        ):
            layout.check_axes(windows)
        if windows.header is not NO_HEADER:
            layout.check_rates(windows, *self._expected_rates())
            layout.check_marks(selection, is_function=windows.outer is not None)
            layout.check_types(selection, assumptions.same_units, self._is_tunable)
        return None

    def _names_in_use(self, selection: Selection) -> list[str]:
        names = selection.windows.header.names or self.channel_names_
        return selection.pick(np.asarray(names, object)).tolist()

    def _expected_rates(self) -> tuple[tuple[float, ...], bool]:
        """Give the rates of a parameter or else of `fit`, and whether they are Hz."""
        for method in self._plan().methods:
            if stated := getattr(method.coarse_graining, "sfreq", None):
                return (stated,), True
        training = self._training()
        return training.rates, training.in_hertz

    def _sampling_rate(self) -> float | None:
        """Give the rate in Hz, if the input of `fit` or else a parameter told it."""
        training = self._training()
        for rates, in_hertz in (
            (training.rates, training.in_hertz),
            self._expected_rates(),
        ):
            if len(rates) == 1 and in_hertz:
                return rates[0]
        return None
