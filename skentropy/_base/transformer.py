"""The scikit-learn interface that all estimators share."""

from collections.abc import Hashable, Sequence
from dataclasses import field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.utils.validation import check_is_fitted, validate_data

from skentropy._base import memo
from skentropy._base.batch import Batch
from skentropy._base.records import Column, Intake
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice, check_integer, is_integer
from skentropy._engine.direct import directly, has_direct_way
from skentropy._engine.plan import Plan
from skentropy._engine.undefined import settle
from skentropy._estimators.declaration import declare
from skentropy._input.channels import check_names
from skentropy._input.checks import layout
from skentropy._input.checks.signals import Inspection, is_ordinary
from skentropy._input.checks.wording import Caller
from skentropy._input.naming import Known, labels_for
from skentropy._input.readers import as_windows
from skentropy._input.selection import NAN_POLICIES, Selection
from skentropy._input.windows import NO_HEADER, Windows
from skentropy._typing import Array, Floats, Ints

if TYPE_CHECKING:
    from typing_extensions import Self

_LAST = {"last": 2}
# Plans of more channels are too large to keep, and quick beside their work.
_CHANNELS_REMEMBERED = 1024


class Setup(NamedTuple):
    """What an estimator's parameters mean for the channels seen in `fit`."""

    plan: Plan
    #: The channels that the plan takes, in its order.
    used: list[int]
    #: The same as an array; None if they are all channels, in order.
    channels: Ints | None
    is_direct: bool

    @classmethod
    def of(cls, plan: Plan, used: list[int], n_channels: int) -> "Setup":
        """Put it together."""
        channels = None if used == [*range(n_channels)] else np.array(used)
        return cls(plan, used, channels, has_direct_way(plan))


def _stated_rate(plan: Plan) -> float | None:
    """Give the sampling rate that a coarse-graining was told, if any."""
    rates = (getattr(each.coarse_graining, "sfreq", None) for each in plan.methods)
    return next(filter(None, rates), None)


@declare
class WindowTransformer(TransformerMixin, BaseEstimator):
    """A subclass turns its parameters into a plan, and describes the plan's columns.

    Fitted state is plain data, so that pickles do not depend on the layers below.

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

    nan_policy: str = field(default="raise", metadata=_LAST)
    channels: Any = field(default=None, metadata=_LAST)
    channel_names: Sequence[str] | None = field(default=None, metadata=_LAST)
    cache: FeatureCache | None = field(default=None, metadata=_LAST)
    n_jobs: int | None = field(default=None, metadata=_LAST)
    verbose: int = field(default=0, metadata=_LAST)

    #: Whether messages may advise other values of `r`, `m`, `scales` and the like.
    _is_tunable = True
    # What the input of `fit` said. A plain function has none of it, and pickles of
    # 0.1.0 only the names.
    _input_names = _types = _bads = _sfreq = _lengths = None  # type: Any
    _rates, _in_hertz = (), True  # type: Any, bool
    #: False leaves out every check for a `SignalWarning`, so that they can be timed.
    _inspects = True

    def __setstate__(self, state: dict[str, Any]) -> None:
        state = dict(state)
        if "_epochs_names" in state:  # 0.1.0 had it under this name
            state["_input_names"] = state.pop("_epochs_names")
        super().__setstate__(state)

    def _build(self) -> Setup:
        """Check the parameters of the subclass, and give what they mean."""
        raise NotImplementedError

    def _learn(self, selection: Selection) -> None:
        """Set the fitted attributes of the subclass."""
        raise NotImplementedError

    def _describe_columns(self) -> list[Column]:
        raise NotImplementedError

    def _choose(self, windows: Windows) -> None:
        """Set what the plan takes from the shape of the training windows."""

    def _informed(self, plan: Plan) -> Plan:
        """Add to the plan what `fit` has learned."""
        return plan

    def _bounds(self) -> Floats:
        """Give the bound of each column where `fit` sets it, and NaN elsewhere."""
        return np.full(self._setup().plan.n_columns, np.nan)

    def _policy(self) -> str:
        """Say what becomes of undefined cells."""
        return "bound"

    def fit(self, X: Any, y: Any = None) -> "Self":
        """Check the parameters and the windows, and learn the little that is needed.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, as for `transform`.
        y : None
            Ignored.

        Returns
        -------
        self : object
            The fitted estimator.
        """
        self._fit_or_restore(X)
        return self

    def fit_transform(self, X: Any, y: Any = None, **fit_params: Any) -> Floats:
        """Fit and transform, reading and checking the windows once.

        Parameters
        ----------
        X : array-like, list of arrays or mne.Epochs
            Windows, as for `transform`.
        y : None
            Ignored.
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
        return self._compute(*self._fit_or_restore(X))

    def _fit_or_restore(self, X: Any) -> tuple[Plan, Selection]:
        windows, before = as_windows(X), self.__dict__.copy()
        try:
            return self._fit(X, windows)
        except BaseException:  # a refused fit leaves the earlier one whole
            self.__dict__.clear()
            self.__dict__.update(before)
            raise

    def _fit(self, X: Any, windows: Windows) -> tuple[Plan, Selection]:
        for stale in ("n_features_in_", "feature_names_in_"):
            self.__dict__.pop(stale, None)
        if windows.is_table:
            validate_data(self, X, skip_check_array=True)
        header, names = windows.header, self.channel_names
        if names is None:
            # Only Epochs name the columns, as programs rely on "ch0" for the others.
            numbered = [f"ch{channel}" for channel in range(windows.n_channels)]
            names = numbered if header.types is None else header.names
        self.n_channels_in_ = windows.n_channels
        labels = check_names(names, windows.n_channels)
        if self.channel_names is not None:
            labels = labels_for(header, labels)
        self.channel_names_ = np.array(labels, object)
        self._input_names, self._types = header.names, header.types
        self._bads = None
        if header.bads is not None:
            self._bads = tuple(np.flatnonzero(header.bads.any(axis=0)).tolist())
        self._rates, self._in_hertz = header.rates, header.in_hertz
        self._sfreq, self._lengths = windows.sfreq, (windows.shortest, windows.longest)
        self._choose(windows)
        setup = self._setup()
        selection = self._select(windows, setup)
        self._learn(selection)
        plan = self._informed(setup.plan)
        self._inspect(selection, plan, is_training=True)
        return plan, selection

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
        if "n_channels_in_" not in self.__dict__:  # the check is slow
            check_is_fitted(self)
        windows = as_windows(X)
        if windows.is_table and hasattr(self, "n_features_in_"):
            self._check_table(X)
        return self._transform(windows)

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

    def _transform(self, windows: Windows) -> Floats:
        setup = self._setup()
        if (value := self._directly(windows, setup)) is not None:
            return np.array([[value]])
        plan, selection = self._informed(setup.plan), self._select(windows, setup)
        self._inspect(selection, plan)
        return self._compute(plan, selection)

    def _directly(self, windows: Windows, setup: Setup) -> float | None:
        is_plain = self.cache is None and not self.verbose and self.n_channels_in_ == 1
        return directly(setup.plan, windows) if setup.is_direct and is_plain else None

    def _compute(self, plan: Plan, selection: Selection) -> Floats:
        label = type(self).__name__ if self.verbose else None
        features = Batch(plan, selection).features(self.n_jobs, self.cache, label)
        policy = self._policy()
        return settle(features, policy, plan, selection, self._bounds, self._is_tunable)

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

    def _intake(self) -> Intake:
        check_is_fitted(self)
        setup = self._setup()
        return Intake(
            tuple(setup.used),
            self._sfreq or _stated_rate(setup.plan),
            self._lengths,
            self.nan_policy,
            self._known(),
            self._expected_rates(setup.plan),
        )

    def _setup(self) -> Setup:
        """Check the parameters, and give what they mean."""
        if self.n_channels_in_ > _CHANNELS_REMEMBERED:
            return self._check_and_build()
        return memo.remembered(self._key(), self._check_and_build)

    def _key(self) -> Hashable:
        """Give all that `_build` depends on."""
        known = None if self.channels is None else self._known()
        return memo.parameters_of(self), self.n_channels_in_, known

    def _known(self) -> Known:
        names, are_given = tuple(self.channel_names_), self.channel_names is not None
        return Known(names, are_given, self._input_names, self._types, self._bads or ())

    def _channels(self) -> Any:
        """Give `channels` with indices in place of its names and types."""
        return None if self.channels is None else self._known().resolve(self.channels)

    def _check_and_build(self) -> Setup:
        check_choice("nan_policy", self.nan_policy, NAN_POLICIES)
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
        return self._build()

    def _select(self, windows: Windows, setup: Setup) -> Selection:
        """Find the channels in use, and check the windows against the limits."""
        channels = None
        if windows.header.names:
            channels = self._known().find(windows.header, setup.used)
        if channels is None:
            if windows.n_channels != self.n_channels_in_:
                raise ValueError(
                    f"X has {windows.n_channels} channels, but {type(self).__name__} "
                    f"was fitted on {self.n_channels_in_}. Pass the same channels, in "
                    "shape (n_windows, n_channels, n_times), or fit again."
                    f"{windows.axis_hint}"
                )
            channels = setup.channels
        setup.plan.check_size(windows.longest)
        return Selection(windows, channels, self._omits)

    def _inspect(
        self, selection: Selection, plan: Plan, is_training: bool = False
    ) -> None:
        """Raise for a sample that is no number, and warn of what may mislead."""
        if not self._inspects:
            return selection.check()
        windows, sensitivity = selection.windows, plan.sensitivity
        by_sd = sensitivity.own_sd or (is_training and sensitivity.learned_sd)
        if not (selection.is_one_chunk and is_ordinary(selection.read(), sensitivity)):
            caller = self._caller(selection)
            Inspection(selection, sensitivity, by_sd, caller).run()
        # Whoever has named the channels knows their axis.
        if windows.longest < layout.FEW_SAMPLES and (
            self.channel_names is None or windows.is_table
        ):
            layout.check_axes(windows)
        if windows.header is not NO_HEADER:
            layout.check_rates(windows, *self._expected_rates(plan))
            layout.check_marks(selection, is_function=windows.outer is not None)
        return None

    def _expected_rates(self, plan: Plan) -> tuple[tuple[float, ...], bool]:
        stated = _stated_rate(plan)
        return ((stated,), True) if stated else (self._rates, self._in_hertz)

    def _caller(self, selection: Selection) -> Caller:
        names = np.asarray(
            selection.windows.header.names or self.channel_names_, object
        )
        used = selection.pick(names).tolist()
        return Caller(used, hasattr(self, "r_mode"), selection.windows)
