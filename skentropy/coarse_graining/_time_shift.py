"""Coarse-graining by taking every so many samples."""

from skentropy._signals import Stretches
from skentropy.coarse_graining._base import CoarseGraining


class TimeShift(CoarseGraining):
    r"""Every s-th sample from each offset, not averaged; named ``"time_shift"``.

    At scale :math:`s` there are :math:`s` series, :math:`y_{k,j} = x_{js+k}`, all cut
    to :math:`\lfloor N/s \rfloor` points. Their entropies are averaged.

    References
    ----------
    Pham, "Time-shift multiscale entropy analysis of physiological signals", Entropy 19,
    257, 2017.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(coarse_graining=coarse_graining.TimeShift())
    MultiscaleEntropy(coarse_graining=TimeShift())
    """

    name = "time_shift"

    def series(self, signals: Stretches, scale: int) -> Stretches:
        return signals.layout(scale, n_offsets=scale).filled(signals.values, scale)

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return scale, n_times // scale
