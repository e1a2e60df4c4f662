"""Sample entropy at the scales that a mode decomposition finds in the data."""

from typing import Literal, TypeAlias

from skentropy import coarse_graining as cg
from skentropy._base import hints
from skentropy._cache import FeatureCache
from skentropy._measures.multivariate import MultivariateSampleEstimator
from skentropy._measures.sample import SampleEntropyEstimator

__all__ = ["AdaptiveMultiscaleEntropy", "IntrinsicModeEntropy", "MEMDMultiscaleEntropy"]


Stop: TypeAlias = Literal["threshold", "s_number"]
Direction: TypeAlias = Literal["fine_to_coarse", "coarse_to_fine"]


class _SiftingMixin:
    """Takes its scales from a mode decomposition.

    Parameters
    ----------
    stop : {'threshold', 's_number'}
        When to stop sifting; see :func:`skentropy.decomposition.emd`.
    n_stable_sifts : int
        The S of 's_number'.
    max_sifts : int
        The most sifts for one mode.
    direction : {'fine_to_coarse', 'coarse_to_fine'}
        Whether rising scales drop the fastest components or the slowest.
    n_modes : int
        Keep only the first so many components, which removes trends. None keeps all.
    n_directions : int
        The number of projections; see :func:`skentropy.decomposition.memd`.
    """


class IntrinsicModeEntropy(_SiftingMixin, SampleEntropyEstimator):
    r"""Intrinsic mode entropy, which trends reach only at the last scales.

    Sample entropy, :math:`\ln(B/A)`, of :math:`\mathrm{IMF}_1 + \dots + \mathrm{IMF}_s`
    from each channel's empirical mode decomposition. Scales past the last component
    repeat the whole signal, so the width is fixed.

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

    _prefix = "imen"
    _fixed_coarse_graining = cg.EMD

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        stop: Stop = "threshold",
        n_stable_sifts: hints.Integer = 4,
        max_sifts: hints.Integer = 1000,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())


class AdaptiveMultiscaleEntropy(_SiftingMixin, SampleEntropyEstimator):
    r"""Adaptive multiscale entropy: a curve per channel, on scales that line up.

    The standardised channels are decomposed jointly into :math:`J` components. The
    value is each channel's sample entropy, :math:`\ln(B/A)`, of :math:`c_s + \dots +
    c_J`, or of :math:`c_1 + \dots + c_{J-s+1}` from coarse to fine. Scales past
    :math:`J` repeat scale :math:`J`, so the width is fixed.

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

    _prefix = "ame"
    _fixed_coarse_graining = cg.MEMD

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        stop: Stop = "threshold",
        n_stable_sifts: hints.Integer = 4,
        max_sifts: hints.Integer = 1000,
        direction: Direction = "fine_to_coarse",
        n_modes: hints.Integer | None = None,
        n_directions: hints.Integer = 64,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())


class MEMDMultiscaleEntropy(_SiftingMixin, MultivariateSampleEstimator):
    r"""MEMD-enhanced multivariate multiscale entropy, whose scales keep their length.

    The standardised channels are decomposed jointly into :math:`J` components. The
    value is the multivariate sample entropy, :math:`\ln(B/A)`, of :math:`c_s + \dots +
    c_J`, or of :math:`c_1 + \dots + c_{J-s+1}` from coarse to fine. Scales past
    :math:`J` repeat scale :math:`J`, so the width is fixed.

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

    _prefix = "memdmse"
    _fixed_coarse_graining = cg.MEMD

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integers = 2,
        delay: hints.Integers = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        method: hints.MultivariateMethod = "full",
        stop: Stop = "threshold",
        n_stable_sifts: hints.Integer = 4,
        max_sifts: hints.Integer = 1000,
        direction: Direction = "fine_to_coarse",
        n_modes: hints.Integer | None = None,
        n_directions: hints.Integer = 64,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())
