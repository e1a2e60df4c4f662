"""SVD entropy."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Normalized, Templates
from skentropy._input.channels import Group
from skentropy._measures.svd import SingularValues


@declare
class MultiscaleSVDEntropy(Normalized, Templates, AnyCoarseGraining):
    r"""Multiscale SVD entropy: how many directions the templates fill.

    With :math:`p_k` the share of singular value :math:`k` in the sum of all those of
    the matrix of templates,

    .. math:: \mathrm{SVDEn} = -\sum_k p_k \ln p_k \Big/ \ln m.

    The channel is centred first (our reading), or an offset would swamp the rest. It
    needs :math:`m` templates. Where some singular values are near 0, the value is good
    to about 1e-6.

    Parameters
    ----------
    m : int
        The number of samples in a template, from 2.

    References
    ----------
    Roberts, Penny and Rezek, Medical & Biological Engineering & Computing 37, 93–98,
    1999.

    Examples
    --------
    >>> from skentropy import MultiscaleSVDEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSVDEntropy(scales=3).fit_transform(X).round(2)
    array([[1., 1., 1.]])
    """

    m: int = 3
    _prefix = "msvd"
    _words = "SVD entropy"

    def _measure(self, group: Group) -> SingularValues:
        return SingularValues(self._embedding(group, 2), self._normalize())
