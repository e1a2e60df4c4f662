"""Lempel-Ziv complexity and compression entropy."""

from skentropy._checks import check_integer, check_real
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Rescaled
from skentropy._input.channels import Group
from skentropy._limits import MAX_LENGTH
from skentropy._measures.parsing import Compression, LempelZiv


@declare
class MultiscaleLempelZivComplexity(AnyCoarseGraining):
    r"""Multiscale Lempel-Ziv complexity: how often a series does something new.

    A bit is 1 where the series lies above its median. A phrase is the longest run of
    bits that also starts somewhere earlier, and one bit more. With :math:`C` phrases
    in :math:`N` bits,

    .. math:: \mathrm{LZC} = C \log_2 N \,/\, N.

    Time is linear in :math:`N`. Our reading: an unfinished last phrase counts, a flat
    series gives 0, and stretches between gaps average their values by length.

    References
    ----------
    Lempel and Ziv, IEEE Transactions on Information Theory 22, 75–81, 1976.

    Examples
    --------
    >>> from skentropy import MultiscaleLempelZivComplexity
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleLempelZivComplexity(scales=3).fit_transform(X).round(2)
    array([[1.04, 1.03, 1.07]])
    """

    _prefix = "mlzc"
    _words = "Lempel-Ziv complexity"

    def _measure(self, group: Group) -> LempelZiv:
        return LempelZiv()


@declare
class MultiscaleCompressionEntropy(Rescaled, AnyCoarseGraining):
    r"""Multiscale compression entropy: how little a sliding window can compress.

    The standardised samples are rounded to whole steps. A phrase is the longest short
    run of these that also starts shortly before, and one more. With :math:`C` phrases
    in :math:`N` samples,

    .. math:: H_c = C / N,

    from ``1 / (buffer + 1)`` to 1, or 0 for a flat series. All details are our reading.

    Parameters
    ----------
    window : int
        How many samples back a copy may start.
    buffer : int
        The longest copy.
    step : float
        The step to which samples are rounded, in SDs.

    References
    ----------
    Baumert, Baier, Haueisen, Wessel, Meyerfeldt, Schirdewan and Voss, Methods of
    Information in Medicine, 2004.

    Examples
    --------
    >>> from skentropy import MultiscaleCompressionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleCompressionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.57, 0.5 , 0.46]])
    """

    window: int = 7
    buffer: int = 3
    step: float = 0.5
    _prefix = "mcomp"
    _words = "compression entropy"

    def _measure(self, group: Group) -> Compression:
        return Compression(
            check_integer("window", self.window, high=MAX_LENGTH),
            check_integer("buffer", self.buffer, high=MAX_LENGTH),
            check_real("step", self.step, low=1e-12),
            self._sd_mode(),
        )
