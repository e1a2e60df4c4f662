"""Increment entropy."""

from skentropy._checks import check_integer
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Normalized, Templates
from skentropy._input.channels import Group
from skentropy._limits import MAX_BINS
from skentropy._measures.increment import Increment


@declare
class MultiscaleIncrementEntropy(Normalized, Templates, AnyCoarseGraining):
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
    m : int
        The number of differences in a template, from 2.
    resolution : int
        The number :math:`R` of sizes above 0.

    References
    ----------
    Liu, Jiang, Xu and Xue, Entropy 18, 22, 2016.

    Examples
    --------
    >>> from skentropy import MultiscaleIncrementEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleIncrementEntropy(scales=3).fit_transform(X).round(2)
    array([[0.73, 0.73, 0.72]])
    """

    resolution: int = 4
    _prefix = "mincre"
    _words = "increment entropy"

    def _measure(self, group: Group) -> Increment:
        resolution = check_integer("resolution", self.resolution, high=MAX_BINS)
        return Increment(self._embedding(group, 2), self._normalize(), resolution)
