"""Coarse-graining by differences over a lag."""

from skentropy._signals import Stretches
from skentropy.coarse_graining._base import CoarseGraining


class Increments(CoarseGraining):
    r"""The changes over s samples, which drop trends; named ``"increments"``.

    At scale :math:`s`, :math:`y_t = x_{t+s} - x_t`, which gives :math:`N - s` points.
    Unlike block means, increments stress the high frequencies.

    References
    ----------
    Ashkenazy et al., "Magnitude and sign correlations in heartbeat fluctuations",
    Physical Review Letters 86, 1900–1903, 2001, doi:10.1103/PhysRevLett.86.1900, who
    study the increments of heartbeat intervals.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy, coarse_graining
    >>> MultiscaleEntropy(1, coarse_graining=coarse_graining.Increments())
    MultiscaleEntropy(coarse_graining=Increments(), scales=1)
    """

    name = "increments"
    is_differenced = True

    def series(self, signals: Stretches, scale: int) -> Stretches:
        values = signals.values
        return signals.layout(lost=scale).filled(values[scale:] - values[:-scale])

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        return 1, max(n_times - scale, 0)

    def rounds(self, scale: int) -> bool:
        return True
