"""Sample entropy at the scales that a mode decomposition finds in the data."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.multivariate import MultivariateSampleEntropy
from skentropy._estimators.parameters import Scales
from skentropy._estimators.sample import SampleEntropy
from skentropy.coarse_graining import EMD, MEMD


@declare
class Sifting(Scales):
    """Takes its scales from the EMD of each channel.

    Parameters
    ----------
    stop : {'threshold', 's_number'}
        When to stop sifting; see :func:`skentropy.decomposition.emd`.
    n_stable_sifts : int
        The S of 's_number'.
    max_sifts : int
        The most sifts for one mode.
    """

    stop: str = EMD.stop
    n_stable_sifts: int = EMD.n_stable_sifts
    max_sifts: int = EMD.max_sifts

    def _coarse_graining(self) -> EMD:
        return EMD(
            stop=self.stop, n_stable_sifts=self.n_stable_sifts, max_sifts=self.max_sifts
        )


@declare
class JointSifting(Sifting):
    """Takes its scales from the MEMD of all channels in use.

    Parameters
    ----------
    direction : {'fine_to_coarse', 'coarse_to_fine'}
        Whether rising scales drop the fastest components or the slowest.
    n_modes : int
        Keep only the first so many components, which removes trends. None keeps all.
    n_directions : int
        The number of projections; see :func:`skentropy.decomposition.memd`.
    """

    direction: str = MEMD.direction
    n_modes: int | None = MEMD.n_modes
    n_directions: int = MEMD.n_directions

    def _coarse_graining(self) -> MEMD:
        return MEMD(
            **super()._coarse_graining().get_params(),
            direction=self.direction,
            n_modes=self.n_modes,
            n_directions=self.n_directions,
        )


@declare
class IntrinsicModeEntropy(Sifting, SampleEntropy):
    r"""Intrinsic mode entropy, which trends reach only at the last scales.

    Sample entropy, :math:`\ln(B/A)`, of :math:`\mathrm{IMF}_1 + \dots + \mathrm{IMF}_s`
    from each channel's empirical mode decomposition. Scales past the last component
    repeat the whole signal, so the width is fixed.

    References
    ----------
    Amoud, Snoussi, Hewson, Doussot and Duchêne, IEEE Signal Processing Letters 14,
    297–300, 2007.

    Examples
    --------
    >>> from skentropy import IntrinsicModeEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> IntrinsicModeEntropy(scales=3).fit_transform(X).round(2)
    array([[1.33, 2.32, 2.41]])
    """

    _prefix = "imen"


@declare
class AdaptiveMultiscaleEntropy(JointSifting, SampleEntropy):
    r"""Adaptive multiscale entropy: a curve per channel, on scales that line up.

    The standardised channels are decomposed jointly into :math:`J` components. The
    value is each channel's sample entropy, :math:`\ln(B/A)`, of :math:`c_s + \dots +
    c_J`, or of :math:`c_1 + \dots + c_{J-s+1}` from coarse to fine. Scales past
    :math:`J` repeat scale :math:`J`, so the width is fixed.

    References
    ----------
    Hu and Liang, IEEE Transactions on Biomedical Engineering 59, 12–15, 2012.

    Examples
    --------
    >>> from skentropy import AdaptiveMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> AdaptiveMultiscaleEntropy(scales=2).fit_transform(X).round(2)
    array([[2.49, 1.48, 2.49, 1.54]])
    """

    _prefix = "ame"


@declare
class MEMDMultiscaleEntropy(JointSifting, MultivariateSampleEntropy):
    r"""MEMD-enhanced multivariate multiscale entropy, whose scales keep their length.

    The standardised channels are decomposed jointly into :math:`J` components. The
    value is the multivariate sample entropy, :math:`\ln(B/A)`, of :math:`c_s + \dots +
    c_J`, or of :math:`c_1 + \dots + c_{J-s+1}` from coarse to fine. Scales past
    :math:`J` repeat scale :math:`J`, so the width is fixed.

    References
    ----------
    Ahmed, Rehman, Looney, Rutkowski and Mandic, "Dynamical complexity of human
    responses: a multivariate data-adaptive framework", 2012.

    Examples
    --------
    >>> from skentropy import MEMDMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MEMDMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.23, 0.82, 0.55]])
    """

    _prefix = "memdmse"
