"""Permutation entropy, per channel and of groups."""

from skentropy._checks import check_choice
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import (
    AnyCoarseGraining,
    Groups,
    Normalized,
    Templates,
)
from skentropy._input.channels import Group
from skentropy._measures.permutation import MAX_PATTERN_LENGTH, WEIGHTS, Permutation


@declare
class PermutationEntropy(Normalized, Templates):
    """Counts ordinal patterns.

    Parameters
    ----------
    m : int
        The number of samples in a pattern, from 2 to 20.
    weights : {None, 'variance', 'amplitude'}
        What a template adds to its pattern. None: 1. 'variance': its variance, which
        gives weighted permutation entropy. 'amplitude': half the mean size of its
        standardised samples and half that of their differences, which gives the
        amplitude-aware form; the standardising is our reading.
    """

    m: int = 3
    weights: str | None = None

    def _measure(self, group: Group) -> Permutation:
        if self.weights is not None:
            check_choice("weights, unless None,", self.weights, WEIGHTS)
        embedding = self._embedding(group, 2, MAX_PATTERN_LENGTH)
        return Permutation(embedding, self._normalize(), self.weights)

    def _variant(self) -> str:
        return "" if self.weights is None else f"{self.weights}-weighted"


@declare
class MultiscalePermutationEntropy(PermutationEntropy, AnyCoarseGraining):
    r"""Multiscale permutation entropy, which looks only at the order of samples.

    With :math:`p_\pi` the share of templates whose samples are in the order
    :math:`\pi`, ties ranked by position,

    .. math:: \mathrm{PE} = -\sum_\pi p_\pi \ln p_\pi \Big/ \ln m!.

    References
    ----------
    Bandt and Pompe, Physical Review Letters 88, 174102, 2002.

    Fadlallah, Chen, Keil and Príncipe, Physical Review E 87, 022911, 2013, and Azami
    and Escudero, Computer Methods and Programs in Biomedicine 128, 40–51, 2016, for
    `weights`.

    Examples
    --------
    >>> from skentropy import MultiscalePermutationEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscalePermutationEntropy(scales=3, m=5).fit_transform(X).round(2)
    array([[0.99, 0.99, 0.98]])
    """

    _prefix = "mpe"
    _words = "permutation entropy"


@declare
class MultivariateMultiscalePermutationEntropy(
    PermutationEntropy, Groups, AnyCoarseGraining
):
    r"""Multivariate multiscale permutation entropy: one curve for a group of channels.

    The ordinal patterns of all channels go into one histogram :math:`p_\pi`, and the
    value is :math:`-\sum_\pi p_\pi \ln p_\pi / \ln m!`.

    References
    ----------
    Bandt and Pompe, Physical Review Letters 88, 174102, 2002.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscalePermutationEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = MultivariateMultiscalePermutationEntropy(scales=3, m=6)
    >>> entropy.fit_transform(X).round(2)
    array([[0.99, 0.98, 0.97]])
    """

    _prefix = "mmpe"
    _words = "multivariate permutation entropy"
