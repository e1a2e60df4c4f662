"""Multiscale entropy as scikit-learn transformers."""

from skentropy import _exports, _moved, coarse_graining, datasets, decomposition
from skentropy._cache import FeatureCache
from skentropy._engine.undefined import UndefinedEntropyWarning
from skentropy._inspection.comparison import compare_conditions
from skentropy._inspection.display import EntropyProfileDisplay
from skentropy._inspection.methods import describe_methods
from skentropy._inspection.summary import ProfileSummary
from skentropy._inspection.tables import describe_features, to_long, to_xarray
from skentropy._model_selection.search import EntropyGridSearchCV
from skentropy._preprocessing.intervals import clean_intervals, read_intervals
from skentropy._preprocessing.joining import join_windows
from skentropy._preprocessing.surrogates import make_surrogates
from skentropy._preprocessing.windowing import make_windows
from skentropy._streaming.stream import EntropyStream
from skentropy._version import __version__
from skentropy._warnings import SignalWarning

__all__ = [
    "EntropyGridSearchCV",
    "EntropyProfileDisplay",
    "EntropyStream",
    "FeatureCache",
    "ProfileSummary",
    "SignalWarning",
    "UndefinedEntropyWarning",
    "__version__",
    "clean_intervals",
    "coarse_graining",
    "compare_conditions",
    "datasets",
    "decomposition",
    "describe_features",
    "describe_methods",
    "join_windows",
    "make_surrogates",
    "make_windows",
    "read_intervals",
    "to_long",
    "to_xarray",
]

_exports.add_estimators_and_functions(__name__)
_exports.report_public_modules(__name__)
_moved.keep_old_modules_importable()
