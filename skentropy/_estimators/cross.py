"""Cross-entropies of pairs of channels."""

from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Pairs, Tolerance
from skentropy._input.channels import Group
from skentropy._measures.approximate import Approximate
from skentropy._measures.cross_sample import CrossSample


@declare
class MultiscaleCrossSampleEntropy(Pairs, Tolerance, AnyCoarseGraining):
    r"""Multiscale cross-sample entropy: how unlike the patterns of two channels are.

    Both channels are standardised. Of all :math:`(N - m d)^2` pairs of a template from
    each, :math:`B` match at length :math:`m` and :math:`A` at :math:`m + 1`, and the
    value is :math:`\ln(B / A)`. It is the same in both directions.

    References
    ----------
    Richman and Moorman, American Journal of Physiology 278, H2039–H2049, 2000.

    Examples
    --------
    >>> from skentropy import MultiscaleCrossSampleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> MultiscaleCrossSampleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.48, 2.12, 1.99]])
    """

    _prefix = "mxse"
    _words = "cross-sample entropy"

    def _measure(self, group: Group) -> CrossSample:
        return CrossSample(*self._tolerance(group))


@declare
class MultiscaleCrossApproximateEntropy(Pairs, Tolerance, AnyCoarseGraining):
    r"""Multiscale cross-approximate entropy of one channel against another.

    Both channels are standardised. With :math:`C^k_i` the share of the second's
    templates of length :math:`k` that match template :math:`i` of the first, and
    :math:`\Phi(k)` the mean of :math:`\ln C^k_i`, the value is
    :math:`\Phi(m) - \Phi(m + 1)`. A template with no match counts as having one (our
    reading). For both directions, list both in `channels`.

    References
    ----------
    Pincus and Singer, Proceedings of the National Academy of Sciences 93, 2083–2088,
    1996.

    Examples
    --------
    >>> from skentropy import MultiscaleCrossApproximateEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> MultiscaleCrossApproximateEntropy(scales=3).fit_transform(X).round(2)
    array([[2.04, 1.88, 1.84]])
    """

    _prefix = "mxapen"
    _words = "cross-approximate entropy"

    def _measure(self, group: Group) -> Approximate:
        return Approximate(*self._tolerance(group))
