"""Fuzzy entropy, per channel and of groups."""

from skentropy._checks import check_choice, check_flag, check_real
from skentropy._estimators.declaration import declare
from skentropy._estimators.multivariate import MultivariateSampleEntropy
from skentropy._estimators.parameters import AnyCoarseGraining, Tolerance
from skentropy._estimators.sampling import PairLimit
from skentropy._input.channels import Group
from skentropy._measures.fuzzy import MEMBERSHIPS, Fuzzy
from skentropy._measures.sample import METHODS


@declare
class FuzzyEntropy(PairLimit, Tolerance):
    r"""Weighs pairs by their distance.

    Parameters
    ----------
    membership : {'gaussian', 'exponential', 'sigmoid'}
        The weight at distance :math:`D` and radius :math:`\rho`: :math:`\exp(-(D /
        \rho)^n)`, :math:`\exp(-D^n / \rho)` or :math:`1 / (1 + \exp((D - c) / \rho))`.
    power : float
        The power :math:`n` of the Gaussian and exponential weights.
    centre : float
        The distance :math:`c` at which the sigmoid is a half. The default is our
        reading.
    remove_baseline : bool
        Whether to subtract from each template its own mean.
    """

    membership: str = "gaussian"
    power: float = 2
    centre: float = 0.5
    remove_baseline: bool = True

    def _fuzzy(self, group: Group, method: str) -> Fuzzy:
        return Fuzzy(
            *self._tolerance(group, above_zero=True),
            method=method,
            membership=check_choice("membership", self.membership, MEMBERSHIPS),
            power=check_real("power", self.power, low=0, above_low=True),
            centre=check_real("centre", self.centre, low=0),
            remove_baseline=check_flag("remove_baseline", self.remove_baseline),
            max_pairs=self._max_pairs(),
        )


@declare
class MultiscaleFuzzyEntropy(FuzzyEntropy, AnyCoarseGraining):
    r"""Multiscale fuzzy entropy: sample entropy with a weight in place of the match.

    With :math:`\mu` the membership function and :math:`D^k_{ij}` the distance between
    two standardised templates of length :math:`k`,

    .. math:: \mathrm{FuzzyEn} = \ln \frac{\sum_{i<j} \mu(D^m_{ij})}
                                          {\sum_{i<j} \mu(D^{m+1}_{ij})}.

    It is undefined only where all weights underflow. Short of that, a few dozen samples
    or a tiny `r` can give values far above the bound.

    Parameters
    ----------
    r : float
        The tolerance, which sets the radius of the membership function.

    References
    ----------
    Chen, Zhuang, Yu and Wang, Medical Engineering & Physics 31, 61–68, 2009.

    Xie, He and Liu, Physics Letters A 372, 7140–7146, 2008.

    Examples
    --------
    >>> from skentropy import MultiscaleFuzzyEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleFuzzyEntropy(scales=3).fit_transform(X).round(2)
    array([[2.44, 2.12, 1.88]])
    """

    _prefix = "mfe"
    _words = "fuzzy entropy"

    def _measure(self, group: Group) -> Fuzzy:
        return self._fuzzy(group, "full")


@declare
class MultivariateMultiscaleFuzzyEntropy(
    MultivariateSampleEntropy, FuzzyEntropy, AnyCoarseGraining
):
    r"""Multivariate multiscale fuzzy entropy: one curve for a group of channels.

    :class:`MultivariateMultiscaleEntropy` with a weight :math:`\mu(D)` in place of the
    match: :math:`\ln(B / A)`, where :math:`B` and :math:`A` are the mean weights of
    the pairs of composite vectors before and after extending them.

    References
    ----------
    Ahmed et al., Entropy 19(1), 2, 2016.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleFuzzyEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleFuzzyEntropy(scales=3).fit_transform(X).round(2)
    array([[0.53, 0.32, 0.25]])
    """

    membership: str = "exponential"
    remove_baseline: bool = False
    _prefix = "mmfe"
    _words = "multivariate fuzzy entropy"

    def _measure(self, group: Group) -> Fuzzy:
        return self._fuzzy(group, check_choice("method", self.method, METHODS))
