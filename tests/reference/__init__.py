"""Every method written out from its definition, with no thought for speed.

Nothing here may import skentropy: the two agreeing is the evidence.
"""

from .coarse_graining import a_trous, coarse_grain
from .multiscale import curve
from .templates import neighbour_counts, pair_counts

__all__ = ["a_trous", "coarse_grain", "curve", "neighbour_counts", "pair_counts"]
