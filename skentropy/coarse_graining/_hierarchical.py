"""Coarse-graining into the nodes of a Haar tree."""

import numpy as np

from skentropy._signals import Stretches
from skentropy.coarse_graining._base import CoarseGraining


class Hierarchical(CoarseGraining):
    r"""Nodes of a tree of pairwise means and differences; named ``"hierarchical"``.

    The scale numbers a node. Node 1 is the signal; node :math:`k` has the children
    :math:`2k`, :math:`(v_{2j} + v_{2j+1})/2`, and :math:`2k+1`,
    :math:`(v_{2j} - v_{2j+1})/2`. The odd nodes keep the high frequencies that block
    means lose.

    References
    ----------
    Jiang, Peng and Xu, "Hierarchical entropy analysis for biological signals", Journal
    of Computational and Applied Mathematics 236, 728–742, 2011,
    doi:10.1016/j.cam.2011.06.007.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy, coarse_graining
    >>> MultiscaleFuzzyEntropy(7, coarse_graining=coarse_graining.Hierarchical())
    MultiscaleFuzzyEntropy(coarse_graining=Hierarchical(), scales=7)
    """

    name = "hierarchical"

    def series(self, signals: Stretches, scale: int) -> Stretches:
        node = signals
        # After the leading 1, the binary digits of a node spell the way to it.
        for turn in f"{scale:b}"[1:]:
            pairs = node.layout(2)
            first, second = (pairs.filled(node.values[at:], 2) for at in (0, 1))
            combine = np.subtract if turn == "1" else np.add
            node = first.holding(combine(first.values, second.values) / 2)
        return node

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return 1, n_times >> (scale.bit_length() - 1)

    def span(self, scale: int) -> int:
        return 1 << (scale.bit_length() - 1)

    def band(self, scale: int) -> tuple[float, float]:
        # Halving a node of differences mirrors its spectrum, as in a Gray code.
        place = 0
        for turn in f"{scale:b}"[1:]:
            place = 2 * place + (int(turn) ^ place % 2)
        return place / 2 / self.span(scale), (place + 1) / 2 / self.span(scale)
