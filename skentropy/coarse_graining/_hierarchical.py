"""Coarse-graining into the nodes of a Haar tree."""

from skentropy._typing import Floats
from skentropy.coarse_graining._base import CoarseGraining, blocks


class Hierarchical(CoarseGraining):
    r"""Nodes of a tree of pairwise means and differences; named ``"hierarchical"``.

    The scale numbers a node. Node 1 is the signal; node :math:`k` has the children
    :math:`2k`, :math:`(v_{2j} + v_{2j+1})/2`, and :math:`2k+1`,
    :math:`(v_{2j} - v_{2j+1})/2`. The odd nodes keep the high frequencies that block
    means lose.

    References
    ----------
    Jiang, Peng and Xu, Journal of Computational and Applied Mathematics 236, 728–742,
    2011.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy, coarse_graining
    >>> MultiscaleFuzzyEntropy(7, coarse_graining=coarse_graining.Hierarchical())
    MultiscaleFuzzyEntropy(coarse_graining=Hierarchical(), scales=7)
    """

    def series(self, windows: Floats, scale: int) -> Floats:
        node = windows
        # After the leading 1, the binary digits of a node spell the way to it.
        for turn in f"{scale:b}"[1:]:
            pairs = blocks(node, 2)[:, :, 0]
            first, second = pairs[..., 0], pairs[..., 1]
            node = (first - second if turn == "1" else first + second) / 2
        return node[:, :, None]

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return 1, n_times >> (scale.bit_length() - 1)
