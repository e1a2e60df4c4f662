"""Sample entropy per channel, with any coarse-graining and in its published forms."""

from dataclasses import field

from skentropy import coarse_graining as cg
from skentropy._checks import check_integer
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining, Scales, Tolerance
from skentropy._input.channels import Group
from skentropy._limits import MAX_SCALES
from skentropy._measures.sample import Sample
from skentropy.coarse_graining._base import CoarseGraining


@declare
class SampleEntropy(Tolerance):
    """Takes the sample entropy of each channel."""

    _words = "sample entropy"

    def _measure(self, group: Group) -> Sample:
        return Sample(*self._tolerance(group))


@declare
class MultiscaleEntropy(SampleEntropy, AnyCoarseGraining):
    r"""Multiscale entropy (MSE): the sample entropy of each channel at each scale.

    Of the :math:`N - m d` templates of a series, :math:`B` pairs match at length
    :math:`m` and :math:`A` pairs at length :math:`m + 1`. The entropy is

    .. math:: \mathrm{SampEn} = \ln (B / A).

    References
    ----------
    Richman and Moorman, American Journal of Physiology 278, H2039–H2049, 2000.

    Costa, Goldberger and Peng, Physical Review Letters 89, 068102, 2002.

    Examples
    --------
    >>> from skentropy import MultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.19, 1.92]])
    """

    _prefix = "mse"


@declare
class CompositeMultiscaleEntropy(SampleEntropy, Scales):
    r"""Composite multiscale entropy (CMSE), also published as short-time MSE.

    Sample entropy, averaged over the block means from each offset :math:`k`:

    .. math:: \mathrm{CMSE}(s) = \frac{1}{s} \sum_{k=0}^{s-1} \ln (B_k / A_k).

    References
    ----------
    Wu, Wu, Lin, Wang and Lee, Entropy 15, 1069–1084, 2013.

    Examples
    --------
    >>> from skentropy import CompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> CompositeMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.16, 1.92]])
    """

    _prefix = "cmse"

    def _coarse_graining(self) -> cg.Composite:
        return cg.Composite()


@declare
class RefinedCompositeMultiscaleEntropy(SampleEntropy, Scales):
    r"""Refined composite multiscale entropy (RCMSE), the steadiest on short windows.

    The matches of the block means from each offset :math:`k` add up first:

    .. math:: \mathrm{RCMSE}(s) = \ln \Big( \sum_k B_k \Big/ \sum_k A_k \Big).

    References
    ----------
    Wu, Wu, Lin, Lee and Peng, Physics Letters A 378, 1369–1374, 2014.

    Examples
    --------
    >>> from skentropy import RefinedCompositeMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> RefinedCompositeMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.16, 1.92]])
    """

    _prefix = "rcmse"

    def _coarse_graining(self) -> cg.RefinedComposite:
        return cg.RefinedComposite()


@declare
class RefinedMultiscaleEntropy(SampleEntropy, Scales):
    r"""Refined multiscale entropy (RMSE): no aliasing, and a radius per scale.

    Sample entropy, :math:`\ln(B/A)`, of every :math:`s`-th sample after a Butterworth
    low-pass at :math:`1/s` of the Nyquist frequency, with the radius taken from that
    series. White noise gives a level curve. See
    :class:`~skentropy.coarse_graining.Butterworth`.

    Parameters
    ----------
    order : int
        The order of the filter, which runs forward and backward (our reading).

    References
    ----------
    Valencia et al., IEEE Transactions on Biomedical Engineering 56, 2202–2213, 2009.

    Examples
    --------
    >>> from skentropy import RefinedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> RefinedMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.49, 2.56]])
    """

    r_mode: str = "scale"
    order: int = cg.Butterworth.order
    _prefix = "rmse"

    def _coarse_graining(self) -> cg.Butterworth:
        return cg.Butterworth(self.order)


@declare
class ModifiedMultiscaleEntropy(SampleEntropy, Scales):
    r"""Modified multiscale entropy, for short series: moving averages keep the length.

    Sample entropy, :math:`\ln(B/A)`, of the :math:`N - s + 1` running means of
    :math:`s` samples, at delay :math:`s d`, over pairs at least :math:`s` apart.

    References
    ----------
    Wu, Wu, Lee and Lin, Physica A 392, 5865–5873, 2013.

    Examples
    --------
    >>> from skentropy import ModifiedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> ModifiedMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.49, 2.15, 1.92]])
    """

    _prefix = "modmse"

    def _coarse_graining(self) -> cg.MovingAverage:
        return cg.MovingAverage()


@declare
class GeneralizedMultiscaleEntropy(SampleEntropy, Scales):
    r"""Generalized multiscale entropy: the complexity of a signal's volatility.

    Sample entropy, :math:`\ln(B/A)`, of a central moment of each block of the
    standardised signal, :math:`\sum_i (z_i - \bar z)^k / (s - 1)`. Scales start at 2.

    Parameters
    ----------
    moment : int
        The order :math:`k` of the moment, from 2, the variance, to 10.

    References
    ----------
    Costa and Goldberger, Entropy 17, 1197–1203, 2015.

    Examples
    --------
    >>> from skentropy import GeneralizedMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> GeneralizedMultiscaleEntropy(scales=4).fit_transform(X).round(2)
    array([[1.7 , 1.94, 1.99]])
    """

    moment: int = cg.Variance.moment
    _prefix = "gmse"

    def _coarse_graining(self) -> cg.Variance:
        return cg.Variance(self.moment)


@declare
class HierarchicalEntropy(SampleEntropy):
    r"""Hierarchical entropy, which looks at high frequencies as well as low.

    Sample entropy, :math:`\ln(B/A)`, of each node of a tree. Node 1 is the signal;
    node :math:`k` has the children :math:`2k`, the means of its consecutive pairs, and
    :math:`2k + 1`, half their differences. The nodes take the place of scales.

    Parameters
    ----------
    levels : int
        The depth of the tree, at most 12, which gives nodes 1 to ``2**levels - 1``.

    References
    ----------
    Jiang, Peng and Xu, Journal of Computational and Applied Mathematics 236, 728–742,
    2011.

    Examples
    --------
    >>> from skentropy import HierarchicalEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> HierarchicalEntropy(levels=2).fit_transform(X).round(2)
    array([[2.49, 2.19, 2.13]])
    """

    levels: int = field(default=4, kw_only=False)
    _prefix = "he"

    def _coarse_graining(self) -> cg.Hierarchical:
        return cg.Hierarchical()

    def _scales(self, coarse_graining: CoarseGraining) -> tuple[int, ...]:
        levels = check_integer("levels", self.levels, high=MAX_SCALES.bit_length() - 1)
        return tuple(range(1, 2**levels))
