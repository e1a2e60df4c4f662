"""Spectral entropy."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Normalized
from skentropy._input.channels import Group
from skentropy._measures.spectral import Spectral


@declare
class MultiscaleSpectralEntropy(Normalized, AnyCoarseGraining):
    r"""Multiscale spectral entropy: how evenly power is spread over frequency.

    With :math:`p_k` the share of the periodogram in bin :math:`k`, from 1 to
    :math:`K = \lfloor N/2 \rfloor`,

    .. math:: \mathrm{SpecEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: no taper or padding, the mean left out, and the Nyquist bin halved. It
    needs four samples. Stretches between gaps average their values by length.

    References
    ----------
    Inouye et al., Electroencephalography and Clinical Neurophysiology 79, 204–210,
    1991.

    Examples
    --------
    >>> from skentropy import MultiscaleSpectralEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSpectralEntropy(scales=3).fit_transform(X).round(2)
    array([[0.94, 0.93, 0.93]])
    """

    _prefix = "mspec"
    _words = "spectral entropy"

    def _measure(self, group: Group) -> Spectral:
        return Spectral(self._normalize())
