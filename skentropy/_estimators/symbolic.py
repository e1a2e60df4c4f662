"""Symbolic entropy."""

from skentropy._checks import check_integer, check_real
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining
from skentropy._input.channels import Group
from skentropy._measures.symbolic import MAX_WORD_LENGTH, MIN_WORD_LENGTH, Symbolic
from skentropy.coarse_graining._base import CoarseGraining


@declare
class MultiscaleSymbolicEntropy(AnyCoarseGraining):
    r"""Multiscale symbolic entropy, which outliers barely move.

    A bit is 1 where the increment exceeds the threshold. Each sliding word of bits is
    scored by its pairs of equal 3-bit sub-words over its pairs of equal 2-bit ones.
    Equal scores form a category, and all possible categories are ranked from 1 for the
    highest score. With :math:`p_k` the share of words of rank :math:`k`, a channel has
    two curves, ``entropy`` and then ``rank``:

    .. math:: -\sum_k p_k \log_2 p_k \qquad \text{and} \qquad \sum_k k \, p_k.

    The scoring is our reading of the paper.

    Parameters
    ----------
    word_length : int
        The bits in a word, from 4 to 16.
    threshold : float
        The increment that a rise must exceed, in the signal's units.

    References
    ----------
    Lo et al., Scientific Reports 5, 8836, 2015.

    Examples
    --------
    >>> from skentropy import MultiscaleSymbolicEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSymbolicEntropy(scales=2).fit_transform(X).round(2)
    array([[2.95, 2.9 , 7.93, 7.63]])
    """

    coarse_graining: str | CoarseGraining = "median"
    word_length: int = 8
    threshold: float = 0
    _prefix = "msse"
    _words = "symbolic entropy"

    def _measure(self, group: Group) -> Symbolic:
        return Symbolic(
            check_integer(
                "word_length", self.word_length, MIN_WORD_LENGTH, MAX_WORD_LENGTH
            ),
            check_real("threshold", self.threshold),
        )
