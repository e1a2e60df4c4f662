"""Sample entropy of groups of channels."""

from typing import Any, get_args

from skentropy import coarse_graining as cg
from skentropy._base import apply, documented_by, hints
from skentropy._base.groups import GroupMixin
from skentropy._base.tolerance import ToleranceEstimator
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice
from skentropy._input.channels import Group
from skentropy._measures.sample import Sample

__all__ = [
    "MultivariateMultiscaleEntropy",
    "MultivariateRefinedCompositeMultiscaleEntropy",
    "multivariate_sample_entropy",
]


class MultivariateSampleEstimator(GroupMixin, ToleranceEstimator):
    """Takes the sample entropy of composite vectors.

    Parameters
    ----------
    method : {'full', 'naive'}
        Each channel in turn extends the vectors by its next sample. 'full' compares
        all pairs of the pooled sets, and 'naive' only those within each set.
    """

    _name = "multivariate sample entropy"

    def _measure(self, group: Group) -> Sample:
        return Sample(
            *self._tolerance(group),
            check_choice("method", self.method, get_args(hints.MultivariateMethod)),
        )


class MultivariateMultiscaleEntropy(MultivariateSampleEstimator):
    r"""Multivariate multiscale entropy (MMSE): one curve for a group of channels.

    A composite vector joins the templates of all channels. With :math:`B` the share of
    pairs that match, and :math:`A` that share once a channel adds its next sample at
    the end of its own block,

    .. math:: \mathrm{MSampEn} = \ln (B / A).

    The full method depends on the order of the channels, and falls on short series,
    even below 0; compare only windows of one length.

    References
    ----------
    Ahmed and Mandic, "Multivariate multiscale entropy: a tool for complexity analysis
    of multichannel data", Physical Review E 84, 061918, 2011,
    doi:10.1103/PhysRevE.84.061918.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.23, 0.96, 0.84]])
    """

    _prefix = "mmse"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integers = 2,
        delay: hints.Integers = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        method: hints.MultivariateMethod = "full",
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())


class MultivariateRefinedCompositeMultiscaleEntropy(MultivariateSampleEstimator):
    r"""Multivariate refined composite multiscale entropy (MRCMSE).

    :class:`MultivariateMultiscaleEntropy` with the matches of the block means from
    each offset :math:`k` added up, which about halves its spread at coarse scales:

    .. math:: \mathrm{MRCMSE}(s) = \ln \Big( \sum_k B_k \Big/ \sum_k A_k \Big).

    References
    ----------
    Humeau-Heurtier, "Multivariate refined composite multiscale entropy analysis",
    Physics Letters A, 2016, doi:10.1016/j.physleta.2016.02.029.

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
    _fixed_coarse_graining = cg.RefinedComposite

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        m: hints.Integers = 2,
        delay: hints.Integers = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        method: hints.MultivariateMethod = "full",
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())


@documented_by(MultivariateMultiscaleEntropy, of_white_noise="1.81")
def multivariate_sample_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integers = 2,
    delay: hints.Integers = 1,
    r: float = 0.15,
    r_mode: hints.RadiusMode = "window",
    method: hints.MultivariateMethod = "full",
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the multivariate sample entropy of channels."""
    return apply(MultivariateMultiscaleEntropy, locals())
