"""Approximate entropy."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Tolerance
from skentropy._input.channels import Group
from skentropy._measures.approximate import Approximate


@declare
class MultiscaleApproximateEntropy(Tolerance, AnyCoarseGraining):
    r"""Multiscale approximate entropy, the forerunner of sample entropy.

    With :math:`C^k_i` the share of all templates of length :math:`k` that match
    template :math:`i`, itself included, and :math:`\Phi(k)` the mean of
    :math:`\ln C^k_i`,

    .. math:: \mathrm{ApEn} = \Phi(m) - \Phi(m + 1).

    It is always defined, but too low on short series, where it can be negative.

    References
    ----------
    Pincus, Proceedings of the National Academy of Sciences 88, 2297–2301, 1991.

    Examples
    --------
    >>> from skentropy import MultiscaleApproximateEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleApproximateEntropy(scales=3).fit_transform(X).round(2)
    array([[1.86, 1.72, 1.57]])
    """

    _prefix = "mapen"
    _words = "approximate entropy"

    def _measure(self, group: Group) -> Approximate:
        return Approximate(*self._tolerance(group))
