"""Distribution entropy, per channel and of groups."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import (
    AnyCoarseGraining,
    CompositeVectors,
    Normalized,
    Templates,
    check_bins,
)
from skentropy._estimators.sampling import PairLimit
from skentropy._input.channels import Group
from skentropy._measures.distribution import Distribution


@declare
class DistributionEntropy(PairLimit, Normalized, Templates):
    """Bins the distances between templates.

    Parameters
    ----------
    n_bins : int
        The number :math:`M` of equal bins from the least distance to the greatest.
    """

    n_bins: int = 512

    def _measure(self, group: Group) -> Distribution:
        return Distribution(
            self._embedding(group),
            self._normalize(),
            check_bins(self.n_bins),
            max_pairs=self._max_pairs(),
        )


@declare
class MultiscaleDistributionEntropy(DistributionEntropy, AnyCoarseGraining):
    r"""Multiscale distribution entropy, which needs no tolerance.

    With :math:`p_b` the share of all pairs of templates whose distance is in bin
    :math:`b`,

    .. math:: \mathrm{DistEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    References
    ----------
    Li et al., Medical & Biological Engineering & Computing 53, 77–87, 2015.

    Examples
    --------
    >>> from skentropy import MultiscaleDistributionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDistributionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.9, 0.9, 0.9]])
    """

    _prefix = "mdiste"
    _words = "distribution entropy"


@declare
class MultivariateMultiscaleDistributionEntropy(
    CompositeVectors, DistributionEntropy, AnyCoarseGraining
):
    r"""Multivariate multiscale distribution entropy: one curve for a group of channels.

    The value is :math:`-\sum_b p_b \ln p_b / \ln M` over the binned distances between
    composite vectors of the standardised channels (our reading).

    References
    ----------
    Li et al., Medical & Biological Engineering & Computing 53, 77–87, 2015.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleDistributionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleDistributionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.86, 0.85, 0.9 ]])
    """

    _prefix = "mmdiste"
    _words = "multivariate distribution entropy"
