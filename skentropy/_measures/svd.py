"""SVD entropy."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Measure, Needs
from skentropy._input.channels import Group
from skentropy._kernels.packed.products import gram_matrices
from skentropy._kernels.packed.singular_values import entropies_of_roots
from skentropy._signals.embedding import Embedding
from skentropy._signals.rounding import ROUNDING
from skentropy._signals.series import Series
from skentropy._typing import Floats

__all__ = ["MultiscaleSVDEntropy", "svd_entropy"]


@dataclass(frozen=True)
class SingularValues(Measure[Floats]):
    """The outer products of the templates add up, and give the singular values."""

    embedding: Embedding
    normalize: bool

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing), self.embedding.dimension)

    def work(self, length: int) -> float:
        # Generous, so that the matrices of one call stay within some megabytes.
        return (length / 4 + 200) * self.embedding.dimension**2

    def statistics(self, series: Series) -> Floats:
        m, delay = self.embedding.m[0], self.embedding.delay[0] * series.spacing
        n_templates = series.template_counts((m - 1) * delay, series.spacing).counts[0]
        grams = gram_matrices(*series.by_pool(), m, delay)
        least, unit = (
            series.n_pooled * ROUNDING**2,
            math.log(m) if self.normalize else 1.0,
        )
        return entropies_of_roots(np.linalg.eigvalsh(grams), n_templates, least, unit)


class MultiscaleSVDEntropy(EntropyEstimator):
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
    Roberts, Penny and Rezek, "Temporal and spatial complexity measures for
    electroencephalogram based brain-computer interfacing", Medical & Biological
    Engineering & Computing 37, 93–98, 1999, doi:10.1007/BF02513272.

    Examples
    --------
    >>> from skentropy import MultiscaleSVDEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSVDEntropy(scales=3).fit_transform(X).round(2)
    array([[1., 1., 1.]])
    """

    _prefix = "msvd"
    _name = "SVD entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 3,
        delay: hints.Integer = 1,
        normalize: bool = True,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> SingularValues:
        return SingularValues(self._embedding(group, 2), self._normalize())


@documented_by(MultiscaleSVDEntropy, of_white_noise="1.0")
def svd_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 3,
    delay: hints.Integer = 1,
    normalize: bool = True,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the SVD entropy of a series."""
    return apply(MultiscaleSVDEntropy, locals())
