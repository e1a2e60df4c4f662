"""Dispersion entropy, per channel and of groups."""

from skentropy._checks import check_flag, check_integer
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import (
    AnyCoarseGraining,
    CompositeVectors,
    Normalized,
    Rescaled,
    Templates,
)
from skentropy._input.channels import Group
from skentropy._measures.dispersion import (
    MAX_CLASSES,
    Dispersion,
    FluctuationDispersion,
    FuzzyDispersion,
)


@declare
class DispersionEntropy(Normalized, Rescaled, Templates):
    """Counts patterns of amplitude classes.

    Parameters
    ----------
    n_classes : int
        The number :math:`c` of classes, from 2 to 256.
    """

    n_classes: int = 6

    def _dispersion(
        self, kind: type[Dispersion], group: Group, min_m: int = 1
    ) -> Dispersion:
        n_classes = check_integer("n_classes", self.n_classes, 2, MAX_CLASSES)
        return kind(
            self._embedding(group, min_m), self._normalize(), n_classes, self._sd_mode()
        )


@declare
class MultiscaleDispersionEntropy(DispersionEntropy, AnyCoarseGraining):
    r"""Multiscale dispersion entropy, which sorts samples into amplitude classes.

    A sample's class is :math:`\lfloor c \, \Phi(z) \rfloor`, with :math:`\Phi` the
    normal CDF and :math:`z` standardised as `sd_mode` says. With
    :math:`p_w` the share of templates whose classes spell :math:`w`,

    .. math:: \mathrm{DispEn} = -\sum_w p_w \ln p_w \Big/ \ln c^m.

    Parameters
    ----------
    fluctuation : bool
        Whether a template spells the :math:`m - 1` differences of its classes instead,
        of which there are :math:`(2c - 1)^{m-1}` patterns. It needs `m` of at least 2.
    fuzzy : bool
        Whether a sample belongs to class :math:`k` by :math:`\max(0, 1 - |u - k|)`,
        where :math:`u = c \, \Phi(z) - 1/2` is kept from 0 to :math:`c - 1`, and a
        template to each word by the product (our reading). A flat series gives 0. Not
        with `fluctuation`.

    References
    ----------
    Rostaghi and Azami, IEEE Signal Processing Letters 23, 610–614, 2016.

    Azami and Escudero, Entropy 20, 210, 2018, for `fluctuation`.

    Rostaghi, Khatibi, Ashory and Azami, IEEE Transactions on Fuzzy Systems, 2022, for
    `fuzzy`.

    Examples
    --------
    >>> from skentropy import MultiscaleDispersionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDispersionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.  , 0.96, 0.89]])
    """

    fluctuation: bool = False
    fuzzy: bool = False
    _prefix = "mde"
    _words = "dispersion entropy"

    def _measure(self, group: Group) -> Dispersion:
        fuzzy = check_flag("fuzzy", self.fuzzy)
        if not check_flag("fluctuation", self.fluctuation):
            return self._dispersion(FuzzyDispersion if fuzzy else Dispersion, group)
        if fuzzy:
            raise ValueError(
                "fluctuation and fuzzy do not combine. Set only one of them."
            )
        return self._dispersion(FluctuationDispersion, group, min_m=2)

    def _variant(self) -> str:
        return "fuzzy" if self.fuzzy else "fluctuation" if self.fluctuation else ""


@declare
class MultivariateMultiscaleDispersionEntropy(
    CompositeVectors, DispersionEntropy, AnyCoarseGraining
):
    r"""Multivariate multiscale dispersion entropy: one curve for a group of channels.

    Every order-keeping choice of :math:`m` classes from each composite vector goes into
    one histogram :math:`p_w`, and the value is :math:`-\sum_w p_w \ln p_w / \ln c^m`.
    Time is linear in the number of channels, and :math:`c^m` may be up to 1,048,576.
    With an `m` per channel, patterns have the length of the largest (our reading).

    References
    ----------
    Azami, Fernández and Escudero, Entropy 21, 913, 2019.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleDispersionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleDispersionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.  , 0.96, 0.9 ]])
    """

    _prefix = "mmde"
    _words = "multivariate dispersion entropy"

    def _measure(self, group: Group) -> Dispersion:
        return self._dispersion(Dispersion, group)
