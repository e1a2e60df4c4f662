"""Cosine similarity entropy, per channel and of groups."""

from skentropy._checks import check_flag, check_real
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import (
    AnyCoarseGraining,
    CompositeVectors,
    Templates,
)
from skentropy._estimators.sampling import PairLimit
from skentropy._input.channels import Group
from skentropy._measures.cosine import Cosine, automatic_r


@declare
class AngularTolerance(PairLimit, Templates):
    r"""Compares templates by their angle.

    Parameters
    ----------
    r : float or 'auto'
        The largest angle of a match, as a fraction of :math:`\pi`. On :math:`p`
        channels 'auto' is :math:`0.47 - 0.4 \, p^{-0.71}`, which is 0.07 for one.
    """

    r: float | str = "auto"

    def _cosine(self, group: Group, standardize: bool) -> Cosine:
        embedding, angle = self._embedding(group), self._angle(group)
        return Cosine(embedding, angle, standardize, max_pairs=self._max_pairs())

    def _angle(self, group: Group) -> float:
        if isinstance(self.r, str) and self.r == "auto":
            return automatic_r(len(group))
        return check_real("r, unless 'auto',", self.r, low=0, high=1)


@declare
class MultiscaleCosineSimilarityEntropy(AngularTolerance, AnyCoarseGraining):
    r"""Multiscale cosine similarity entropy, which rises with self-correlation.

    The channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    templates at an angle of at most :math:`\pi r`, where zero vectors match nothing,

    .. math:: \mathrm{CSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    References
    ----------
    Chanwimalueang and Mandic, Entropy 19, 652, 2017.

    Examples
    --------
    >>> from skentropy import MultiscaleCosineSimilarityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleCosineSimilarityEntropy(scales=3).fit_transform(X).round(2)
    array([[0.37, 0.36, 0.36]])
    """

    _prefix = "mcse"
    _words = "cosine similarity entropy"

    def _measure(self, group: Group) -> Cosine:
        return self._cosine(group, standardize=False)


@declare
class MultivariateMultiscaleCosineSimilarityEntropy(
    CompositeVectors, AngularTolerance, AnyCoarseGraining
):
    r"""Multivariate multiscale cosine similarity entropy (MMCSE).

    Each channel's median is subtracted once. With :math:`\Phi` the share of pairs of
    composite vectors at an angle of at most :math:`\pi r`,

    .. math:: \mathrm{MMCSE} = -\Phi \log_2 \Phi - (1 - \Phi) \log_2 (1 - \Phi).

    Parameters
    ----------
    standardize : bool
        Whether to divide each channel by its SD too. The paper does not, though one
        loud channel then dominates.

    References
    ----------
    Xiao, Chanwimalueang and Mandic, "Multivariate multiscale cosine similarity
    entropy", 2022.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleCosineSimilarityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateMultiscaleCosineSimilarityEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[0.36, 0.36, 0.36]])
    """

    standardize: bool = False
    _prefix = "mmcse"
    _words = "multivariate cosine similarity entropy"

    def _measure(self, group: Group) -> Cosine:
        return self._cosine(group, check_flag("standardize", self.standardize))
