"""Phase entropy."""

from skentropy._checks import check_integer
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Normalized
from skentropy._input.channels import Group
from skentropy._limits import MAX_BINS, MAX_LENGTH
from skentropy._measures.phase import Phase
from skentropy._signals.embedding import Embedding


@declare
class MultiscalePhaseEntropy(Normalized, AnyCoarseGraining):
    r"""Multiscale phase entropy: the spread of a second-order difference plot.

    The two differences of three samples are a point at an angle :math:`\theta` from 0
    to :math:`2\pi`. With :math:`p_k` the share of the sum of all angles that falls in
    sector :math:`k` of :math:`K`,

    .. math:: \mathrm{PhEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: a point on an edge belongs to the sector above, and the origin to none.

    Parameters
    ----------
    n_sectors : int
        The number :math:`K` of equal sectors, from 2.
    delay : int
        The steps between the three samples.

    References
    ----------
    Rohila and Sharma, Physiological Measurement 40, 105006, 2019.

    Examples
    --------
    >>> from skentropy import MultiscalePhaseEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscalePhaseEntropy(scales=3).fit_transform(X).round(2)
    array([[0.89, 0.88, 0.89]])
    """

    n_sectors: int = 16
    delay: int = 1
    _prefix = "mphase"
    _words = "phase entropy"

    def _measure(self, group: Group) -> Phase:
        delay = check_integer("delay", self.delay, high=MAX_LENGTH)
        n_sectors = check_integer("n_sectors", self.n_sectors, 2, MAX_BINS)
        return Phase(Embedding((3,), (delay,)), self._normalize(), n_sectors)
