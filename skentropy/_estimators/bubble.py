"""Bubble entropy."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Templates
from skentropy._input.channels import Group
from skentropy._measures.bubble import Bubble


@declare
class MultiscaleBubbleEntropy(Templates, AnyCoarseGraining):
    r"""Multiscale bubble entropy, from the swaps that would sort each template.

    With :math:`p^k_n` the share of templates of length :math:`k` that have :math:`n`
    pairs in falling order, and :math:`R(k) = -\ln \sum_n (p^k_n)^2`,

    .. math:: \mathrm{BubbEn} = \big(R(m + 1) - R(m)\big) \Big/ \ln \frac{m + 1}{m - 1}.

    It has no tolerance, and can be negative. Ties do not swap (our reading).

    Parameters
    ----------
    m : int
        The number of samples in the shorter templates, from 2.

    References
    ----------
    Manis, Aktaruzzaman and Sassi, IEEE Transactions on Biomedical Engineering 64,
    2711–2718, 2017.

    Examples
    --------
    >>> from skentropy import MultiscaleBubbleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleBubbleEntropy(scales=3).fit_transform(X).round(2)
    array([[0.72, 0.67, 0.64]])
    """

    m: int = 10
    _prefix = "mbubb"
    _words = "bubble entropy"

    def _measure(self, group: Group) -> Bubble:
        return Bubble(self._embedding(group, 2))
