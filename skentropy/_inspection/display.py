"""Plots of entropy against scale."""

import warnings
from collections.abc import Sequence
from typing import Any, Literal, get_args

import numpy as np
from sklearn.base import clone

from skentropy._checks import check_choice, check_real
from skentropy._input.readers import as_windows
from skentropy._input.windows import Windows
from skentropy._inspection.models import (
    curves_of,
    is_entropy_estimator,
    is_fitted,
    sampling_rate,
)
from skentropy._inspection.plots.heatmap import draw_heatmaps
from skentropy._inspection.plots.lines import draw_lines
from skentropy._inspection.plots.panels import pyplot
from skentropy._inspection.plots.profiles import Design, Profiles, scale_axis
from skentropy._preprocessing.signals import read_signals
from skentropy._preprocessing.surrogates import surrogate_maker
from skentropy._typing import Array, Floats
from skentropy._warnings import SignalWarning

Spread = Literal["std", "sem", "none"]
Kind = Literal["lines", "heatmap"]
_SPREADS, _KINDS = get_args(Spread), get_args(Kind)
_SURROGATE_NAMES = {"shuffle": "shuffled", "phase": "random phases", "iaaft": "IAAFT"}


def _surrogate_method(surrogates: Any) -> str | None:
    if surrogates is None or isinstance(surrogates, bool | np.bool_):
        return "shuffle" if surrogates else None
    return check_choice("surrogates", surrogates, _SURROGATE_NAMES)


def _places_in_use(fitted: Any, windows: Windows) -> list[int]:
    """Find the channels that an estimator reads; all, if they go by other names."""
    places, given = fitted._plan().channels, windows.channel_names
    if not given:
        return sorted(places)
    used = {fitted.channel_names_[place] for place in places}
    return [at for at, name in enumerate(given) if name in used or not used <= {*given}]


def _surrogate_features(
    fitted: Any, windows: Windows, method: str, random_state: Any
) -> Floats:
    make, surrogates = (
        surrogate_maker(method, random_state),
        list(read_signals(windows, [])),
    )
    # Other channels would cost time, and pull on the phases that all of them share.
    places = slice(None) if method == "shuffle" else _places_in_use(fitted, windows)
    for window in surrogates:
        window[places] = make(window[places])
    with warnings.catch_warnings():  # the windows themselves have brought them
        warnings.simplefilter("ignore", SignalWarning)
        return np.asarray(fitted.transform(Windows(surrogates, header=windows.header)))


def _as_marks(marks: Any, curves: list[list[Any]]) -> Any:
    if marks is None:
        return None
    names = [column.name for curve in curves for column in curve]
    if "p_value" in getattr(marks, "columns", ()):
        if not marks.index.isin(names).all():
            raise ValueError("marks has other features than the estimator gives.")
        marks = marks["p_value"].reindex(names) < 0.05
    marks, shape = np.asarray(marks), (len(curves), len(curves[0]))
    if marks.dtype != bool or marks.shape not in (shape, (len(names),)):
        raise ValueError(
            "marks must be a table of compare_conditions, or True and False of shape "
            f"{shape}, for the curves and scales; got {marks.dtype} of {marks.shape}."
        )
    return marks.reshape(shape)


class EntropyProfileDisplay:
    """Entropy against scale for each class, as lines or as maps of channel by scale.

    Make one with :meth:`from_estimator`.

    Parameters
    ----------
    profiles : ndarray of shape (n_windows, n_curves, n_scales)
        The entropies. NaN is left out of the means.
    scales : array-like of shape (n_scales,)
        Their scales.
    curve_names : sequence of str
        A name for each curve, which is a channel or a group of channels.
    y : array-like of shape (n_windows,), default=None
        Each window's class.
    surrogate_profiles : ndarray of shape (n_windows, n_curves, n_scales), default=None
        The entropies of the windows' surrogates.
    surrogates : {'shuffle', 'phase', 'iaaft'}, default='shuffle'
        How those were made.
    groups : array-like of shape (n_windows,), default=None
        Each window's subject.
    sfreq : float, default=None
        The sampling rate in Hz. A scale then stands for as many samples, unless there
        are `columns`.
    columns : list of lists, default=None
        The estimator's description of each curve and scale, which `from_estimator`
        passes on for the titles and the units.
    marks : array-like of bool of shape (n_curves, n_scales), default=None
        Where the classes differ.

    Attributes
    ----------
    figure_ : matplotlib Figure
        The figure.
    axes_ : ndarray of shape (n_panels,)
        The panels. Lines have one for each curve. Maps have one for each class, then
        the second class minus the first if there are two, then each class minus its
        surrogates; and all that again for each further measure or wavelet level.
    lines_ : ndarray of shape (n_curves, n_classes) or None
        The lines of the means, with the classes in sorted order.
    surrogate_lines_ : ndarray of shape (n_curves, n_classes) or None
        The dashed lines of the surrogates' means.
    images_ : ndarray of shape (n_panels,) or None
        The maps, in which NaN is grey.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import EntropyProfileDisplay, MultiscaleEntropy
    >>> from skentropy.datasets import make_pink_noise, make_white_noise
    >>> white = make_white_noise(5, n_times=2000, random_state=0)
    >>> pink = make_pink_noise(5, n_times=2000, random_state=1)
    >>> X, y = np.concatenate([white, pink]), ["white"] * 5 + ["1/f"] * 5
    >>> display = EntropyProfileDisplay.from_estimator(MultiscaleEntropy().fit(X), X, y)
    >>> display.lines_.shape
    (1, 2)
    >>> [panel.get_title() for panel in display.plot(kind="heatmap").axes_]
    ['1/f', 'white', 'white − 1/f']
    """

    # What a pickle of version 0.1.0 lacks.
    surrogates = "shuffle"
    groups = sfreq = columns = marks = None

    def __init__(
        self,
        profiles: Floats,
        *,
        scales: Sequence[int] | Array,
        curve_names: Sequence[str],
        y: Any = None,
        surrogate_profiles: Floats | None = None,
        surrogates: str = "shuffle",
        groups: Any = None,
        sfreq: Any = None,
        columns: Any = None,
        marks: Any = None,
    ) -> None:
        self.profiles = profiles
        self.scales = scales
        self.curve_names = curve_names
        self.y = y
        self.surrogate_profiles = surrogate_profiles
        self.surrogates = surrogates
        self.groups = groups
        self.sfreq = sfreq
        self.columns = columns
        self.marks = marks

    @classmethod
    def from_estimator(
        cls,
        estimator: Any,
        X: Any,
        y: Any = None,
        *,
        groups: Any = None,
        sfreq: float | None = None,
        surrogates: bool | str = False,
        random_state: Any = None,
        marks: Any = None,
        kind: Kind = "lines",
        spread: Spread = "std",
        ax: Any = None,
    ) -> "EntropyProfileDisplay":
        """Compute the profiles of some windows, and plot them.

        Parameters
        ----------
        estimator : estimator
            One of skentropy's entropy estimators. If it is not fitted, a clone is.
        X : array-like, list of arrays or mne.Epochs
            The windows.
        y : array-like of shape (n_windows,), default=None
            Each window's class.
        groups : array-like of shape (n_windows,), default=None
            Each window's subject. A subject's windows of one class are averaged first,
            so that the mean and the spread count subjects.
        sfreq : float, default=None
            The sampling rate in Hz; None for that of the Epochs, if any. With a rate
            the axis is in seconds, or for bands in Hz, at their geometric centres.
        surrogates : bool or {'shuffle', 'phase', 'iaaft'}, default=False
            Adds a surrogate of each window, as by :func:`make_surrogates`. True means
            'shuffle'.
        random_state : int, RandomState or Generator, default=None
            Seeds the surrogates.
        marks : DataFrame or array-like of bool, default=None
            The scales to mark: those with a `p_value` below 0.05 in a table of
            :func:`compare_conditions`, or those that are True in an array with an entry
            for each feature. Lines get a star below them, and maps a dot.
        kind : {'lines', 'heatmap'}, default='lines'
            A panel for each curve, or for many channels a map for each class.
        spread : {'std', 'sem', 'none'}, default='std'
            The band about a line: one standard deviation, or one standard error.
        ax : matplotlib Axes or array of them, default=None
            One for each panel. None makes a new figure, whose panels share their axes.

        Returns
        -------
        display : EntropyProfileDisplay
            The plot and its data.
        """
        pyplot()
        check_choice("kind", kind, _KINDS)
        check_choice("spread", spread, _SPREADS)
        method = _surrogate_method(surrogates)
        if not is_entropy_estimator(estimator):
            raise TypeError(
                "estimator must be one of skentropy's entropy estimators, got "
                f"{type(estimator).__name__}. Of a Pipeline, pass that step: model[0]."
            )
        windows = as_windows(X)
        Design(y, groups, len(windows))  # refuses bad labels before the long work
        if not is_fitted(estimator):
            estimator = clone(estimator).fit(X)
        rate = sampling_rate(estimator, windows.sfreq if sfreq is None else sfreq)
        curves = curves_of(estimator)
        shape = len(windows), len(curves), -1
        display = cls(
            np.asarray(estimator.transform(X)).reshape(shape),
            scales=tuple(column.scale for column in curves[0]),
            curve_names=[curve[0].curve for curve in curves],
            y=y,
            groups=groups,
            sfreq=rate,
            columns=curves,
            marks=_as_marks(marks, curves),
        )
        if method:
            features = _surrogate_features(estimator, windows, method, random_state)
            display.surrogates, display.surrogate_profiles = (
                method,
                features.reshape(shape),
            )
        return display.plot(ax, kind=kind, spread=spread)

    def plot(
        self, ax: Any = None, *, kind: Kind = "lines", spread: Spread = "std"
    ) -> "EntropyProfileDisplay":
        """Draw the stored profiles.

        Parameters
        ----------
        ax : matplotlib Axes or array of them, default=None
            One for each panel. None makes a new figure, whose panels share their axes.
        kind : {'lines', 'heatmap'}, default='lines'
            A panel for each curve, or for many channels a map for each class.
        spread : {'std', 'sem', 'none'}, default='std'
            The band about a line: one standard deviation, or one standard error.

        Returns
        -------
        display : EntropyProfileDisplay
            This display.
        """
        check_choice("kind", kind, _KINDS)
        shown = self._reduced(check_choice("spread", spread, _SPREADS))
        self.lines_: Any = None
        self.surrogate_lines_: Any = None
        self.images_: Any = None
        if kind == "lines":
            self.axes_, self.lines_, self.surrogate_lines_ = draw_lines(shown, ax)
        else:
            self.axes_, self.images_ = draw_heatmaps(shown, ax)
        self.figure_ = self.axes_[0].figure
        return self

    def _reduced(self, spread: str) -> Profiles:
        channels, measures = self.curve_names, ["entropy"] * len(self.curve_names)
        spans: Any = self.scales
        bands: Any = None
        if self.columns:
            channels = [  # a name that the user has changed stands
                curve[0].channel if name == curve[0].curve else name
                for name, curve in zip(self.curve_names, self.columns, strict=True)
            ]
            measures = [curve[0].measure for curve in self.columns]
            spans, bands = zip(
                *((c.span, c.band) for c in self.columns[0]), strict=True
            )
            spans, bands = (None if None in each else each for each in (spans, bands))
        rate = self.sfreq
        rate = None if rate is None else check_real("sfreq", rate, 0, above_low=True)
        axis = scale_axis(self.scales, spans, bands, rate)
        order = np.argsort(axis.values)

        design = Design(self.y, self.groups, len(self.profiles))
        profiles, surrogates = (
            np.asarray(self.profiles)[..., order],
            self.surrogate_profiles,
        )
        return Profiles(
            axis._replace(values=axis.values[order]),
            design.classes,
            channels,
            measures,
            design.means(profiles),
            None if spread == "none" else design.spreads(profiles, spread),
            None
            if surrogates is None
            else design.means(np.asarray(surrogates)[..., order]),
            _SURROGATE_NAMES[
                check_choice("surrogates", self.surrogates, _SURROGATE_NAMES)
            ],
            None if self.marks is None else np.asarray(self.marks, bool)[:, order],
        )
