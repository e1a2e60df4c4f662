"""Coarse-graining by a low-pass filter that prevents aliasing."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from skentropy._checks import check_integer
from skentropy._typing import Floats
from skentropy.coarse_graining._base import CoarseGraining

MAX_ORDER = 20


@lru_cache(maxsize=256)
def _sections(order: int, scale: int) -> Floats:
    from scipy.signal import butter  # slow to import, and seldom needed

    return butter(order, 1 / scale, output="sos")


@dataclass(eq=False, repr=False)
class Butterworth(CoarseGraining):
    r"""A Butterworth low-pass, then every s-th sample; named ``"butterworth"``.

    At scale :math:`s > 1` the filter has :math:`|H(f)|^2 = 1 / (1 + (f/f_c)^{2n})`
    with :math:`f_c` at :math:`1/s` of the Nyquist frequency, and runs forward and
    backward. Scale 1 is unfiltered. The default order and the zero phase are our
    reading. Filtering needs more than ``3 * (order + 1)`` samples.

    Parameters
    ----------
    order : int, default=6
        The order :math:`n` of one pass, at most 20.

    References
    ----------
    Valencia et al., IEEE Transactions on Biomedical Engineering 56, 2202–2213, 2009.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(coarse_graining=coarse_graining.Butterworth(order=4))
    MultiscaleEntropy(coarse_graining=Butterworth(order=4))
    """

    order: int = 6

    def check(self) -> None:
        check_integer("order", self.order, high=MAX_ORDER)

    def series(self, windows: Floats, scale: int) -> Floats:
        from scipy.signal import sosfiltfilt

        padding = 3 * (self.order + 1)
        if scale == 1:
            return windows[:, :, None]
        if windows.shape[-1] <= padding:
            return windows[:, :, None, :0]
        # Without its offset a flat channel stays exactly flat.
        offsets = windows[..., :1]
        sections = _sections(int(self.order), scale)
        smooth = sosfiltfilt(sections, windows - offsets, padlen=padding)
        return (smooth[..., ::scale] + offsets)[:, :, None]

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        return self.order * super().work(n_channels, n_times, scales)
