"""Sample entropy of groups of channels."""

from skentropy._checks import check_choice
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import (
    AnyCoarseGraining,
    CompositeVectors,
    Scales,
    Tolerance,
    VariationalEmbedding,
)
from skentropy._input.channels import Group
from skentropy._measures.sample import METHODS, Sample
from skentropy._measures.variational import Variational
from skentropy.coarse_graining import RefinedComposite


@declare
class GroupTolerance(Tolerance):
    """Widens the radius with the size of the group.

    Parameters
    ----------
    r : float
        The tolerance. On p standardised channels the radius is ``r * p``, so lower it
        for more than a few; under ``r_mode='absolute'`` the radius is `r`.
    """


@declare
class MultivariateSampleEntropy(CompositeVectors, GroupTolerance):
    """Takes the sample entropy of composite vectors.

    Parameters
    ----------
    method : {'full', 'naive'}
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    """

    method: str = "full"
    _words = "multivariate sample entropy"

    def _measure(self, group: Group) -> Sample:
        return Sample(
            *self._tolerance(group), check_choice("method", self.method, METHODS)
        )


@declare
class MultivariateMultiscaleEntropy(MultivariateSampleEntropy, AnyCoarseGraining):
    r"""Multivariate multiscale entropy (MMSE): one curve for a group of channels.

    A composite vector joins the templates of all channels. With :math:`B` the share of
    pairs that match, and :math:`A` that share once a channel adds its next sample at
    the end of its own block,

    .. math:: \mathrm{MSampEn} = \ln (B / A).

    The full method depends on the order of the channels, and falls on short series,
    even below 0; compare only windows of one length.

    References
    ----------
    Ahmed and Mandic, Physical Review E 84, 061918, 2011.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.23, 0.96, 0.84]])
    """

    _prefix = "mmse"


@declare
class MultivariateRefinedCompositeMultiscaleEntropy(MultivariateSampleEntropy, Scales):
    r"""Multivariate refined composite multiscale entropy (MRCMSE).

    :class:`MultivariateMultiscaleEntropy` with the matches of the block means from
    each offset :math:`k` added up, which about halves its spread at coarse scales:

    .. math:: \mathrm{MRCMSE}(s) = \ln \Big( \sum_k B_k \Big/ \sum_k A_k \Big).

    References
    ----------
    Humeau-Heurtier, "Multivariate refined composite multiscale entropy analysis",
    Physics Letters A, 2016.

    Examples
    --------
    >>> from skentropy import MultivariateRefinedCompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateRefinedCompositeMultiscaleEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[1.23, 0.98, 0.85]])
    """

    _prefix = "mrcmse"

    def _coarse_graining(self) -> RefinedComposite:
        return RefinedComposite()


@declare
class VariationalEmbeddingMultiscaleEntropy(
    VariationalEmbedding, GroupTolerance, AnyCoarseGraining
):
    r"""Variational embedding multiscale sample entropy (veMSE), for short windows.

    Channel :math:`c = 1, \dots, p` is embedded alone at :math:`m_c = m + c - 1`. With
    :math:`\Phi_c(k)` the share of matching pairs among all its templates of length
    :math:`k`,

    .. math:: \mathrm{veMSE} = \ln \frac{\sum_c \Phi_c(m_c)}{\sum_c \Phi_c(m_c + 1)}.

    The first channels weigh most, so the value depends on their order.

    References
    ----------
    Xiao and Mandic, "Variational embedding multiscale sample entropy: a tool for
    complexity analysis of multichannel systems", Entropy, 2022.

    Examples
    --------
    >>> from skentropy import VariationalEmbeddingMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> VariationalEmbeddingMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.79, 1.45, 1.27]])
    """

    _prefix = "vemse"
    _words = "variational embedding entropy"

    def _measure(self, group: Group) -> Variational:
        return Variational(*self._tolerance(group))
