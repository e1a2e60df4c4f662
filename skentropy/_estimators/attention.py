"""Attention entropy."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining
from skentropy._input.channels import Group
from skentropy._measures.attention import Attention


@declare
class MultiscaleAttentionEntropy(AnyCoarseGraining):
    r"""Multiscale attention entropy: how varied the intervals between peaks are.

    Four histograms :math:`p^k` hold the intervals from each local maximum, and from
    each local minimum, to the next maximum and to the next minimum:

    .. math:: \mathrm{AttnEn} = -\frac{1}{4} \sum_{k=1}^{4} \sum_t p^k_t \ln p^k_t.

    It has nothing to tune, and needs four samples. Our reading: a plateau counts once,
    at its middle, unless it touches an end, and an empty histogram adds 0.

    References
    ----------
    Yang, Choudhary, Rahardja and Fränti, IEEE Transactions on Affective Computing,
    2020.

    Examples
    --------
    >>> from skentropy import MultiscaleAttentionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleAttentionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.12, 1.04, 1.13]])
    """

    _prefix = "mattn"
    _words = "attention entropy"

    def _measure(self, group: Group) -> Attention:
        return Attention()
