"""Slope entropy."""

from skentropy._checks import check_real
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import (
    AnyCoarseGraining,
    Normalized,
    Rescaled,
    Templates,
)
from skentropy._input.channels import Group
from skentropy._measures.slope import MAX_TEMPLATE_LENGTH, Slope


@declare
class MultiscaleSlopeEntropy(Normalized, Rescaled, Templates, AnyCoarseGraining):
    r"""Multiscale slope entropy: patterns of level, gentle and steep changes.

    Each of the :math:`m - 1` differences :math:`v` of a standardised template becomes
    0 if :math:`|v| \le \delta`, :math:`\pm 1` if :math:`\delta < |v| \le \gamma`, and
    else :math:`\pm 2`. With :math:`p_w` the share of templates that spell :math:`w`,

    .. math:: \mathrm{SlopEn} = -\sum_w p_w \ln p_w \Big/ \ln 5^{m-1}.

    Standardising, and dividing the counts by their sum, are our reading.

    Parameters
    ----------
    m : int
        The number of samples in a template, from 2 to 28.
    delta : float
        The largest change that counts as level, in SDs.
    gamma : float
        The largest change that counts as gentle, in SDs; at least `delta`.

    References
    ----------
    Cuesta-Frau, Entropy 21, 1167, 2019.

    Examples
    --------
    >>> from skentropy import MultiscaleSlopeEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSlopeEntropy(scales=3).fit_transform(X).round(2)
    array([[0.83, 0.79, 0.71]])
    """

    m: int = 3
    delta: float = 0.001
    gamma: float = 1.0
    _prefix = "mslope"
    _words = "slope entropy"

    def _measure(self, group: Group) -> Slope:
        delta = check_real("delta", self.delta, low=0)
        gamma = check_real("gamma, which delta must not exceed,", self.gamma, low=delta)
        embedding = self._embedding(group, 2, MAX_TEMPLATE_LENGTH)
        return Slope(embedding, self._normalize(), delta, gamma, self._sd_mode())
