"""Diversity entropy, per channel and with variational embedding."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import (
    AnyCoarseGraining,
    Normalized,
    Templates,
    VariationalEmbedding,
    check_bins,
)
from skentropy._input.channels import Group
from skentropy._measures.diversity import Diversity


@declare
class DiversityEntropy(Normalized, Templates):
    """Bins the cosines between successive templates.

    Parameters
    ----------
    n_bins : int
        The number :math:`M` of equal bins from -1 to 1.
    """

    m: int = 4
    n_bins: int = 30

    def _measure(self, group: Group) -> Diversity:
        return Diversity(
            self._embedding(group), self._normalize(), check_bins(self.n_bins)
        )


@declare
class MultiscaleDiversityEntropy(DiversityEntropy, AnyCoarseGraining):
    r"""Multiscale diversity entropy: how varied the turns of the trajectory are.

    With :math:`p_b` the share of templates whose cosine with the next is in bin
    :math:`b`, skipping zero vectors,

    .. math:: \mathrm{DivEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    Nothing is centred, so subtract a large offset first.

    References
    ----------
    Wang, Si and Li, IEEE Transactions on Industrial Informatics 17, 5419–5429, 2021.

    Examples
    --------
    >>> from skentropy import MultiscaleDiversityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDiversityEntropy(scales=3).fit_transform(X).round(2)
    array([[0.95, 0.95, 0.96]])
    """

    _prefix = "mdive"
    _words = "diversity entropy"


@declare
class VariationalEmbeddingMultiscaleDiversityEntropy(
    VariationalEmbedding, DiversityEntropy, AnyCoarseGraining
):
    r"""Variational embedding multiscale diversity entropy (veMDE).

    Channel :math:`c = 1, \dots, p` has the histogram of
    :class:`MultiscaleDiversityEntropy` at dimension :math:`m + c - 1`. With :math:`p_b`
    their average (our reading), the value is :math:`-\sum_b p_b \ln p_b / \ln M`.

    References
    ----------
    Wang, Si and Li, IEEE Transactions on Industrial Electronics 69, 3109–3119, 2021.

    Examples
    --------
    >>> from skentropy import VariationalEmbeddingMultiscaleDiversityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = VariationalEmbeddingMultiscaleDiversityEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[0.93, 0.93, 0.94]])
    """

    m: int = 4
    _prefix = "vemde"
    _words = "variational embedding diversity entropy"
