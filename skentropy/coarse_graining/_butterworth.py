"""Coarse-graining by a low-pass filter that prevents aliasing."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from skentropy._checks import check_integer
from skentropy._kernels.packed.filters import filter_both_ways
from skentropy._signals import Stretches
from skentropy._typing import Floats
from skentropy.coarse_graining._base import LowPass

MAX_ORDER = 20


@lru_cache(maxsize=256)
def _design(order: int, scale: int) -> tuple[Floats, Floats]:
    """Give the second-order sections, and their state after a constant input of 1."""
    from scipy.signal import butter, sosfilt_zi  # slow to import, and seldom needed

    sections = np.ascontiguousarray(butter(order, 1 / scale, output="sos"))
    return sections, np.ascontiguousarray(sosfilt_zi(sections))


@dataclass(eq=False, repr=False)
class Butterworth(LowPass):
    r"""A Butterworth low-pass, then every s-th sample; named ``"butterworth"``.

    At scale :math:`s > 1` the filter has :math:`|H(f)|^2 = 1 / (1 + (f/f_c)^{2n})`
    with :math:`f_c` at :math:`1/s` of the Nyquist frequency, and runs forward and
    backward. Each end is first mirrored, for :math:`\max(3(n + 1), 10 s)` samples or as
    far as the signal goes, so that the ends are filtered like the rest. Scale 1 is
    unfiltered. The default order, the zero phase and the ends are our reading.

    Parameters
    ----------
    order : int, default=6
        The order :math:`n` of one pass, at most 20.

    References
    ----------
    Valencia et al., "Refined multiscale entropy: application to 24-h Holter recordings
    of heart period variability in healthy and aortic stenosis subjects", IEEE
    Transactions on Biomedical Engineering 56, 2202–2213, 2009,
    doi:10.1109/TBME.2009.2021986.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(coarse_graining=coarse_graining.Butterworth(order=4))
    MultiscaleEntropy(coarse_graining=Butterworth(order=4))
    """

    order: int = 6
    name = "butterworth"

    def check(self) -> None:
        check_integer("order", self.order, high=MAX_ORDER)

    def series(self, signals: Stretches, scale: int) -> Stretches:
        if scale == 1:
            return signals
        order = int(self.order)
        padding = max(3 * (order + 1), 10 * scale)
        smooth = filter_both_ways(*signals[:2], *_design(order, scale), padding)
        return signals.layout(scale, lost=1 - scale).filled(smooth, scale)

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return 1, -(-n_times // scale)

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        return self.order * super().work(n_channels, n_times, scales)
