# Written by `python -m tests.stub`.
"""Multiscale entropy as scikit-learn transformers."""

from collections.abc import Sequence
from skentropy import coarse_graining
from skentropy import datasets
from skentropy import decomposition
from skentropy._base import hints
from skentropy._cache import FeatureCache
from skentropy._engine.undefined import UndefinedEntropyWarning
from skentropy._features.features import EntropyFeatures as _EntropyFeatures
from skentropy._features.features import Preset
from skentropy._inspection.comparison import compare_conditions
from skentropy._inspection.display import EntropyProfileDisplay
from skentropy._inspection.methods import describe_methods
from skentropy._inspection.summary import ProfileSummary
from skentropy._inspection.tables import describe_features
from skentropy._inspection.tables import to_long
from skentropy._inspection.tables import to_xarray
from skentropy._measures.approximate import MultiscaleApproximateEntropy as _MultiscaleApproximateEntropy
from skentropy._measures.attention import MultiscaleAttentionEntropy as _MultiscaleAttentionEntropy
from skentropy._measures.bubble import MultiscaleBubbleEntropy as _MultiscaleBubbleEntropy
from skentropy._measures.cosine import MultiscaleCosineSimilarityEntropy as _MultiscaleCosineSimilarityEntropy
from skentropy._measures.cosine import MultivariateMultiscaleCosineSimilarityEntropy as _MultivariateMultiscaleCosineSimilarityEntropy
from skentropy._measures.cross import MultiscaleCrossApproximateEntropy as _MultiscaleCrossApproximateEntropy
from skentropy._measures.cross import MultiscaleCrossSampleEntropy as _MultiscaleCrossSampleEntropy
from skentropy._measures.differential import MultiscaleDifferentialEntropy as _MultiscaleDifferentialEntropy
from skentropy._measures.differential import Reference
from skentropy._measures.dispersion import MultiscaleDispersionEntropy as _MultiscaleDispersionEntropy
from skentropy._measures.dispersion import MultivariateMultiscaleDispersionEntropy as _MultivariateMultiscaleDispersionEntropy
from skentropy._measures.distribution import MultiscaleDistributionEntropy as _MultiscaleDistributionEntropy
from skentropy._measures.distribution import MultivariateMultiscaleDistributionEntropy as _MultivariateMultiscaleDistributionEntropy
from skentropy._measures.diversity import MultiscaleDiversityEntropy as _MultiscaleDiversityEntropy
from skentropy._measures.diversity import VariationalEmbeddingMultiscaleDiversityEntropy as _VariationalEmbeddingMultiscaleDiversityEntropy
from skentropy._measures.fuzzy import Membership
from skentropy._measures.fuzzy import MultiscaleFuzzyEntropy as _MultiscaleFuzzyEntropy
from skentropy._measures.fuzzy import MultivariateMultiscaleFuzzyEntropy as _MultivariateMultiscaleFuzzyEntropy
from skentropy._measures.increment import MultiscaleIncrementEntropy as _MultiscaleIncrementEntropy
from skentropy._measures.information import Kind
from skentropy._measures.information import MultiscaleMutualInformation as _MultiscaleMutualInformation
from skentropy._measures.information import MultiscaleTransferEntropy as _MultiscaleTransferEntropy
from skentropy._measures.irreversibility import MultiscaleTimeIrreversibility as _MultiscaleTimeIrreversibility
from skentropy._measures.modes import AdaptiveMultiscaleEntropy as _AdaptiveMultiscaleEntropy
from skentropy._measures.modes import Direction
from skentropy._measures.modes import IntrinsicModeEntropy as _IntrinsicModeEntropy
from skentropy._measures.modes import MEMDMultiscaleEntropy as _MEMDMultiscaleEntropy
from skentropy._measures.modes import Stop
from skentropy._measures.multivariate import MultivariateMultiscaleEntropy as _MultivariateMultiscaleEntropy
from skentropy._measures.multivariate import MultivariateRefinedCompositeMultiscaleEntropy as _MultivariateRefinedCompositeMultiscaleEntropy
from skentropy._measures.parsing import MultiscaleCompressionEntropy as _MultiscaleCompressionEntropy
from skentropy._measures.parsing import MultiscaleLempelZivComplexity as _MultiscaleLempelZivComplexity
from skentropy._measures.permutation import MultiscalePermutationEntropy as _MultiscalePermutationEntropy
from skentropy._measures.permutation import MultivariateMultiscalePermutationEntropy as _MultivariateMultiscalePermutationEntropy
from skentropy._measures.permutation import Weights
from skentropy._measures.phase import MultiscalePhaseEntropy as _MultiscalePhaseEntropy
from skentropy._measures.power import MultiscaleLogCovariance as _MultiscaleLogCovariance
from skentropy._measures.power import MultiscaleLogPower as _MultiscaleLogPower
from skentropy._measures.sample import CompositeMultiscaleEntropy as _CompositeMultiscaleEntropy
from skentropy._measures.sample import GeneralizedMultiscaleEntropy as _GeneralizedMultiscaleEntropy
from skentropy._measures.sample import HierarchicalEntropy as _HierarchicalEntropy
from skentropy._measures.sample import ModifiedMultiscaleEntropy as _ModifiedMultiscaleEntropy
from skentropy._measures.sample import MultiscaleEntropy as _MultiscaleEntropy
from skentropy._measures.sample import RefinedCompositeMultiscaleEntropy as _RefinedCompositeMultiscaleEntropy
from skentropy._measures.sample import RefinedMultiscaleEntropy as _RefinedMultiscaleEntropy
from skentropy._measures.slope import MultiscaleSlopeEntropy as _MultiscaleSlopeEntropy
from skentropy._measures.spectral import MultiscaleSpectralEntropy as _MultiscaleSpectralEntropy
from skentropy._measures.svd import MultiscaleSVDEntropy as _MultiscaleSVDEntropy
from skentropy._measures.symbolic import MultiscaleSymbolicEntropy as _MultiscaleSymbolicEntropy
from skentropy._measures.variational import VariationalEmbeddingMultiscaleEntropy as _VariationalEmbeddingMultiscaleEntropy
from skentropy._measures.wavelet import WaveletMultiscaleEntropy as _WaveletMultiscaleEntropy
from skentropy._model_selection.search import EntropyGridSearchCV
from skentropy._preprocessing.intervals import clean_intervals
from skentropy._preprocessing.intervals import read_intervals
from skentropy._preprocessing.joining import join_windows
from skentropy._preprocessing.surrogates import make_surrogates
from skentropy._preprocessing.windowing import make_windows
from skentropy._streaming.stream import EntropyStream
from skentropy._version import __version__
from skentropy._warnings import SignalWarning
from typing import Any
from typing import Literal

__all__ = [
    "AdaptiveMultiscaleEntropy",
    "CompositeMultiscaleEntropy",
    "EntropyFeatures",
    "EntropyGridSearchCV",
    "EntropyProfileDisplay",
    "EntropyStream",
    "FeatureCache",
    "GeneralizedMultiscaleEntropy",
    "HierarchicalEntropy",
    "IntrinsicModeEntropy",
    "MEMDMultiscaleEntropy",
    "ModifiedMultiscaleEntropy",
    "MultiscaleApproximateEntropy",
    "MultiscaleAttentionEntropy",
    "MultiscaleBubbleEntropy",
    "MultiscaleCompressionEntropy",
    "MultiscaleCosineSimilarityEntropy",
    "MultiscaleCrossApproximateEntropy",
    "MultiscaleCrossSampleEntropy",
    "MultiscaleDifferentialEntropy",
    "MultiscaleDispersionEntropy",
    "MultiscaleDistributionEntropy",
    "MultiscaleDiversityEntropy",
    "MultiscaleEntropy",
    "MultiscaleFuzzyEntropy",
    "MultiscaleIncrementEntropy",
    "MultiscaleLempelZivComplexity",
    "MultiscaleLogCovariance",
    "MultiscaleLogPower",
    "MultiscaleMutualInformation",
    "MultiscalePermutationEntropy",
    "MultiscalePhaseEntropy",
    "MultiscaleSVDEntropy",
    "MultiscaleSlopeEntropy",
    "MultiscaleSpectralEntropy",
    "MultiscaleSymbolicEntropy",
    "MultiscaleTimeIrreversibility",
    "MultiscaleTransferEntropy",
    "MultivariateMultiscaleCosineSimilarityEntropy",
    "MultivariateMultiscaleDispersionEntropy",
    "MultivariateMultiscaleDistributionEntropy",
    "MultivariateMultiscaleEntropy",
    "MultivariateMultiscaleFuzzyEntropy",
    "MultivariateMultiscalePermutationEntropy",
    "MultivariateRefinedCompositeMultiscaleEntropy",
    "ProfileSummary",
    "RefinedCompositeMultiscaleEntropy",
    "RefinedMultiscaleEntropy",
    "SignalWarning",
    "UndefinedEntropyWarning",
    "VariationalEmbeddingMultiscaleDiversityEntropy",
    "VariationalEmbeddingMultiscaleEntropy",
    "WaveletMultiscaleEntropy",
    "__version__",
    "approximate_entropy",
    "attention_entropy",
    "bubble_entropy",
    "clean_intervals",
    "coarse_graining",
    "compare_conditions",
    "compression_entropy",
    "cosine_similarity_entropy",
    "cross_approximate_entropy",
    "cross_sample_entropy",
    "datasets",
    "decomposition",
    "describe_features",
    "describe_methods",
    "differential_entropy",
    "dispersion_entropy",
    "distribution_entropy",
    "diversity_entropy",
    "fuzzy_entropy",
    "increment_entropy",
    "join_windows",
    "lempel_ziv_complexity",
    "make_surrogates",
    "make_windows",
    "multivariate_cosine_similarity_entropy",
    "multivariate_dispersion_entropy",
    "multivariate_distribution_entropy",
    "multivariate_fuzzy_entropy",
    "multivariate_permutation_entropy",
    "multivariate_sample_entropy",
    "mutual_information",
    "permutation_entropy",
    "phase_entropy",
    "read_intervals",
    "sample_entropy",
    "slope_entropy",
    "spectral_entropy",
    "svd_entropy",
    "symbolic_entropy",
    "time_irreversibility",
    "to_long",
    "to_xarray",
    "transfer_entropy",
    "variational_embedding_diversity_entropy",
    "variational_embedding_entropy",
    "variational_embedding_sample_entropy",
]

class AdaptiveMultiscaleEntropy(_AdaptiveMultiscaleEntropy):
    r"""Adaptive multiscale entropy: a curve per channel, on scales that line up.

    The standardised channels are decomposed jointly into :math:`J` components. The
    value is each channel's sample entropy, :math:`\ln(B/A)`, of :math:`c_s + \dots +
    c_J`, or of :math:`c_1 + \dots + c_{J-s+1}` from coarse to fine. Scales past
    :math:`J` repeat scale :math:`J`, so the width is fixed.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    stop : {'threshold', 's_number'}, default='threshold'
        When to stop sifting; see :func:`skentropy.decomposition.emd`.
    n_stable_sifts : int, default=4
        The S of 's_number'.
    max_sifts : int, default=1000
        The most sifts for one mode.
    direction : {'fine_to_coarse', 'coarse_to_fine'}, default='fine_to_coarse'
        Whether rising scales drop the fastest components or the slowest.
    n_modes : int, default=None
        Keep only the first so many components, which removes trends. None keeps all.
    n_directions : int, default=64
        The number of projections; see :func:`skentropy.decomposition.memd`.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Hu and Liang, "Adaptive multiscale entropy analysis of multivariate neural data",
    IEEE Transactions on Biomedical Engineering 59, 12–15, 2012.

    Examples
    --------
    >>> from skentropy import AdaptiveMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> AdaptiveMultiscaleEntropy(scales=2).fit_transform(X).round(2)
    array([[2.49, 1.48, 2.49, 1.54]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', stop: Stop='threshold', n_stable_sifts: hints.Integer=4, max_sifts: hints.Integer=1000, direction: Direction='fine_to_coarse', n_modes: hints.Integer | None=None, n_directions: hints.Integer=64, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class CompositeMultiscaleEntropy(_CompositeMultiscaleEntropy):
    r"""Composite multiscale entropy (CMSE), also published as short-time MSE.

    Sample entropy, averaged over the block means from each offset :math:`k`:

    .. math:: \mathrm{CMSE}(s) = \frac{1}{s} \sum_{k=0}^{s-1} \ln (B_k / A_k).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Wu, Wu, Lin, Wang and Lee, "Time series analysis using composite multiscale
    entropy", Entropy 15, 1069–1084, 2013, doi:10.3390/e15031069.

    Examples
    --------
    >>> from skentropy import CompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> CompositeMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.16, 1.92]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class EntropyFeatures(_EntropyFeatures):
    r"""Features for classifying signals, with nothing to tune.

    Several measures are taken of several series of each channel: frequency bands and
    their envelopes, increments, moving averages and block SDs. Channels of one type
    also give their mean spectra and their covariance. `fit` chooses all this from the
    number of channels and the median window length, and sees no label.

    Many columns are log powers, or differential entropies,

    .. math:: h = \tfrac{1}{2} \ln (2 \pi e \, \sigma^2),

    which for a band is half its log power, but for a constant. Others say how regular
    a series is, whatever its size. A column is named by measure, channel and series, as
    in ``attention_ch0_band3``, and ``ch0..ch18`` is a mean over channels.
    :func:`describe_features` gives the frequencies in Hz.

    Every value is finite on a window of at least half the median length, and at least
    64 samples. A dead channel gives bounds, with an `UndefinedEntropyWarning`. With
    gaps, the length that counts is that of the longest stretch, and the columns of
    several channels have a gap wherever any of them has. Where gaps leave no value,
    'broad' fills one in and warns, and the other presets give NaN.

    Parameters
    ----------
    preset : {'auto', 'broad', 'fast', 'standard', 'full'}, default='auto'
        Which measures and series. 'standard' has no narrow bands, envelopes,
        irreversibility or covariances. 'fast' has no bands at all. 'full' adds every
        other entropy of one channel to 'standard', for use with a selector. These four
        never change. 'auto' is the best of the release, now 'broad', and may move; a
        fitted model keeps its plan for good.
    amplitude : bool, default=True
        Whether to keep what depends on the signal's size. Pass False for sensors of
        unknown gain: scaling any channel then changes nothing.
    columns : list of str, default=None
        The names of the only columns to compute, in the order wanted; None for all.
        :meth:`subset` sets this.
    n_times : int or pair of int, default=None
        The length to plan for, so that all training sets give the same columns. A pair
        is as in `n_times_`. None takes it from the windows in `fit`.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    estimators_ : list of estimators
        Ordinary fitted estimators, whose columns side by side are the result, or
        include those of a subset. They say what to cite for any column, and can compute
        it alone.
    preset_ : str
        The preset in use, which is never 'auto'.
    n_times_ : pair of int
        The median of the longest stretch without a gap: in one channel, and in all at
        once.
    fill_values_ : ndarray of shape (n_features,)
        Of 'broad' under ``nan_policy='omit'``, what stands where gaps leave no value:
        the column's median over up to 25 windows of `fit`, or 0 if none had a value.

    References
    ----------
    Those of the estimators in `estimators_`. The choice of them is skentropy's own.

    Examples
    --------
    >>> from skentropy import EntropyFeatures
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(5, n_channels=2, n_times=2048, random_state=0)
    >>> features = EntropyFeatures().fit(X)
    >>> features.transform(X).shape
    (5, 523)
    >>> features.get_feature_names_out()[:3].tolist()
    ['differential_ch0_scale1', 'differential_ch1_scale1', 'differential_ch0_band1']
    """
    def __init__(self, preset: Preset='auto', *, amplitude: bool=True, columns: Sequence[str] | None=None, n_times: hints.Integer | tuple[int, int] | None=None, nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class GeneralizedMultiscaleEntropy(_GeneralizedMultiscaleEntropy):
    r"""Generalized multiscale entropy: the complexity of a signal's volatility.

    Sample entropy, :math:`\ln(B/A)`, of a central moment of each block of the
    standardised signal, :math:`\sum_i (z_i - \bar z)^k / (s - 1)`. Scales start at 2.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    moment : int, default=2
        The order :math:`k` of the moment, from 2, the variance, to 10.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Costa and Goldberger, "Generalized multiscale entropy analysis: application to
    quantifying the complex volatility of human heartbeat time series", Entropy 17,
    1197–1203, 2015, doi:10.3390/e17031197.

    Examples
    --------
    >>> from skentropy import GeneralizedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> GeneralizedMultiscaleEntropy(scales=4).fit_transform(X).round(2)
    array([[1.7 , 1.94, 1.99]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', moment: hints.Integer=2, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class HierarchicalEntropy(_HierarchicalEntropy):
    r"""Hierarchical entropy, which looks at high frequencies as well as low.

    Sample entropy, :math:`\ln(B/A)`, of each node of a tree. Node 1 is the signal;
    node :math:`k` has the children :math:`2k`, the means of its consecutive pairs, and
    :math:`2k + 1`, half their differences. The nodes take the place of scales.

    Parameters
    ----------
    levels : int, default=4
        The depth of the tree, at most 12, which gives nodes 1 to ``2**levels - 1``.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Jiang, Peng and Xu, "Hierarchical entropy analysis for biological signals", Journal
    of Computational and Applied Mathematics 236, 728–742, 2011,
    doi:10.1016/j.cam.2011.06.007.

    Examples
    --------
    >>> from skentropy import HierarchicalEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> HierarchicalEntropy(levels=2).fit_transform(X).round(2)
    array([[2.49, 2.19, 2.13]])
    """
    def __init__(self, levels: hints.Integer=4, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class IntrinsicModeEntropy(_IntrinsicModeEntropy):
    r"""Intrinsic mode entropy, which trends reach only at the last scales.

    Sample entropy, :math:`\ln(B/A)`, of :math:`\mathrm{IMF}_1 + \dots + \mathrm{IMF}_s`
    from each channel's empirical mode decomposition. Scales past the last component
    repeat the whole signal, so the width is fixed.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    stop : {'threshold', 's_number'}, default='threshold'
        When to stop sifting; see :func:`skentropy.decomposition.emd`.
    n_stable_sifts : int, default=4
        The S of 's_number'.
    max_sifts : int, default=1000
        The most sifts for one mode.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Amoud, Snoussi, Hewson, Doussot and Duchêne, "Intrinsic mode entropy for nonlinear
    discriminant analysis", IEEE Signal Processing Letters 14, 297–300, 2007.

    Examples
    --------
    >>> from skentropy import IntrinsicModeEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> IntrinsicModeEntropy(scales=3).fit_transform(X).round(2)
    array([[1.33, 2.32, 2.41]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', stop: Stop='threshold', n_stable_sifts: hints.Integer=4, max_sifts: hints.Integer=1000, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MEMDMultiscaleEntropy(_MEMDMultiscaleEntropy):
    r"""MEMD-enhanced multivariate multiscale entropy, whose scales keep their length.

    The standardised channels are decomposed jointly into :math:`J` components. The
    value is the multivariate sample entropy, :math:`\ln(B/A)`, of :math:`c_s + \dots +
    c_J`, or of :math:`c_1 + \dots + c_{J-s+1}` from coarse to fine. Scales past
    :math:`J` repeat scale :math:`J`, so the width is fixed.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    method : {'full', 'naive'}, default='full'
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    stop : {'threshold', 's_number'}, default='threshold'
        When to stop sifting; see :func:`skentropy.decomposition.emd`.
    n_stable_sifts : int, default=4
        The S of 's_number'.
    max_sifts : int, default=1000
        The most sifts for one mode.
    direction : {'fine_to_coarse', 'coarse_to_fine'}, default='fine_to_coarse'
        Whether rising scales drop the fastest components or the slowest.
    n_modes : int, default=None
        Keep only the first so many components, which removes trends. None keeps all.
    n_directions : int, default=64
        The number of projections; see :func:`skentropy.decomposition.memd`.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Ahmed, Rehman, Looney, Rutkowski and Mandic, "Dynamical complexity of human
    responses: a multivariate data-adaptive framework", Bulletin of the Polish Academy
    of Sciences: Technical Sciences 60, 433–445, 2012.

    Examples
    --------
    >>> from skentropy import MEMDMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MEMDMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.23, 0.82, 0.55]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integers=2, delay: hints.Integers=1, r: float=0.15, r_mode: hints.RadiusMode='window', method: hints.MultivariateMethod='full', stop: Stop='threshold', n_stable_sifts: hints.Integer=4, max_sifts: hints.Integer=1000, direction: Direction='fine_to_coarse', n_modes: hints.Integer | None=None, n_directions: hints.Integer=64, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class ModifiedMultiscaleEntropy(_ModifiedMultiscaleEntropy):
    r"""Modified multiscale entropy, for short series: moving averages keep the length.

    Sample entropy, :math:`\ln(B/A)`, of the :math:`N - s + 1` running means of
    :math:`s` samples, at delay :math:`s d`, over pairs at least :math:`s` apart.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Wu, Wu, Lee and Lin, "Modified multiscale entropy for short-term time series
    analysis", Physica A 392, 5865–5873, 2013, doi:10.1016/j.physa.2013.07.075.

    Examples
    --------
    >>> from skentropy import ModifiedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> ModifiedMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.15, 1.92]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleApproximateEntropy(_MultiscaleApproximateEntropy):
    r"""Multiscale approximate entropy, the forerunner of sample entropy.

    With :math:`C^k_i` the share of all templates of length :math:`k` that match
    template :math:`i`, itself included, and :math:`\Phi(k)` the mean of
    :math:`\ln C^k_i`,

    .. math:: \mathrm{ApEn} = \Phi(m) - \Phi(m + 1).

    It is always defined, but too low on short series, where it can be negative.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Pincus, "Approximate entropy as a measure of system complexity", Proceedings of the
    National Academy of Sciences 88, 2297–2301, 1991, doi:10.1073/pnas.88.6.2297.

    Examples
    --------
    >>> from skentropy import MultiscaleApproximateEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleApproximateEntropy(scales=3).fit_transform(X).round(2)
    array([[1.86, 1.72, 1.57]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleAttentionEntropy(_MultiscaleAttentionEntropy):
    r"""Multiscale attention entropy: how varied the intervals between peaks are.

    Four histograms :math:`p^k` hold the intervals from each local maximum, and from
    each local minimum, to the next maximum and to the next minimum:

    .. math:: \mathrm{AttnEn} = -\frac{1}{4} \sum_{k=1}^{4} \sum_t p^k_t \ln p^k_t.

    It has nothing to tune, and needs four samples. Our reading: a plateau counts once,
    at its middle, unless it touches an end, and an empty histogram adds 0.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Yang, Choudhary, Rahardja and Fränti, "Classification of interbeat interval
    time-series using attention entropy", IEEE Transactions on Affective Computing,
    2020.

    Examples
    --------
    >>> from skentropy import MultiscaleAttentionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleAttentionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.12, 1.04, 1.13]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleBubbleEntropy(_MultiscaleBubbleEntropy):
    r"""Multiscale bubble entropy, from the swaps that would sort each template.

    With :math:`p^k_n` the share of templates of length :math:`k` that have :math:`n`
    pairs in falling order, and :math:`R(k) = -\ln \sum_n (p^k_n)^2`,

    .. math:: \mathrm{BubbEn} = \big(R(m + 1) - R(m)\big) \Big/ \ln \frac{m + 1}{m - 1}.

    It has no tolerance, and can be negative. Ties do not swap (our reading).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=10
        The number of samples in the shorter templates, from 2.
    delay : int, default=1
        The steps between the samples of a template.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Manis, Aktaruzzaman and Sassi, "Bubble entropy: an entropy almost free of
    parameters", IEEE Transactions on Biomedical Engineering 64, 2711–2718, 2017,
    doi:10.1109/TBME.2017.2664105.

    Examples
    --------
    >>> from skentropy import MultiscaleBubbleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleBubbleEntropy(scales=3).fit_transform(X).round(2)
    array([[0.72, 0.67, 0.64]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=10, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleCompressionEntropy(_MultiscaleCompressionEntropy):
    r"""Multiscale compression entropy: how little a sliding window can compress.

    The standardised samples are rounded to whole steps. A phrase is the longest short
    run of these that also starts shortly before, and one more. With :math:`C` phrases
    in :math:`N` samples,

    .. math:: H_c = C / N,

    from ``1 / (buffer + 1)`` to 1, or 0 for a flat series. All details are our reading.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    window : int, default=7
        How many samples back a copy may start.
    buffer : int, default=3
        The longest copy.
    step : float, default=0.5
        The step to which samples are rounded, in SDs.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Baumert, Baier, Haueisen, Wessel, Meyerfeldt, Schirdewan and Voss, "Forecasting of
    life threatening arrhythmias using the compression entropy of heart rate", Methods
    of Information in Medicine, 2004.

    Examples
    --------
    >>> from skentropy import MultiscaleCompressionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleCompressionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.57, 0.5 , 0.46]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', sd_mode: hints.SDMode='window', window: hints.Integer=7, buffer: hints.Integer=3, step: float=0.5, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleCosineSimilarityEntropy(_MultiscaleCosineSimilarityEntropy):
    r"""Multiscale cosine similarity entropy, which rises with self-correlation.

    The channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    templates at an angle of at most :math:`\pi r`, where zero vectors match nothing,

    .. math:: \mathrm{CSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float or 'auto', default='auto'
        The largest angle of a match, as a fraction of :math:`\pi`. On :math:`p`
        channels 'auto' is :math:`0.47 - 0.4 \, p^{-0.71}`, which is 0.07 for one.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Chanwimalueang and Mandic, "Cosine similarity entropy: self-correlation-based
    complexity analysis of dynamical systems", Entropy 19, 652, 2017,
    doi:10.3390/e19120652.

    Examples
    --------
    >>> from skentropy import MultiscaleCosineSimilarityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleCosineSimilarityEntropy(scales=3).fit_transform(X).round(2)
    array([[0.37, 0.36, 0.36]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float | Literal['auto']='auto', undefined: hints.UndefinedPolicy='bound', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleCrossApproximateEntropy(_MultiscaleCrossApproximateEntropy):
    r"""Multiscale cross-approximate entropy of one channel against another.

    Both channels are standardised. With :math:`C^k_i` the share of the second's
    templates of length :math:`k` that match template :math:`i` of the first, and
    :math:`\Phi(k)` the mean of :math:`\ln C^k_i`, the value is
    :math:`\Phi(m) - \Phi(m + 1)`. A template with no match counts as having one (our
    reading). For both directions, list both in `channels`.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of pairs, default=None
        The indices or names of the channels of which to take every pair, earlier
        channel first, or the pairs themselves. None for every pair; input with a
        single channel is then paired with itself.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Pincus and Singer, "Randomness and degrees of irregularity", Proceedings of the
    National Academy of Sciences 93, 2083–2088, 1996, doi:10.1073/pnas.93.5.2083.

    Examples
    --------
    >>> from skentropy import MultiscaleCrossApproximateEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> MultiscaleCrossApproximateEntropy(scales=3).fit_transform(X).round(2)
    array([[2.04, 1.88, 1.84]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleCrossSampleEntropy(_MultiscaleCrossSampleEntropy):
    r"""Multiscale cross-sample entropy: how unlike the patterns of two channels are.

    Both channels are standardised. Of all :math:`(N - m d)^2` pairs of a template from
    each, :math:`B` match at length :math:`m` and :math:`A` at :math:`m + 1`, and the
    value is :math:`\ln(B / A)`. It is the same in both directions.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of pairs, default=None
        The indices or names of the channels of which to take every pair, earlier
        channel first, or the pairs themselves. None for every pair; input with a
        single channel is then paired with itself.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Richman and Moorman, "Physiological time-series analysis using approximate entropy
    and sample entropy", American Journal of Physiology 278, H2039–H2049, 2000,
    doi:10.1152/ajpheart.2000.278.6.H2039.

    Examples
    --------
    >>> from skentropy import MultiscaleCrossSampleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> MultiscaleCrossSampleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.48, 2.12, 1.99]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleDifferentialEntropy(_MultiscaleDifferentialEntropy):
    r"""Multiscale differential entropy: the size of each scale, as an entropy.

    With :math:`\sigma` the SD of the series, in the signal's units, the value is that
    of a normal distribution:

    .. math:: h = \tfrac{1}{2} \ln (2 \pi e \, \sigma^2).

    Of a frequency band, this is half its log power and a constant. Multiplying the
    signal by :math:`a` adds :math:`\ln |a|`.

    A flat series has no value. Its bound is the value at a thousandth of the channel's
    SD in `fit`, or 0 if that SD is 0 or the entropy is `relative` (our reading).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    relative : bool, default=False
        Whether to subtract the value of the window itself, with the same `reference`.
        That removes the units, and gives 0 for the unchanged window.
    reference : {None, 'average', 'others'}, default=None
        What to take from each series first, using all channels in use at that scale.
        'average': their mean, as in EEG's common average. 'others': its least-squares
        prediction from the rest, which gives the conditional entropy; the correlation
        matrix gets 1e-6 more on its diagonal. Both need two channels, and a gap in one
        is then a gap in all.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (1, n_channels_used)
        The root of each channel's mean window variance, which sets the bound.

    References
    ----------
    Duan, Zhu and Lu, "Differential entropy feature for EEG-based emotion
    classification", 6th International IEEE/EMBS Conference on Neural Engineering,
    81–84, 2013, doi:10.1109/NER.2013.6695876.

    Examples
    --------
    >>> from skentropy import MultiscaleDifferentialEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDifferentialEntropy(scales=3).fit_transform(X).round(2)
    array([[1.4 , 1.04, 0.82]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', relative: bool=False, reference: Reference | None=None, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleDispersionEntropy(_MultiscaleDispersionEntropy):
    r"""Multiscale dispersion entropy, which sorts samples into amplitude classes.

    A sample's class is :math:`\lfloor c \, \Phi(z) \rfloor`, with :math:`\Phi` the
    normal CDF and :math:`z` standardised as `sd_mode` says. With
    :math:`p_w` the share of templates whose classes spell :math:`w`,

    .. math:: \mathrm{DispEn} = -\sum_w p_w \ln p_w \Big/ \ln c^m.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_classes : int, default=6
        The number :math:`c` of classes, from 2 to 256.
    fluctuation : bool, default=False
        Whether a template spells the :math:`m - 1` differences of its classes instead,
        of which there are :math:`(2c - 1)^{m-1}` patterns. It needs `m` of at least 2.
    fuzzy : bool, default=False
        Whether a sample belongs to class :math:`k` by :math:`\max(0, 1 - |u - k|)`,
        where :math:`u = c \, \Phi(z) - 1/2` is kept from 0 to :math:`c - 1`, and a
        template to each word by the product (our reading). A flat series gives 0. Not
        with `fluctuation`.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Rostaghi and Azami, "Dispersion entropy: a measure for time-series analysis", IEEE
    Signal Processing Letters 23, 610–614, 2016, doi:10.1109/LSP.2016.2542881.

    Azami and Escudero, "Amplitude- and fluctuation-based dispersion entropy", Entropy
    20, 210, 2018, doi:10.3390/e20030210, for `fluctuation`.

    Rostaghi, Khatibi, Ashory and Azami, "Fuzzy dispersion entropy: a nonlinear measure
    for signal analysis", IEEE Transactions on Fuzzy Systems, 2022, for `fuzzy`.

    Examples
    --------
    >>> from skentropy import MultiscaleDispersionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDispersionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.  , 0.96, 0.89]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, sd_mode: hints.SDMode='window', normalize: bool=True, n_classes: hints.Integer=6, fluctuation: bool=False, fuzzy: bool=False, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleDistributionEntropy(_MultiscaleDistributionEntropy):
    r"""Multiscale distribution entropy, which needs no tolerance.

    With :math:`p_b` the share of all pairs of templates whose distance is in bin
    :math:`b`,

    .. math:: \mathrm{DistEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=512
        The number :math:`M` of equal bins from the least distance to the greatest.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Li et al., "Assessing the complexity of short-term heartbeat interval series by
    distribution entropy", Medical & Biological Engineering & Computing 53, 77–87, 2015,
    doi:10.1007/s11517-014-1216-0.

    Examples
    --------
    >>> from skentropy import MultiscaleDistributionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDistributionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.9, 0.9, 0.9]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, normalize: bool=True, n_bins: hints.Integer=512, undefined: hints.UndefinedPolicy='bound', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleDiversityEntropy(_MultiscaleDiversityEntropy):
    r"""Multiscale diversity entropy: how varied the turns of the trajectory are.

    With :math:`p_b` the share of templates whose cosine with the next is in bin
    :math:`b`, skipping zero vectors,

    .. math:: \mathrm{DivEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    Nothing is centred, so subtract a large offset first.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=4
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=30
        The number :math:`M` of equal bins from -1 to 1.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Wang, Si and Li, "Multiscale diversity entropy: a novel dynamical measure for fault
    diagnosis of rotating machinery", IEEE Transactions on Industrial Informatics 17,
    5419–5429, 2021, doi:10.1109/TII.2020.3022369.

    Examples
    --------
    >>> from skentropy import MultiscaleDiversityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDiversityEntropy(scales=3).fit_transform(X).round(2)
    array([[0.95, 0.95, 0.96]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=4, delay: hints.Integer=1, normalize: bool=True, n_bins: hints.Integer=30, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleEntropy(_MultiscaleEntropy):
    r"""Multiscale entropy (MSE): the sample entropy of each channel at each scale.

    Of the :math:`N - m d` templates of a series, :math:`B` pairs match at length
    :math:`m` and :math:`A` pairs at length :math:`m + 1`. The entropy is

    .. math:: \mathrm{SampEn} = \ln (B / A).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Richman and Moorman, "Physiological time-series analysis using approximate entropy
    and sample entropy", American Journal of Physiology 278, H2039–H2049, 2000,
    doi:10.1152/ajpheart.2000.278.6.H2039.

    Costa, Goldberger and Peng, "Multiscale entropy analysis of complex physiologic time
    series", Physical Review Letters 89, 068102, 2002,
    doi:10.1103/PhysRevLett.89.068102.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.19, 1.92]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleFuzzyEntropy(_MultiscaleFuzzyEntropy):
    r"""Multiscale fuzzy entropy: sample entropy with a weight in place of the match.

    With :math:`\mu` the membership function and :math:`D^k_{ij}` the distance between
    two standardised templates of length :math:`k`,

    .. math:: \mathrm{FuzzyEn} = \ln \frac{\sum_{i<j} \mu(D^m_{ij})}
                                          {\sum_{i<j} \mu(D^{m+1}_{ij})}.

    It is undefined only where all weights underflow. Short of that, a few dozen samples
    or a tiny `r` can give values far above the bound.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance, which sets the radius of the membership function.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    membership : {'gaussian', 'exponential', 'sigmoid'}, default='gaussian'
        The weight at distance :math:`D` and radius :math:`\rho`: :math:`\exp(-(D /
        \rho)^n)`, :math:`\exp(-D^n / \rho)` or :math:`1 / (1 + \exp((D - c) / \rho))`.
    power : float, default=2
        The power :math:`n` of the Gaussian and exponential weights.
    centre : float, default=0.5
        The distance :math:`c` at which the sigmoid is a half. The default is our
        reading.
    remove_baseline : bool, default=True
        Whether to subtract from each template its own mean.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Chen, Zhuang, Yu and Wang, "Measuring complexity using FuzzyEn, ApEn, and SampEn",
    Medical Engineering & Physics 31, 61–68, 2009, doi:10.1016/j.medengphy.2008.04.005.

    Xie, He and Liu, "Measuring time series regularity using nonlinear similarity-based
    sample entropy", Physics Letters A 372, 7140–7146, 2008.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleFuzzyEntropy(scales=3).fit_transform(X).round(2)
    array([[2.44, 2.12, 1.88]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', membership: Membership='gaussian', power: float=2, centre: float=0.5, remove_baseline: bool=True, undefined: hints.UndefinedPolicy='bound', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleIncrementEntropy(_MultiscaleIncrementEntropy):
    r"""Multiscale increment entropy: the signs and sizes of successive changes.

    Each of a template's :math:`m` differences :math:`v` becomes
    :math:`\mathrm{sign}(v) \min(R, \lfloor R |v| / \sigma \rfloor)`, where
    :math:`\sigma` is the SD of those differences. With :math:`p_w` the share of
    templates that spell :math:`w`,

    .. math:: \mathrm{IncrEn} = -\sum_w p_w \ln p_w \Big/ \ln (2R + 1)^m.

    Our reading: a size of 0 has no sign, and all sizes are 0 where :math:`\sigma` is,
    so that a ramp gives 0.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The number of differences in a template, from 2.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    resolution : int, default=4
        The number :math:`R` of sizes above 0.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Liu, Jiang, Xu and Xue, "Increment entropy as a measure of complexity for time
    series", Entropy 18, 22, 2016, doi:10.3390/e18010022.

    Examples
    --------
    >>> from skentropy import MultiscaleIncrementEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleIncrementEntropy(scales=3).fit_transform(X).round(2)
    array([[0.73, 0.73, 0.72]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, normalize: bool=True, resolution: hints.Integer=4, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleLempelZivComplexity(_MultiscaleLempelZivComplexity):
    r"""Multiscale Lempel-Ziv complexity: how often a series does something new.

    A bit is 1 where the series lies above its median. A phrase is the longest run of
    bits that also starts somewhere earlier, and one bit more. With :math:`C` phrases
    in :math:`N` bits,

    .. math:: \mathrm{LZC} = C \log_2 N \,/\, N.

    Time is linear in :math:`N`. Our reading: an unfinished last phrase counts, a flat
    series gives 0, and stretches between gaps average their values by length.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Lempel and Ziv, "On the complexity of finite sequences", IEEE Transactions on
    Information Theory 22, 75–81, 1976, doi:10.1109/TIT.1976.1055501.

    Examples
    --------
    >>> from skentropy import MultiscaleLempelZivComplexity
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleLempelZivComplexity(scales=3).fit_transform(X).round(2)
    array([[1.04, 1.03, 1.07]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleLogCovariance(_MultiscaleLogCovariance):
    r"""The matrix logarithm of the channels' covariance, at each scale.

    With :math:`C` the covariance matrix of the series, and :math:`V \Lambda V^T` the
    eigendecomposition of :math:`C + 10^{-3} \operatorname{diag} C`, the values are the
    upper triangle of

    .. math:: \log C = V \, (\ln \Lambda) \, V^T.

    Half its trace is the joint differential entropy of the channels, less a constant.
    The entries off the diagonal are 0 for unrelated channels, and say with a sign how
    two move together. Unlike the covariances they suit a linear classifier. The added
    diagonal keeps them finite on average-referenced EEG.

    The channels should share a unit, unless the values are `relative`. A gap in one is
    a gap in all. A flat channel has no values; their bound is 0, and on the diagonal
    that of :class:`MultiscaleLogPower`.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    relative : bool, default=False
        Whether to divide each channel by the SD of its window first, which removes the
        units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (1, n_channels_used)
        The root of each channel's mean window variance, which sets the bound.

    References
    ----------
    Arsigny, Fillard, Pennec and Ayache, "Log-Euclidean metrics for fast and simple
    calculus on diffusion tensors", Magnetic Resonance in Medicine 56, 411–421, 2006.

    Examples
    --------
    >>> from skentropy import MultiscaleLogCovariance
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> X[:, 1] += X[:, 0]
    >>> log_covariance = MultiscaleLogCovariance(scales=1)
    >>> log_covariance.fit_transform(X).round(1)
    array([[-0.5,  0.8,  0.4]])
    >>> log_covariance.get_feature_names_out().tolist()
    ['logcov_ch0_s1', 'logcov_ch0+ch1_s1', 'logcov_ch1_s1']
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', relative: bool=False, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleLogPower(_MultiscaleLogPower):
    r"""The log of Welch's power spectrum, of each scale's series.

    Segments of :math:`L` samples overlap by half and span no gap. Each loses its mean
    and gets a Hann taper :math:`w`. With :math:`Y_k` its Fourier transform, bin
    :math:`k = 1 \dots L/2` at :math:`k / L` of the series' rate has

    .. math:: \ln P_k, \qquad P_k = \frac{2 \, \langle |Y_k|^2 \rangle}{L \sum w^2},

    without the 2 in the last bin, so that the bins add up to the variance. This is no
    entropy, but twice the differential entropy of a narrow band, less a constant. It
    shows narrow lines, such as those of gears or of a flickering light. With
    ``coarse_graining="envelope"`` it is the envelope spectrum, whose series have twice
    their band's width as their rate.

    Power under :math:`10^{-14}` of the window's variance counts as that much. A flat
    channel has no value; its bound is :math:`10^{-6}` of its variance in `fit`, or of 1
    if it had none or the power is `relative`.

    Parameters
    ----------
    scales : int or sequence of int, default=1
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    segment_length : int, default=256
        The even number :math:`L` of samples in a segment, which a stretch must hold.
    per_octave : int, default=None
        Add the bins up into so many bands an octave, from the top down, each of at
        least one bin. None keeps every bin.
    relative : bool, default=False
        Whether to divide each channel by the SD of its window first, which removes the
        units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels to use; None for all. A list of lists gives
        for each the mean of the log power over those of its channels that are not flat.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (1, n_channels_used)
        The root of each channel's mean window variance, which sets the bound.

    References
    ----------
    Welch, "The use of fast Fourier transform for the estimation of power spectra", IEEE
    Transactions on Audio and Electroacoustics 15, 70–73, 1967.

    Examples
    --------
    >>> from skentropy import MultiscaleLogPower
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> octaves = MultiscaleLogPower(segment_length=16, per_octave=1)
    >>> octaves.fit_transform(X).round(1)
    array([[-2.4, -2.1, -1.5, -0.8]])
    >>> octaves.get_feature_names_out()[-1]
    'logpower_ch0_bins5-8_s1'
    """
    def __init__(self, scales: hints.Integers=1, *, coarse_graining: hints.CoarseGrainingLike='mean', segment_length: hints.Integer=256, per_octave: hints.Integer | None=None, relative: bool=False, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleMutualInformation(_MultiscaleMutualInformation):
    r"""Multiscale mutual information: how much two channels share.

    With :math:`\rho` the correlation of the two series, or with :math:`H` the entropy
    of the ordinal patterns :math:`a` and :math:`b` that start together,

    .. math:: I = -\tfrac{1}{2} \ln (1 - \rho^2), \qquad I = H(a) + H(b) - H(a, b).

    It is in nats, the same in both directions, and biased upward on short series. A
    flat channel gives 0. The Gaussian kind is undefined where :math:`|\rho|` is 1 but
    for rounding; its bound is the value at :math:`1 - \rho^2 = 10^{-13}`, about 15.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    kind : {'gaussian', 'ordinal'}, default='gaussian'
        'gaussian' sees linear dependence alone, and needs few samples. 'ordinal'
        compares the patterns of permutation entropy: it ignores outliers and sees
        nonlinear dependence too, but needs many samples for each joint pattern.
    m : int, default=3
        The samples in an ordinal pattern, from 2 to 9. The Gaussian kind has none.
    delay : int, default=1
        The steps between those samples.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of pairs, default=None
        The indices or names of the channels of which to take every pair, earlier
        channel first, or the pairs themselves. None for every pair; input with a
        single channel is then paired with itself.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Shannon, "A mathematical theory of communication", Bell System Technical Journal 27,
    379–423 and 623–656, 1948.

    Examples
    --------
    >>> from skentropy import MultiscaleMutualInformation
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> X[:, 1] += X[:, 0]
    >>> MultiscaleMutualInformation(scales=1).fit_transform(X).round(2)
    array([[0.34, 0.  , 0.  ]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', kind: Kind='gaussian', m: hints.Integer=3, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscalePermutationEntropy(_MultiscalePermutationEntropy):
    r"""Multiscale permutation entropy, which looks only at the order of samples.

    With :math:`p_\pi` the share of templates whose samples are in the order
    :math:`\pi`, ties ranked by position,

    .. math:: \mathrm{PE} = -\sum_\pi p_\pi \ln p_\pi \Big/ \ln m!.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a pattern, from 2 to 20.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    weights : {None, 'variance', 'amplitude'}, default=None
        What a template adds to its pattern. None: 1. 'variance': its variance, which
        gives weighted permutation entropy. 'amplitude': half the mean size of its
        standardised samples and half that of their differences, which gives the
        amplitude-aware form; the standardising is our reading.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Bandt and Pompe, "Permutation entropy: a natural complexity measure for time
    series", Physical Review Letters 88, 174102, 2002,
    doi:10.1103/PhysRevLett.88.174102.

    Fadlallah, Chen, Keil and Príncipe, "Weighted-permutation entropy: a complexity
    measure for time series incorporating amplitude information", Physical Review E 87,
    022911, 2013, doi:10.1103/PhysRevE.87.022911, for ``weights='variance'``.

    Azami and Escudero, "Amplitude-aware permutation entropy: illustration in spike
    detection and signal segmentation", Computer Methods and Programs in Biomedicine
    128, 40–51, 2016, doi:10.1016/j.cmpb.2016.02.008, for ``weights='amplitude'``.

    Examples
    --------
    >>> from skentropy import MultiscalePermutationEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscalePermutationEntropy(scales=3, m=5).fit_transform(X).round(2)
    array([[0.99, 0.99, 0.98]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, normalize: bool=True, weights: Weights | None=None, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscalePhaseEntropy(_MultiscalePhaseEntropy):
    r"""Multiscale phase entropy: the spread of a second-order difference plot.

    The two differences of three samples are a point at an angle :math:`\theta` from 0
    to :math:`2\pi`. With :math:`p_k` the share of the sum of all angles that falls in
    sector :math:`k` of :math:`K`,

    .. math:: \mathrm{PhEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: a point on an edge belongs to the sector above, and the origin to none.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_sectors : int, default=16
        The number :math:`K` of equal sectors, from 2.
    delay : int, default=1
        The steps between the three samples.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Rohila and Sharma, "Phase entropy: a new complexity measure for heart rate
    variability", Physiological Measurement 40, 105006, 2019,
    doi:10.1088/1361-6579/ab499e.

    Examples
    --------
    >>> from skentropy import MultiscalePhaseEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscalePhaseEntropy(scales=3).fit_transform(X).round(2)
    array([[0.89, 0.88, 0.89]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', normalize: bool=True, n_sectors: hints.Integer=16, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleSVDEntropy(_MultiscaleSVDEntropy):
    r"""Multiscale SVD entropy: how many directions the templates fill.

    With :math:`p_k` the share of singular value :math:`k` in the sum of all those of
    the matrix of templates,

    .. math:: \mathrm{SVDEn} = -\sum_k p_k \ln p_k \Big/ \ln m.

    The channel is centred first (our reading), or an offset would swamp the rest. It
    needs :math:`m` templates. Where some singular values are near 0, the value is good
    to about 1e-6.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a template, from 2.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Roberts, Penny and Rezek, "Temporal and spatial complexity measures for
    electroencephalogram based brain-computer interfacing", Medical & Biological
    Engineering & Computing 37, 93–98, 1999, doi:10.1007/BF02513272.

    Examples
    --------
    >>> from skentropy import MultiscaleSVDEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSVDEntropy(scales=3).fit_transform(X).round(2)
    array([[1., 1., 1.]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, normalize: bool=True, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleSlopeEntropy(_MultiscaleSlopeEntropy):
    r"""Multiscale slope entropy: patterns of level, gentle and steep changes.

    Each of the :math:`m - 1` differences :math:`v` of a standardised template becomes
    0 if :math:`|v| \le \delta`, :math:`\pm 1` if :math:`\delta < |v| \le \gamma`, and
    else :math:`\pm 2`. With :math:`p_w` the share of templates that spell :math:`w`,

    .. math:: \mathrm{SlopEn} = -\sum_w p_w \ln p_w \Big/ \ln 5^{m-1}.

    Standardising, and dividing the counts by their sum, are our reading.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a template, from 2 to 28.
    delay : int, default=1
        The steps between the samples of a template.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    delta : float, default=0.001
        The largest change that counts as level, in SDs.
    gamma : float, default=1.0
        The largest change that counts as gentle, in SDs; at least `delta`.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Cuesta-Frau, "Slope entropy: a new time series complexity estimator based on both
    symbolic patterns and amplitude information", Entropy 21, 1167, 2019,
    doi:10.3390/e21121167.

    Examples
    --------
    >>> from skentropy import MultiscaleSlopeEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSlopeEntropy(scales=3).fit_transform(X).round(2)
    array([[0.83, 0.79, 0.71]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, sd_mode: hints.SDMode='window', normalize: bool=True, delta: float=0.001, gamma: float=1.0, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleSpectralEntropy(_MultiscaleSpectralEntropy):
    r"""Multiscale spectral entropy: how evenly power is spread over frequency.

    With :math:`p_k` the share of the periodogram in bin :math:`k`, from 1 to
    :math:`K = \lfloor N/2 \rfloor`,

    .. math:: \mathrm{SpecEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: no taper or padding, the mean left out, and the Nyquist bin halved. It
    needs four samples. Stretches between gaps average their values by length.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Inouye et al., "Quantification of EEG irregularity by use of the entropy of the
    power spectrum", Electroencephalography and Clinical Neurophysiology 79, 204–210,
    1991, doi:10.1016/0013-4694(91)90138-T.

    Examples
    --------
    >>> from skentropy import MultiscaleSpectralEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSpectralEntropy(scales=3).fit_transform(X).round(2)
    array([[0.94, 0.93, 0.93]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', normalize: bool=True, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleSymbolicEntropy(_MultiscaleSymbolicEntropy):
    r"""Multiscale symbolic entropy, which outliers barely move.

    A bit is 1 where the increment exceeds the threshold. Each sliding word of bits is
    scored by its pairs of equal 3-bit sub-words over its pairs of equal 2-bit ones.
    Equal scores form a category, and all possible categories are ranked from 1 for the
    highest score. With :math:`p_k` the share of words of rank :math:`k`, a channel has
    two curves, ``entropy`` and then ``rank``:

    .. math:: -\sum_k p_k \log_2 p_k \qquad \text{and} \qquad \sum_k k \, p_k.

    The scoring is our reading of the paper.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='median'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    word_length : int, default=8
        The bits in a word, from 4 to 16.
    threshold : float, default=0
        The increment that a rise must exceed, in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Lo et al., "Outlier-resilient complexity analysis of heartbeat dynamics", Scientific
    Reports 5, 8836, 2015.

    Examples
    --------
    >>> from skentropy import MultiscaleSymbolicEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSymbolicEntropy(scales=2).fit_transform(X).round(2)
    array([[2.95, 2.9 , 7.93, 7.63]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='median', word_length: hints.Integer=8, threshold: float=0, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleTimeIrreversibility(_MultiscaleTimeIrreversibility):
    r"""Multiscale time irreversibility: whether a signal rises as it falls.

    Among all differences :math:`v_t = y_{t+d} - y_t` of a series,

    .. math:: A = P(v < 0) - P(v > 0).

    It is above 0 for a signal that jumps up and sinks slowly, and changes its sign when
    time is reversed, which most entropies do not notice. Linear Gaussian noise gives 0.
    A tie counts as neither. This index is our reading of the papers.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    delay : int, default=1
        The steps :math:`d` between the two samples of a difference.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Costa, Goldberger and Peng, "Broken asymmetry of the human heartbeat: loss of time
    irreversibility in aging and disease", Physical Review Letters 95, 198102, 2005,
    doi:10.1103/PhysRevLett.95.198102.

    Costa, Peng and Goldberger, "Multiscale analysis of heart rate dynamics: entropy and
    time irreversibility measures", Cardiovascular Engineering 8, 88–93, 2008.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import MultiscaleTimeIrreversibility
    >>> sawtooth = -np.arange(2000) % 10
    >>> MultiscaleTimeIrreversibility(scales=1).fit_transform([sawtooth]).round(2)
    array([[0.8]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', delay: hints.Integer=1, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultiscaleTransferEntropy(_MultiscaleTransferEntropy):
    r"""Multiscale transfer entropy: how much one channel helps to predict another.

    It runs from the first channel :math:`a` of a pair to the second, :math:`b`. The
    Gaussian kind predicts :math:`b` by least squares, with an intercept, from its own
    last :math:`m` samples, without and with those of :math:`a`. The ordinal kind takes
    the pattern :math:`b'` that starts `delay` after the patterns :math:`a` and
    :math:`b`:

    .. math:: T = \tfrac{1}{2} \ln (\sigma^2_{b} / \sigma^2_{b, a}), \qquad
        T = H(b' \mid b) - H(b' \mid b, a),

    where the :math:`\sigma^2` are residual variances. The first is half of Granger
    causality. Both are in nats and **biased upward on short series**, so compare them
    with the values after shifting one channel far in time. A flat channel gives 0, as
    does one that its own past predicts exactly. If only the past of both does, the
    Gaussian kind is undefined, and its bound takes :math:`10^{-13}` of the variance as
    left over.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    kind : {'gaussian', 'ordinal'}, default='gaussian'
        'gaussian' sees linear dependence alone, and needs few samples. 'ordinal'
        compares the patterns of permutation entropy: it ignores outliers and sees
        nonlinear dependence too, but needs many samples for each joint pattern.
    m : int, default=3
        The past samples of each channel: up to 100, or from 2 to 9 in a pattern.
    delay : int, default=1
        The steps between those samples, and on to the one that is predicted.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of pairs, default=None
        The indices or names of the channels of which to take every pair, both ways, or
        the (source, target) pairs themselves. None for every pair; input with a single
        channel is then paired with itself.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Schreiber, "Measuring information transfer", Physical Review Letters 85, 461–464,
    2000, doi:10.1103/PhysRevLett.85.461.

    Staniek and Lehnertz, "Symbolic transfer entropy", Physical Review Letters 100,
    158101, 2008, doi:10.1103/PhysRevLett.100.158101.

    Examples
    --------
    >>> from skentropy import MultiscaleTransferEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> X[:, 1, 1:] += X[:, 0, :-1]  # the first channel drives the second
    >>> MultiscaleTransferEntropy(scales=1).fit_transform(X).round(2)
    array([[0.33, 0.  ]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', kind: Kind='gaussian', m: hints.Integer=3, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultivariateMultiscaleCosineSimilarityEntropy(_MultivariateMultiscaleCosineSimilarityEntropy):
    r"""Multivariate multiscale cosine similarity entropy (MMCSE).

    Each channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    composite vectors at an angle of at most :math:`\pi r`,

    .. math:: \mathrm{MMCSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default='auto'
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    standardize : bool, default=False
        Whether to divide each channel by its SD too. The paper does not, though one
        loud channel then dominates.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Xiao, Chanwimalueang and Mandic, "Multivariate multiscale cosine similarity
    entropy", 2022.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleCosineSimilarityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateMultiscaleCosineSimilarityEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[0.36, 0.36, 0.36]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, r: float | Literal['auto']='auto', standardize: bool=False, undefined: hints.UndefinedPolicy='bound', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultivariateMultiscaleDispersionEntropy(_MultivariateMultiscaleDispersionEntropy):
    r"""Multivariate multiscale dispersion entropy: one curve for a group of channels.

    Every order-keeping choice of :math:`m` classes from each composite vector goes into
    one histogram :math:`p_w`, and the value is :math:`-\sum_w p_w \ln p_w / \ln c^m`.
    Time is linear in the number of channels, and :math:`c^m` may be up to 1,048,576.
    With an `m` per channel, patterns have the length of the largest (our reading).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_classes : int, default=6
        The number :math:`c` of classes, from 2 to 256.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Azami, Fernández and Escudero, "Multivariate multiscale dispersion entropy of
    biomedical times series", Entropy 21, 913, 2019.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleDispersionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleDispersionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.  , 0.96, 0.9 ]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, sd_mode: hints.SDMode='window', normalize: bool=True, n_classes: hints.Integer=6, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultivariateMultiscaleDistributionEntropy(_MultivariateMultiscaleDistributionEntropy):
    r"""Multivariate multiscale distribution entropy: one curve for a group of channels.

    The value is :math:`-\sum_b p_b \ln p_b / \ln M` over the binned distances between
    composite vectors of the standardised channels (our reading).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=512
        The number :math:`M` of equal bins from the least distance to the greatest.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Li et al., "Assessing the complexity of short-term heartbeat interval series by
    distribution entropy", Medical & Biological Engineering & Computing 53, 77–87, 2015,
    doi:10.1007/s11517-014-1216-0.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleDistributionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleDistributionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.86, 0.85, 0.9 ]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, normalize: bool=True, n_bins: hints.Integer=512, undefined: hints.UndefinedPolicy='bound', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultivariateMultiscaleEntropy(_MultivariateMultiscaleEntropy):
    r"""Multivariate multiscale entropy (MMSE): one curve for a group of channels.

    A composite vector joins the templates of all channels. With :math:`B` the share of
    pairs that match, and :math:`A` that share once a channel adds its next sample at
    the end of its own block,

    .. math:: \mathrm{MSampEn} = \ln (B / A).

    The full method depends on the order of the channels, and falls on short series,
    even below 0; compare only windows of one length.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    method : {'full', 'naive'}, default='full'
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Ahmed and Mandic, "Multivariate multiscale entropy: a tool for complexity analysis
    of multichannel data", Physical Review E 84, 061918, 2011,
    doi:10.1103/PhysRevE.84.061918.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.23, 0.96, 0.84]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, r: float=0.15, r_mode: hints.RadiusMode='window', method: hints.MultivariateMethod='full', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultivariateMultiscaleFuzzyEntropy(_MultivariateMultiscaleFuzzyEntropy):
    r"""Multivariate multiscale fuzzy entropy: one curve for a group of channels.

    :class:`MultivariateMultiscaleEntropy` with a weight :math:`\mu(D)` in place of the
    match: :math:`\ln(B / A)`, where :math:`B` and :math:`A` are the mean weights of
    the pairs of composite vectors before and after extending them.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    membership : {'gaussian', 'exponential', 'sigmoid'}, default='exponential'
        The weight at distance :math:`D` and radius :math:`\rho`: :math:`\exp(-(D /
        \rho)^n)`, :math:`\exp(-D^n / \rho)` or :math:`1 / (1 + \exp((D - c) / \rho))`.
    power : float, default=2
        The power :math:`n` of the Gaussian and exponential weights.
    centre : float, default=0.5
        The distance :math:`c` at which the sigmoid is a half. The default is our
        reading.
    remove_baseline : bool, default=False
        Whether to subtract from each template its own mean.
    method : {'full', 'naive'}, default='full'
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Ahmed et al., "A multivariate multiscale fuzzy entropy algorithm with application to
    uterine EMG complexity analysis", Entropy 19(1), 2, 2016.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleFuzzyEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleFuzzyEntropy(scales=3).fit_transform(X).round(2)
    array([[0.53, 0.32, 0.25]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, r: float=0.15, r_mode: hints.RadiusMode='window', membership: Membership='exponential', power: float=2, centre: float=0.5, remove_baseline: bool=False, method: hints.MultivariateMethod='full', undefined: hints.UndefinedPolicy='bound', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultivariateMultiscalePermutationEntropy(_MultivariateMultiscalePermutationEntropy):
    r"""Multivariate multiscale permutation entropy: one curve for a group of channels.

    The ordinal patterns of all channels go into one histogram :math:`p_\pi`, and the
    value is :math:`-\sum_\pi p_\pi \ln p_\pi / \ln m!`.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a pattern, from 2 to 20.
    delay : int, default=1
        The steps between them.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    weights : {None, 'variance', 'amplitude'}, default=None
        What a template adds to its pattern. None: 1. 'variance': its variance, which
        gives weighted permutation entropy. 'amplitude': half the mean size of its
        standardised samples and half that of their differences, which gives the
        amplitude-aware form; the standardising is our reading.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Bandt and Pompe, "Permutation entropy: a natural complexity measure for time
    series", Physical Review Letters 88, 174102, 2002,
    doi:10.1103/PhysRevLett.88.174102.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscalePermutationEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateMultiscalePermutationEntropy(scales=3, m=6)
    >>> entropy.fit_transform(X).round(2)
    array([[0.99, 0.98, 0.97]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, normalize: bool=True, weights: Weights | None=None, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class MultivariateRefinedCompositeMultiscaleEntropy(_MultivariateRefinedCompositeMultiscaleEntropy):
    r"""Multivariate refined composite multiscale entropy (MRCMSE).

    :class:`MultivariateMultiscaleEntropy` with the matches of the block means from
    each offset :math:`k` added up, which about halves its spread at coarse scales:

    .. math:: \mathrm{MRCMSE}(s) = \ln \Big( \sum_k B_k \Big/ \sum_k A_k \Big).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    method : {'full', 'naive'}, default='full'
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Humeau-Heurtier, "Multivariate refined composite multiscale entropy analysis",
    Physics Letters A, 2016, doi:10.1016/j.physleta.2016.02.029.

    Examples
    --------
    >>> from skentropy import MultivariateRefinedCompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateRefinedCompositeMultiscaleEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[1.23, 0.98, 0.85]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integers=2, delay: hints.Integers=1, r: float=0.15, r_mode: hints.RadiusMode='window', method: hints.MultivariateMethod='full', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class RefinedCompositeMultiscaleEntropy(_RefinedCompositeMultiscaleEntropy):
    r"""Refined composite multiscale entropy (RCMSE), the steadiest on short windows.

    The matches of the block means from each offset :math:`k` add up first:

    .. math:: \mathrm{RCMSE}(s) = \ln \Big( \sum_k B_k \Big/ \sum_k A_k \Big).

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Wu, Wu, Lin, Lee and Peng, "Analysis of complex time series using refined composite
    multiscale entropy", Physics Letters A 378, 1369–1374, 2014,
    doi:10.1016/j.physleta.2014.03.034.

    Examples
    --------
    >>> from skentropy import RefinedCompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> RefinedCompositeMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.16, 1.92]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class RefinedMultiscaleEntropy(_RefinedMultiscaleEntropy):
    r"""Refined multiscale entropy (RMSE): no aliasing, and a radius per scale.

    Sample entropy, :math:`\ln(B/A)`, of every :math:`s`-th sample after a Butterworth
    low-pass at :math:`1/s` of the Nyquist frequency, with the radius taken from that
    series. White noise gives a level curve. See
    :class:`~skentropy.coarse_graining.Butterworth`.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='scale'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    order : int, default=6
        The order of the filter, which runs forward and backward (our reading).
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Valencia et al., "Refined multiscale entropy: application to 24-h Holter recordings
    of heart period variability in healthy and aortic stenosis subjects", IEEE
    Transactions on Biomedical Engineering 56, 2202–2213, 2009,
    doi:10.1109/TBME.2009.2021986.

    Examples
    --------
    >>> from skentropy import RefinedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> RefinedMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.49, 2.56]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='scale', order: hints.Integer=6, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class VariationalEmbeddingMultiscaleDiversityEntropy(_VariationalEmbeddingMultiscaleDiversityEntropy):
    r"""Variational embedding multiscale diversity entropy (veMDE).

    Channel :math:`c = 1, \dots, p` has the histogram of
    :class:`MultiscaleDiversityEntropy` at dimension :math:`m + c - 1`. With :math:`p_b`
    their average (our reading), the value is :math:`-\sum_b p_b \ln p_b / \ln M`.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=4
        The embedding dimension of a group's first channel; each further one adds 1.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=30
        The number :math:`M` of equal bins from -1 to 1.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.

    References
    ----------
    Wang, Si and Li, "Variational embedding multiscale diversity entropy for fault
    diagnosis of large-scale machinery", IEEE Transactions on Industrial Electronics 69,
    3109–3119, 2021.

    Examples
    --------
    >>> from skentropy import VariationalEmbeddingMultiscaleDiversityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = VariationalEmbeddingMultiscaleDiversityEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[0.93, 0.93, 0.94]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=4, delay: hints.Integer=1, normalize: bool=True, n_bins: hints.Integer=30, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class VariationalEmbeddingMultiscaleEntropy(_VariationalEmbeddingMultiscaleEntropy):
    r"""Variational embedding multiscale sample entropy (veMSE), for short windows.

    Channel :math:`c = 1, \dots, p` is embedded alone at :math:`m_c = m + c - 1`. With
    :math:`\Phi_c(k)` the share of matching pairs among all its templates of length
    :math:`k`,

    .. math:: \mathrm{veMSE} = \ln \frac{\sum_c \Phi_c(m_c)}{\sum_c \Phi_c(m_c + 1)}.

    The first channels weigh most, so the value depends on their order.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension of a group's first channel; each further one adds 1.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, or list of such lists, default=None
        The indices or names of the channels that form one group, in order, or a list
        of groups. None for one group of all.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Xiao and Mandic, "Variational embedding multiscale sample entropy: a tool for
    complexity analysis of multichannel systems", Entropy, 2022, doi:10.3390/e24010026.

    Examples
    --------
    >>> from skentropy import VariationalEmbeddingMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> VariationalEmbeddingMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.79, 1.45, 1.27]])
    """
    def __init__(self, scales: hints.Integers=10, *, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

class WaveletMultiscaleEntropy(_WaveletMultiscaleEntropy):
    r"""Wavelet multiscale entropy: an MSE curve of each à trous residual.

    Level :math:`j` smooths level :math:`j - 1`, the signal being level 0:

    .. math:: c_j(t) = \sum_{k=-2}^{2} h_k \, c_{j-1}(t + 2^{j-1} k),
              \quad h = (1, 4, 6, 4, 1) / 16.

    The ends are reflected (our reading). Each level from 1 on is a signal of its own,
    whose SD sets its radius, and needs more than :math:`2^j` samples. Columns go by
    channel, level and scale, as in ``wmse_ch0_l1_s1``.

    Parameters
    ----------
    scales : int or sequence of int, default=10
        An integer n for all scales up to n, or the scales themselves, in the order
        wanted.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    levels : int, default=3
        The number of residuals, at most 20.
    undefined : {'bound', 'nan', 'raise'}, default='bound'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    channels : list of int or str, default=None
        The indices or names of the channels to use; None for all. With MNE Epochs, a
        type such as 'eeg' stands for its channels that are not marked as bad.
    channel_names : list of str, default=None
        A name for every channel of X, for the columns and for `channels`. None takes
        those of MNE Epochs, or else ``ch0``, ``ch1`` and so on. If X has the same
        names in another order, its own order stands.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Attributes
    ----------
    n_channels_in_ : int
        The number of channels seen in `fit`.
    channel_names_ : ndarray of shape (n_channels,)
        Their names.
    n_features_in_ : int
        The window length, set only by 2-D input, which must then keep it.
    scales_ : ndarray of shape (n_scales,)
        The scales, in the order of the columns.
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.

    References
    ----------
    Chou, "Wavelet-based multi-scale entropy analysis of complex rainfall time series",
    Entropy 13, 241–253, 2011.

    Examples
    --------
    >>> from skentropy import WaveletMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> WaveletMultiscaleEntropy(scales=2, levels=2).fit_transform(X).round(2)
    array([[1.7 , 2.3 , 0.8 , 1.54]])
    """
    def __init__(self, scales: hints.Integers=10, *, m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', levels: hints.Integer=3, undefined: hints.UndefinedPolicy='bound', nan_policy: hints.NanPolicy='raise', channels: hints.Channels=None, channel_names: hints.ChannelNames=None, cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> None: ...

def approximate_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the approximate entropy of a series.

    With :math:`C^k_i` the share of all templates of length :math:`k` that match
    template :math:`i`, itself included, and :math:`\Phi(k)` the mean of
    :math:`\ln C^k_i`,

    .. math:: \mathrm{ApEn} = \Phi(m) - \Phi(m + 1).

    It is always defined, but too low on short series, where it can be negative.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleApproximateEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Pincus, "Approximate entropy as a measure of system complexity", Proceedings of the
    National Academy of Sciences 88, 2297–2301, 1991, doi:10.1073/pnas.88.6.2297.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import approximate_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(approximate_entropy(x), 2))
    1.86
    """

def attention_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the attention entropy of a series.

    Four histograms :math:`p^k` hold the intervals from each local maximum, and from
    each local minimum, to the next maximum and to the next minimum:

    .. math:: \mathrm{AttnEn} = -\frac{1}{4} \sum_{k=1}^{4} \sum_t p^k_t \ln p^k_t.

    It has nothing to tune, and needs four samples. Our reading: a plateau counts once,
    at its middle, unless it touches an end, and an empty histogram adds 0.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleAttentionEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Yang, Choudhary, Rahardja and Fränti, "Classification of interbeat interval
    time-series using attention entropy", IEEE Transactions on Affective Computing,
    2020.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import attention_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(attention_entropy(x), 2))
    1.15
    """

def bubble_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=10, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the bubble entropy of a series.

    With :math:`p^k_n` the share of templates of length :math:`k` that have :math:`n`
    pairs in falling order, and :math:`R(k) = -\ln \sum_n (p^k_n)^2`,

    .. math:: \mathrm{BubbEn} = \big(R(m + 1) - R(m)\big) \Big/ \ln \frac{m + 1}{m - 1}.

    It has no tolerance, and can be negative. Ties do not swap (our reading).

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=10
        The number of samples in the shorter templates, from 2.
    delay : int, default=1
        The steps between the samples of a template.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleBubbleEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Manis, Aktaruzzaman and Sassi, "Bubble entropy: an entropy almost free of
    parameters", IEEE Transactions on Biomedical Engineering 64, 2711–2718, 2017,
    doi:10.1109/TBME.2017.2664105.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import bubble_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(bubble_entropy(x), 2))
    0.66
    """

def compression_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', sd_mode: hints.SDMode='window', window: hints.Integer=7, buffer: hints.Integer=3, step: float=0.5, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the compression entropy of a series.

    The standardised samples are rounded to whole steps. A phrase is the longest short
    run of these that also starts shortly before, and one more. With :math:`C` phrases
    in :math:`N` samples,

    .. math:: H_c = C / N,

    from ``1 / (buffer + 1)`` to 1, or 0 for a flat series. All details are our reading.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    window : int, default=7
        How many samples back a copy may start.
    buffer : int, default=3
        The longest copy.
    step : float, default=0.5
        The step to which samples are rounded, in SDs.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleCompressionEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Baumert, Baier, Haueisen, Wessel, Meyerfeldt, Schirdewan and Voss, "Forecasting of
    life threatening arrhythmias using the compression entropy of heart rate", Methods
    of Information in Medicine, 2004.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import compression_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(compression_entropy(x), 2))
    0.56
    """

def cosine_similarity_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float | Literal['auto']='auto', undefined: hints.UndefinedPolicy='nan', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the cosine similarity entropy of a series.

    The channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    templates at an angle of at most :math:`\pi r`, where zero vectors match nothing,

    .. math:: \mathrm{CSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float or 'auto', default='auto'
        The largest angle of a match, as a fraction of :math:`\pi`. On :math:`p`
        channels 'auto' is :math:`0.47 - 0.4 \, p^{-0.71}`, which is 0.07 for one.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleCosineSimilarityEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Chanwimalueang and Mandic, "Cosine similarity entropy: self-correlation-based
    complexity analysis of dynamical systems", Entropy 19, 652, 2017,
    doi:10.3390/e19120652.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import cosine_similarity_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(cosine_similarity_entropy(x), 2))
    0.37
    """

def cross_approximate_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the cross-approximate entropy of channels.

    Both channels are standardised. With :math:`C^k_i` the share of the second's
    templates of length :math:`k` that match template :math:`i` of the first, and
    :math:`\Phi(k)` the mean of :math:`\ln C^k_i`, the value is
    :math:`\Phi(m) - \Phi(m + 1)`. A template with no match counts as having one (our
    reading). For both directions, list both in `channels`.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleCrossApproximateEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Pincus and Singer, "Randomness and degrees of irregularity", Proceedings of the
    National Academy of Sciences 93, 2083–2088, 1996, doi:10.1073/pnas.93.5.2083.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import cross_approximate_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(cross_approximate_entropy(x), 2))
    2.03
    """

def cross_sample_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the cross-sample entropy of channels.

    Both channels are standardised. Of all :math:`(N - m d)^2` pairs of a template from
    each, :math:`B` match at length :math:`m` and :math:`A` at :math:`m + 1`, and the
    value is :math:`\ln(B / A)`. It is the same in both directions.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleCrossSampleEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Richman and Moorman, "Physiological time-series analysis using approximate entropy
    and sample entropy", American Journal of Physiology 278, H2039–H2049, 2000,
    doi:10.1152/ajpheart.2000.278.6.H2039.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import cross_sample_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(cross_sample_entropy(x), 2))
    2.48
    """

def differential_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', relative: bool=False, reference: Reference | None=None, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the differential entropy of a series.

    With :math:`\sigma` the SD of the series, in the signal's units, the value is that
    of a normal distribution:

    .. math:: h = \tfrac{1}{2} \ln (2 \pi e \, \sigma^2).

    Of a frequency band, this is half its log power and a constant. Multiplying the
    signal by :math:`a` adds :math:`\ln |a|`.

    A flat series has no value. Its bound is the value at a thousandth of the channel's
    SD in `fit`, or 0 if that SD is 0 or the entropy is `relative` (our reading).

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    relative : bool, default=False
        Whether to subtract the value of the window itself, with the same `reference`.
        That removes the units, and gives 0 for the unchanged window.
    reference : {None, 'average', 'others'}, default=None
        What to take from each series first, using all channels in use at that scale.
        'average': their mean, as in EEG's common average. 'others': its least-squares
        prediction from the rest, which gives the conditional entropy; the correlation
        matrix gets 1e-6 more on its diagonal. Both need two channels, and a gap in one
        is then a gap in all.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleDifferentialEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Duan, Zhu and Lu, "Differential entropy feature for EEG-based emotion
    classification", 6th International IEEE/EMBS Conference on Neural Engineering,
    81–84, 2013, doi:10.1109/NER.2013.6695876.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import differential_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(differential_entropy(x), 2))
    1.42
    """

def dispersion_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, sd_mode: hints.SDMode='window', normalize: bool=True, n_classes: hints.Integer=6, fluctuation: bool=False, fuzzy: bool=False, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the dispersion entropy of a series.

    A sample's class is :math:`\lfloor c \, \Phi(z) \rfloor`, with :math:`\Phi` the
    normal CDF and :math:`z` standardised as `sd_mode` says. With
    :math:`p_w` the share of templates whose classes spell :math:`w`,

    .. math:: \mathrm{DispEn} = -\sum_w p_w \ln p_w \Big/ \ln c^m.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_classes : int, default=6
        The number :math:`c` of classes, from 2 to 256.
    fluctuation : bool, default=False
        Whether a template spells the :math:`m - 1` differences of its classes instead,
        of which there are :math:`(2c - 1)^{m-1}` patterns. It needs `m` of at least 2.
    fuzzy : bool, default=False
        Whether a sample belongs to class :math:`k` by :math:`\max(0, 1 - |u - k|)`,
        where :math:`u = c \, \Phi(z) - 1/2` is kept from 0 to :math:`c - 1`, and a
        template to each word by the product (our reading). A flat series gives 0. Not
        with `fluctuation`.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleDispersionEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Rostaghi and Azami, "Dispersion entropy: a measure for time-series analysis", IEEE
    Signal Processing Letters 23, 610–614, 2016, doi:10.1109/LSP.2016.2542881.

    Azami and Escudero, "Amplitude- and fluctuation-based dispersion entropy", Entropy
    20, 210, 2018, doi:10.3390/e20030210, for `fluctuation`.

    Rostaghi, Khatibi, Ashory and Azami, "Fuzzy dispersion entropy: a nonlinear measure
    for signal analysis", IEEE Transactions on Fuzzy Systems, 2022, for `fuzzy`.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import dispersion_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(dispersion_entropy(x), 2))
    1.0
    """

def distribution_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, normalize: bool=True, n_bins: hints.Integer=512, undefined: hints.UndefinedPolicy='nan', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the distribution entropy of a series.

    With :math:`p_b` the share of all pairs of templates whose distance is in bin
    :math:`b`,

    .. math:: \mathrm{DistEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=512
        The number :math:`M` of equal bins from the least distance to the greatest.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleDistributionEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Li et al., "Assessing the complexity of short-term heartbeat interval series by
    distribution entropy", Medical & Biological Engineering & Computing 53, 77–87, 2015,
    doi:10.1007/s11517-014-1216-0.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import distribution_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(distribution_entropy(x), 2))
    0.88
    """

def diversity_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=4, delay: hints.Integer=1, normalize: bool=True, n_bins: hints.Integer=30, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the diversity entropy of a series.

    With :math:`p_b` the share of templates whose cosine with the next is in bin
    :math:`b`, skipping zero vectors,

    .. math:: \mathrm{DivEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    Nothing is centred, so subtract a large offset first.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=4
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=30
        The number :math:`M` of equal bins from -1 to 1.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleDiversityEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Wang, Si and Li, "Multiscale diversity entropy: a novel dynamical measure for fault
    diagnosis of rotating machinery", IEEE Transactions on Industrial Informatics 17,
    5419–5429, 2021, doi:10.1109/TII.2020.3022369.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import diversity_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(diversity_entropy(x), 2))
    0.96
    """

def fuzzy_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', membership: Membership='gaussian', power: float=2, centre: float=0.5, remove_baseline: bool=True, undefined: hints.UndefinedPolicy='nan', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the fuzzy entropy of a series.

    With :math:`\mu` the membership function and :math:`D^k_{ij}` the distance between
    two standardised templates of length :math:`k`,

    .. math:: \mathrm{FuzzyEn} = \ln \frac{\sum_{i<j} \mu(D^m_{ij})}
                                          {\sum_{i<j} \mu(D^{m+1}_{ij})}.

    It is undefined only where all weights underflow. Short of that, a few dozen samples
    or a tiny `r` can give values far above the bound.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance, which sets the radius of the membership function.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    membership : {'gaussian', 'exponential', 'sigmoid'}, default='gaussian'
        The weight at distance :math:`D` and radius :math:`\rho`: :math:`\exp(-(D /
        \rho)^n)`, :math:`\exp(-D^n / \rho)` or :math:`1 / (1 + \exp((D - c) / \rho))`.
    power : float, default=2
        The power :math:`n` of the Gaussian and exponential weights.
    centre : float, default=0.5
        The distance :math:`c` at which the sigmoid is a half. The default is our
        reading.
    remove_baseline : bool, default=True
        Whether to subtract from each template its own mean.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleFuzzyEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Chen, Zhuang, Yu and Wang, "Measuring complexity using FuzzyEn, ApEn, and SampEn",
    Medical Engineering & Physics 31, 61–68, 2009, doi:10.1016/j.medengphy.2008.04.005.

    Xie, He and Liu, "Measuring time series regularity using nonlinear similarity-based
    sample entropy", Physics Letters A 372, 7140–7146, 2008.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import fuzzy_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(fuzzy_entropy(x), 2))
    2.44
    """

def increment_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, normalize: bool=True, resolution: hints.Integer=4, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the increment entropy of a series.

    Each of a template's :math:`m` differences :math:`v` becomes
    :math:`\mathrm{sign}(v) \min(R, \lfloor R |v| / \sigma \rfloor)`, where
    :math:`\sigma` is the SD of those differences. With :math:`p_w` the share of
    templates that spell :math:`w`,

    .. math:: \mathrm{IncrEn} = -\sum_w p_w \ln p_w \Big/ \ln (2R + 1)^m.

    Our reading: a size of 0 has no sign, and all sizes are 0 where :math:`\sigma` is,
    so that a ramp gives 0.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The number of differences in a template, from 2.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    resolution : int, default=4
        The number :math:`R` of sizes above 0.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleIncrementEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Liu, Jiang, Xu and Xue, "Increment entropy as a measure of complexity for time
    series", Entropy 18, 22, 2016, doi:10.3390/e18010022.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import increment_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(increment_entropy(x), 2))
    0.73
    """

def lempel_ziv_complexity(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the Lempel-Ziv complexity of a series.

    A bit is 1 where the series lies above its median. A phrase is the longest run of
    bits that also starts somewhere earlier, and one bit more. With :math:`C` phrases
    in :math:`N` bits,

    .. math:: \mathrm{LZC} = C \log_2 N \,/\, N.

    Time is linear in :math:`N`. Our reading: an unfinished last phrase counts, a flat
    series gives 0, and stretches between gaps average their values by length.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleLempelZivComplexity : The same as a scikit-learn transformer.

    References
    ----------
    Lempel and Ziv, "On the complexity of finite sequences", IEEE Transactions on
    Information Theory 22, 75–81, 1976, doi:10.1109/TIT.1976.1055501.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import lempel_ziv_complexity
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(lempel_ziv_complexity(x), 2))
    1.05
    """

def multivariate_cosine_similarity_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, r: float | Literal['auto']='auto', standardize: bool=False, undefined: hints.UndefinedPolicy='nan', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the multivariate cosine similarity entropy of channels.

    Each channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    composite vectors at an angle of at most :math:`\pi r`,

    .. math:: \mathrm{MMCSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default='auto'
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    standardize : bool, default=False
        Whether to divide each channel by its SD too. The paper does not, though one
        loud channel then dominates.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultivariateMultiscaleCosineSimilarityEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Xiao, Chanwimalueang and Mandic, "Multivariate multiscale cosine similarity
    entropy", 2022.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import multivariate_cosine_similarity_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(multivariate_cosine_similarity_entropy(x), 2))
    0.36
    """

def multivariate_dispersion_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, sd_mode: hints.SDMode='window', normalize: bool=True, n_classes: hints.Integer=6, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the multivariate dispersion entropy of channels.

    Every order-keeping choice of :math:`m` classes from each composite vector goes into
    one histogram :math:`p_w`, and the value is :math:`-\sum_w p_w \ln p_w / \ln c^m`.
    Time is linear in the number of channels, and :math:`c^m` may be up to 1,048,576.
    With an `m` per channel, patterns have the length of the largest (our reading).

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_classes : int, default=6
        The number :math:`c` of classes, from 2 to 256.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultivariateMultiscaleDispersionEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Azami, Fernández and Escudero, "Multivariate multiscale dispersion entropy of
    biomedical times series", Entropy 21, 913, 2019.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import multivariate_dispersion_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(multivariate_dispersion_entropy(x), 2))
    1.0
    """

def multivariate_distribution_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, normalize: bool=True, n_bins: hints.Integer=512, undefined: hints.UndefinedPolicy='nan', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the multivariate distribution entropy of channels.

    The value is :math:`-\sum_b p_b \ln p_b / \ln M` over the binned distances between
    composite vectors of the standardised channels (our reading).

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=512
        The number :math:`M` of equal bins from the least distance to the greatest.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultivariateMultiscaleDistributionEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Li et al., "Assessing the complexity of short-term heartbeat interval series by
    distribution entropy", Medical & Biological Engineering & Computing 53, 77–87, 2015,
    doi:10.1007/s11517-014-1216-0.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import multivariate_distribution_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(multivariate_distribution_entropy(x), 2))
    0.88
    """

def multivariate_fuzzy_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, r: float=0.15, r_mode: hints.RadiusMode='window', membership: Membership='exponential', power: float=2, centre: float=0.5, remove_baseline: bool=False, method: hints.MultivariateMethod='full', undefined: hints.UndefinedPolicy='nan', max_pairs: hints.Integer | float | None=None, nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the multivariate fuzzy entropy of channels.

    :class:`MultivariateMultiscaleEntropy` with a weight :math:`\mu(D)` in place of the
    match: :math:`\ln(B / A)`, where :math:`B` and :math:`A` are the mean weights of
    the pairs of composite vectors before and after extending them.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    membership : {'gaussian', 'exponential', 'sigmoid'}, default='exponential'
        The weight at distance :math:`D` and radius :math:`\rho`: :math:`\exp(-(D /
        \rho)^n)`, :math:`\exp(-D^n / \rho)` or :math:`1 / (1 + \exp((D - c) / \rho))`.
    power : float, default=2
        The power :math:`n` of the Gaussian and exponential weights.
    centre : float, default=0.5
        The distance :math:`c` at which the sigmoid is a half. The default is our
        reading.
    remove_baseline : bool, default=False
        Whether to subtract from each template its own mean.
    method : {'full', 'naive'}, default='full'
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    max_pairs : int, default=None
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultivariateMultiscaleFuzzyEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Ahmed et al., "A multivariate multiscale fuzzy entropy algorithm with application to
    uterine EMG complexity analysis", Entropy 19(1), 2, 2016.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import multivariate_fuzzy_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(multivariate_fuzzy_entropy(x), 2))
    0.79
    """

def multivariate_permutation_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, normalize: bool=True, weights: Weights | None=None, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the multivariate permutation entropy of channels.

    The ordinal patterns of all channels go into one histogram :math:`p_\pi`, and the
    value is :math:`-\sum_\pi p_\pi \ln p_\pi / \ln m!`.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a pattern, from 2 to 20.
    delay : int, default=1
        The steps between them.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    weights : {None, 'variance', 'amplitude'}, default=None
        What a template adds to its pattern. None: 1. 'variance': its variance, which
        gives weighted permutation entropy. 'amplitude': half the mean size of its
        standardised samples and half that of their differences, which gives the
        amplitude-aware form; the standardising is our reading.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultivariateMultiscalePermutationEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Bandt and Pompe, "Permutation entropy: a natural complexity measure for time
    series", Physical Review Letters 88, 174102, 2002,
    doi:10.1103/PhysRevLett.88.174102.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import multivariate_permutation_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(multivariate_permutation_entropy(x), 2))
    1.0
    """

def multivariate_sample_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integers=2, delay: hints.Integers=1, r: float=0.15, r_mode: hints.RadiusMode='window', method: hints.MultivariateMethod='full', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the multivariate sample entropy of channels.

    A composite vector joins the templates of all channels. With :math:`B` the share of
    pairs that match, and :math:`A` that share once a channel adds its next sample at
    the end of its own block,

    .. math:: \mathrm{MSampEn} = \ln (B / A).

    The full method depends on the order of the channels, and falls on short series,
    even below 0; compare only windows of one length.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int or sequence of int, default=2
        The embedding dimension: the samples of each channel in a composite vector. A
        sequence has an entry for each channel of a group or, if that count differs,
        for each channel of X.
    delay : int or sequence of int, default=1
        The steps between those samples, given as `m` is.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    method : {'full', 'naive'}, default='full'
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultivariateMultiscaleEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Ahmed and Mandic, "Multivariate multiscale entropy: a tool for complexity analysis
    of multichannel data", Physical Review E 84, 061918, 2011,
    doi:10.1103/PhysRevE.84.061918.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import multivariate_sample_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(multivariate_sample_entropy(x), 2))
    1.81
    """

def mutual_information(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', kind: Kind='gaussian', m: hints.Integer=3, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the mutual information of two channels.

    With :math:`\rho` the correlation of the two series, or with :math:`H` the entropy
    of the ordinal patterns :math:`a` and :math:`b` that start together,

    .. math:: I = -\tfrac{1}{2} \ln (1 - \rho^2), \qquad I = H(a) + H(b) - H(a, b).

    It is in nats, the same in both directions, and biased upward on short series. A
    flat channel gives 0. The Gaussian kind is undefined where :math:`|\rho|` is 1 but
    for rounding; its bound is the value at :math:`1 - \rho^2 = 10^{-13}`, about 15.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    kind : {'gaussian', 'ordinal'}, default='gaussian'
        'gaussian' sees linear dependence alone, and needs few samples. 'ordinal'
        compares the patterns of permutation entropy: it ignores outliers and sees
        nonlinear dependence too, but needs many samples for each joint pattern.
    m : int, default=3
        The samples in an ordinal pattern, from 2 to 9. The Gaussian kind has none.
    delay : int, default=1
        The steps between those samples.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleMutualInformation : The same as a scikit-learn transformer.

    References
    ----------
    Shannon, "A mathematical theory of communication", Bell System Technical Journal 27,
    379–423 and 623–656, 1948.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import mutual_information
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(mutual_information(x), 2))
    0.0
    """

def permutation_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, normalize: bool=True, weights: Weights | None=None, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the permutation entropy of a series.

    With :math:`p_\pi` the share of templates whose samples are in the order
    :math:`\pi`, ties ranked by position,

    .. math:: \mathrm{PE} = -\sum_\pi p_\pi \ln p_\pi \Big/ \ln m!.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a pattern, from 2 to 20.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    weights : {None, 'variance', 'amplitude'}, default=None
        What a template adds to its pattern. None: 1. 'variance': its variance, which
        gives weighted permutation entropy. 'amplitude': half the mean size of its
        standardised samples and half that of their differences, which gives the
        amplitude-aware form; the standardising is our reading.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscalePermutationEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Bandt and Pompe, "Permutation entropy: a natural complexity measure for time
    series", Physical Review Letters 88, 174102, 2002,
    doi:10.1103/PhysRevLett.88.174102.

    Fadlallah, Chen, Keil and Príncipe, "Weighted-permutation entropy: a complexity
    measure for time series incorporating amplitude information", Physical Review E 87,
    022911, 2013, doi:10.1103/PhysRevE.87.022911, for ``weights='variance'``.

    Azami and Escudero, "Amplitude-aware permutation entropy: illustration in spike
    detection and signal segmentation", Computer Methods and Programs in Biomedicine
    128, 40–51, 2016, doi:10.1016/j.cmpb.2016.02.008, for ``weights='amplitude'``.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import permutation_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(permutation_entropy(x), 2))
    1.0
    """

def phase_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', normalize: bool=True, n_sectors: hints.Integer=16, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the phase entropy of a series.

    The two differences of three samples are a point at an angle :math:`\theta` from 0
    to :math:`2\pi`. With :math:`p_k` the share of the sum of all angles that falls in
    sector :math:`k` of :math:`K`,

    .. math:: \mathrm{PhEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: a point on an edge belongs to the sector above, and the origin to none.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_sectors : int, default=16
        The number :math:`K` of equal sectors, from 2.
    delay : int, default=1
        The steps between the three samples.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscalePhaseEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Rohila and Sharma, "Phase entropy: a new complexity measure for heart rate
    variability", Physiological Measurement 40, 105006, 2019,
    doi:10.1088/1361-6579/ab499e.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import phase_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(phase_entropy(x), 2))
    0.89
    """

def sample_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the sample entropy of a series.

    Of the :math:`N - m d` templates of a series, :math:`B` pairs match at length
    :math:`m` and :math:`A` pairs at length :math:`m + 1`. The entropy is

    .. math:: \mathrm{SampEn} = \ln (B / A).

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension: the number of samples in a template.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Richman and Moorman, "Physiological time-series analysis using approximate entropy
    and sample entropy", American Journal of Physiology 278, H2039–H2049, 2000,
    doi:10.1152/ajpheart.2000.278.6.H2039.

    Costa, Goldberger and Peng, "Multiscale entropy analysis of complex physiologic time
    series", Physical Review Letters 89, 068102, 2002,
    doi:10.1103/PhysRevLett.89.068102.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import sample_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(sample_entropy(x), 2))
    2.52
    """

def slope_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, sd_mode: hints.SDMode='window', normalize: bool=True, delta: float=0.001, gamma: float=1.0, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the slope entropy of a series.

    Each of the :math:`m - 1` differences :math:`v` of a standardised template becomes
    0 if :math:`|v| \le \delta`, :math:`\pm 1` if :math:`\delta < |v| \le \gamma`, and
    else :math:`\pm 2`. With :math:`p_w` the share of templates that spell :math:`w`,

    .. math:: \mathrm{SlopEn} = -\sum_w p_w \ln p_w \Big/ \ln 5^{m-1}.

    Standardising, and dividing the counts by their sum, are our reading.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a template, from 2 to 28.
    delay : int, default=1
        The steps between the samples of a template.
    sd_mode : {'window', 'scale'}, default='window'
        Whose mean and SD standardise the samples. 'window': those of the window's
        channel, fixed over scales. 'scale': those of each coarse-grained series, which
        narrow bands need.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    delta : float, default=0.001
        The largest change that counts as level, in SDs.
    gamma : float, default=1.0
        The largest change that counts as gentle, in SDs; at least `delta`.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleSlopeEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Cuesta-Frau, "Slope entropy: a new time series complexity estimator based on both
    symbolic patterns and amplitude information", Entropy 21, 1167, 2019,
    doi:10.3390/e21121167.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import slope_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(slope_entropy(x), 2))
    0.83
    """

def spectral_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', normalize: bool=True, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the spectral entropy of a series.

    With :math:`p_k` the share of the periodogram in bin :math:`k`, from 1 to
    :math:`K = \lfloor N/2 \rfloor`,

    .. math:: \mathrm{SpecEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: no taper or padding, the mean left out, and the Nyquist bin halved. It
    needs four samples. Stretches between gaps average their values by length.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleSpectralEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Inouye et al., "Quantification of EEG irregularity by use of the entropy of the
    power spectrum", Electroencephalography and Clinical Neurophysiology 79, 204–210,
    1991, doi:10.1016/0013-4694(91)90138-T.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import spectral_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(spectral_entropy(x), 2))
    0.94
    """

def svd_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=3, delay: hints.Integer=1, normalize: bool=True, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the SVD entropy of a series.

    With :math:`p_k` the share of singular value :math:`k` in the sum of all those of
    the matrix of templates,

    .. math:: \mathrm{SVDEn} = -\sum_k p_k \ln p_k \Big/ \ln m.

    The channel is centred first (our reading), or an offset would swamp the rest. It
    needs :math:`m` templates. Where some singular values are near 0, the value is good
    to about 1e-6.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=3
        The number of samples in a template, from 2.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleSVDEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Roberts, Penny and Rezek, "Temporal and spatial complexity measures for
    electroencephalogram based brain-computer interfacing", Medical & Biological
    Engineering & Computing 37, 93–98, 1999, doi:10.1007/BF02513272.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import svd_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(svd_entropy(x), 2))
    1.0
    """

def symbolic_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='median', word_length: hints.Integer=8, threshold: float=0, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the symbolic entropy of a series.

    A bit is 1 where the increment exceeds the threshold. Each sliding word of bits is
    scored by its pairs of equal 3-bit sub-words over its pairs of equal 2-bit ones.
    Equal scores form a category, and all possible categories are ranked from 1 for the
    highest score. With :math:`p_k` the share of words of rank :math:`k`, a channel has
    two curves, ``entropy`` and then ``rank``:

    .. math:: -\sum_k p_k \log_2 p_k \qquad \text{and} \qquad \sum_k k \, p_k.

    The scoring is our reading of the paper.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='median'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    word_length : int, default=8
        The bits in a word, from 4 to 16.
    threshold : float, default=0
        The increment that a rise must exceed, in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleSymbolicEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Lo et al., "Outlier-resilient complexity analysis of heartbeat dynamics", Scientific
    Reports 5, 8836, 2015.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import symbolic_entropy
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(symbolic_entropy(x), 2))
    [2.95 7.83]
    """

def time_irreversibility(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', delay: hints.Integer=1, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the time irreversibility of a series.

    Among all differences :math:`v_t = y_{t+d} - y_t` of a series,

    .. math:: A = P(v < 0) - P(v > 0).

    It is above 0 for a signal that jumps up and sinks slowly, and changes its sign when
    time is reversed, which most entropies do not notice. Linear Gaussian noise gives 0.
    A tie counts as neither. This index is our reading of the papers.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    delay : int, default=1
        The steps :math:`d` between the two samples of a difference.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleTimeIrreversibility : The same as a scikit-learn transformer.

    References
    ----------
    Costa, Goldberger and Peng, "Broken asymmetry of the human heartbeat: loss of time
    irreversibility in aging and disease", Physical Review Letters 95, 198102, 2005,
    doi:10.1103/PhysRevLett.95.198102.

    Costa, Peng and Goldberger, "Multiscale analysis of heart rate dynamics: entropy and
    time irreversibility measures", Cardiovascular Engineering 8, 88–93, 2008.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import time_irreversibility
    >>> x = np.random.default_rng(0).normal(size=2000)
    >>> print(np.round(time_irreversibility(x), 2))
    -0.0
    """

def transfer_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', kind: Kind='gaussian', m: hints.Integer=3, delay: hints.Integer=1, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the transfer entropy from the first of two channels to the second.

    It runs from the first channel :math:`a` of a pair to the second, :math:`b`. The
    Gaussian kind predicts :math:`b` by least squares, with an intercept, from its own
    last :math:`m` samples, without and with those of :math:`a`. The ordinal kind takes
    the pattern :math:`b'` that starts `delay` after the patterns :math:`a` and
    :math:`b`:

    .. math:: T = \tfrac{1}{2} \ln (\sigma^2_{b} / \sigma^2_{b, a}), \qquad
        T = H(b' \mid b) - H(b' \mid b, a),

    where the :math:`\sigma^2` are residual variances. The first is half of Granger
    causality. Both are in nats and **biased upward on short series**, so compare them
    with the values after shifting one channel far in time. A flat channel gives 0, as
    does one that its own past predicts exactly. If only the past of both does, the
    Gaussian kind is undefined, and its bound takes :math:`10^{-13}` of the variance as
    left over.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    kind : {'gaussian', 'ordinal'}, default='gaussian'
        'gaussian' sees linear dependence alone, and needs few samples. 'ordinal'
        compares the patterns of permutation entropy: it ignores outliers and sees
        nonlinear dependence too, but needs many samples for each joint pattern.
    m : int, default=3
        The past samples of each channel: up to 100, or from 2 to 9 in a pattern.
    delay : int, default=1
        The steps between those samples, and on to the one that is predicted.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    MultiscaleTransferEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Schreiber, "Measuring information transfer", Physical Review Letters 85, 461–464,
    2000, doi:10.1103/PhysRevLett.85.461.

    Staniek and Lehnertz, "Symbolic transfer entropy", Physical Review Letters 100,
    158101, 2008, doi:10.1103/PhysRevLett.100.158101.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import transfer_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(transfer_entropy(x), 2))
    0.0
    """

def variational_embedding_diversity_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=4, delay: hints.Integer=1, normalize: bool=True, n_bins: hints.Integer=30, undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the variational embedding diversity entropy of channels.

    Channel :math:`c = 1, \dots, p` has the histogram of
    :class:`MultiscaleDiversityEntropy` at dimension :math:`m + c - 1`. With :math:`p_b`
    their average (our reading), the value is :math:`-\sum_b p_b \ln p_b / \ln M`.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=4
        The embedding dimension of a group's first channel; each further one adds 1.
    delay : int, default=1
        The steps between the samples of a template.
    normalize : bool, default=True
        Whether to divide the entropy, in nats, by the log of the number of possible
        outcomes, which puts it between 0 and 1.
    n_bins : int, default=30
        The number :math:`M` of equal bins from -1 to 1.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    VariationalEmbeddingMultiscaleDiversityEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Wang, Si and Li, "Variational embedding multiscale diversity entropy for fault
    diagnosis of large-scale machinery", IEEE Transactions on Industrial Electronics 69,
    3109–3119, 2021.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import variational_embedding_diversity_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(variational_embedding_diversity_entropy(x), 2))
    0.95
    """

def variational_embedding_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the variational embedding entropy of channels.

    Channel :math:`c = 1, \dots, p` is embedded alone at :math:`m_c = m + c - 1`. With
    :math:`\Phi_c(k)` the share of matching pairs among all its templates of length
    :math:`k`,

    .. math:: \mathrm{veMSE} = \ln \frac{\sum_c \Phi_c(m_c)}{\sum_c \Phi_c(m_c + 1)}.

    The first channels weigh most, so the value depends on their order.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension of a group's first channel; each further one adds 1.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    VariationalEmbeddingMultiscaleEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Xiao and Mandic, "Variational embedding multiscale sample entropy: a tool for
    complexity analysis of multichannel systems", Entropy, 2022, doi:10.3390/e24010026.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import variational_embedding_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(variational_embedding_entropy(x), 2))
    1.81
    """

def variational_embedding_sample_entropy(x: Any, scales: hints.Integers | None=None, *, axis: hints.Axis=-1, coarse_graining: hints.CoarseGrainingLike='mean', m: hints.Integer=2, delay: hints.Integer=1, r: float=0.15, r_mode: hints.RadiusMode='window', undefined: hints.UndefinedPolicy='nan', nan_policy: hints.NanPolicy='raise', cache: FeatureCache | None=None, n_jobs: int | None=None, verbose: int=0) -> Any:
    r"""Compute the variational embedding entropy of channels.

    Channel :math:`c = 1, \dots, p` is embedded alone at :math:`m_c = m + c - 1`. With
    :math:`\Phi_c(k)` the share of matching pairs among all its templates of length
    :math:`k`,

    .. math:: \mathrm{veMSE} = \ln \frac{\sum_c \Phi_c(m_c)}{\sum_c \Phi_c(m_c + 1)}.

    The first channels weigh most, so the value depends on their order.

    Parameters
    ----------
    x : array-like
        The samples, with any number of other axes, or a list of unequally long items.
    scales : int or sequence of int, default=None
        An integer n for all scales up to n, or the scales themselves. None is scale 1.
    axis : int or str, default=-1
        The axis of time. Of an xarray, it may be a name, and by default is the dimension
        ``time`` if there is one. Once that is moved last, the one before it holds the channels.
    coarse_graining : str or object, default='mean'
        How each scale's series is made: 'mean', 'composite', 'refined_composite',
        'time_shift', 'moving_average', 'butterworth', 'variance', 'std', 'median',
        'hierarchical', 'emd', 'memd', 'increments', 'bands', 'envelope', or an object
        from :mod:`skentropy.coarse_graining` that carries options.
    m : int, default=2
        The embedding dimension of a group's first channel; each further one adds 1.
    delay : int, default=1
        The steps between the samples of a template.
    r : float, default=0.15
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    r_mode : {'window', 'scale', 'train', 'absolute'}, default='window'
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.
    undefined : {'bound', 'nan', 'raise'}, default='nan'
        What to do where there is no value. A window too short for a scale gives NaN
        there. Where a ratio of matches has none, 'bound' gives the log of the number
        of pairs compared, so that a classifier or a search goes on. Both bring an
        `UndefinedEntropyWarning`, or an error under 'raise'.
    nan_policy : {'raise', 'omit'}, default='raise'
        Whether NaN, masked, None and ``pd.NA`` samples are refused, or are gaps. No
        template or filter spans a gap, and the stretches between gaps are pooled. A
        channel in MNE's ``info['bads']`` is then wholly missing.
    cache : FeatureCache, default=None
        Remembers rows, so that a search computes each window once per setting.
    n_jobs : int, default=None
        The number of joblib workers that share the windows; -1 for all cores. They
        are threads unless `joblib.parallel_config` says otherwise.
    verbose : int, default=0
        Above 0, show a progress bar.

    Returns
    -------
    entropy : float or ndarray
        A value for each place along the other axes. Given `scales`, they are a last axis.

    See Also
    --------
    VariationalEmbeddingMultiscaleEntropy : The same as a scikit-learn transformer.

    References
    ----------
    Xiao and Mandic, "Variational embedding multiscale sample entropy: a tool for
    complexity analysis of multichannel systems", Entropy, 2022, doi:10.3390/e24010026.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import variational_embedding_entropy
    >>> x = np.random.default_rng(0).normal(size=(2, 2000))
    >>> print(np.round(variational_embedding_entropy(x), 2))
    1.81
    """
